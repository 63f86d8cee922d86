//! Chooses the compound that gets a selector's guard, and keeps what nested rules must know of the
//! rule around them. Both kinds of scoping choose alike.

use super::guard::{Admits, Anchor, Attachment, Guard, Location, Relation, Role, Variant};
use super::selectors::{Complex, SelectorContext};
use super::subject::{Compound, Level};
use crate::compile::options::Extent;

/// Whose elements a rule matches, and so what `&` means in the rules nested in it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    /// `.a`: the template's own, which a guard must make sure of.
    Own,
    /// `.a :global(.b)`, `:child(.b)` or `:host`: they need no guard, but a nested rule's elements do.
    Exempt,
    /// `.a :deep(.b)`: they need no guard, and nor do a nested rule's elements.
    Deep,
    /// `:global(.b)`: any on the page.
    Global,
}

/// The style rule or `@scope` around what is being read.
pub struct Parent<'p> {
    pub is_scope: bool,
    /// Every selector requires one of the sheet's classes.
    pub anchored: bool,
    pub standing: Standing,
    /// How many selectors the rule's list has, counting their variants. Some may have no guard.
    pub selectors: usize,
    pub guards: Vec<Guard>,
    /// Each guard on a subject admits children, so one on `&` or on its sibling must too.
    pub admits_children: bool,
    pub outer: Option<&'p Parent<'p>>,
}

impl<'p> Parent<'p> {
    pub fn new(selectors: Vec<Complex>, outer: Option<&'p Self>, confine: Extent) -> Self {
        let (mut anchored, mut standing, mut guards) = (true, None, Vec::new());
        let mut count = 0;
        for (complex, variant) in selectors.into_iter().flat_map(Complex::into_variants) {
            count += 1;
            // What a rule in `@scope` picks is in the scope, whatever its selector.
            let holder = outer
                .filter(|outer| outer.is_scope || complex.is_relative() || complex.requires_parent);
            let is_anchored = complex.anchored || holder.is_some_and(|outer| outer.anchored);
            let (selector, anchor) = (complex.written.clone(), Anchor::of(is_anchored));
            let (own, guard) = choose_guard(complex, holder, outer.is_none(), confine);
            let guard = guard.or_else(|| (variant != Variant::default()).then(empty_guard));
            guards.extend(guard.map(|guard| Guard { anchor, selector, variant, ..guard }));
            anchored &= is_anchored;
            standing = Some(standing.map_or(own, |others| own.with(others)));
        }
        let standing = standing.unwrap_or(Standing::Own);
        let mut subjects = guards.iter().filter(|guard| guard.role == Role::Subject).peekable();
        let admits_children =
            subjects.peek().is_some() && subjects.all(|guard| guard.admits.children);
        Self {
            is_scope: false,
            anchored,
            standing,
            selectors: count,
            guards,
            admits_children,
            outer,
        }
    }

    /// A `@scope` with no root of its own.
    pub fn unknown_scope() -> Self {
        Self { is_scope: true, anchored: false, ..Self::new(Vec::new(), None, Extent::Unlimited) }
    }

    pub fn context_within(parent: Option<&Self>) -> SelectorContext {
        let standing = parent.map(|parent| parent.standing);
        SelectorContext {
            is_free: standing == Some(Standing::Deep),
            parent_is_global: standing == Some(Standing::Global),
            ..SelectorContext::default()
        }
    }

    /// The guard for an `&` that a nested selector implies.
    pub fn own_guard(&self, at: usize) -> Guard {
        Guard {
            at,
            attachment: Attachment::ImpliedParent,
            role: Role::Leading,
            relation: if self.is_scope { Relation::MayBeParent } else { Relation::SameAsParent },
            anchor: Anchor::of(self.anchored),
            admits: Admits { children: self.admits_children, ..Admits::default() },
            may_be_root: true,
            may_be_under_root: true,
            ..Guard::default()
        }
    }
}

impl Standing {
    /// The standing of a list that has selectors of both standings.
    fn with(self, other: Self) -> Self {
        match (self, other) {
            _ if self == other => self,
            (Self::Own, _) | (_, Self::Own) => Self::Own,
            _ => Self::Exempt,
        }
    }
}

/// `parent` is the enclosing rule, if the selector cannot match without it. `is_top` says that
/// there is no enclosing rule at all.
fn choose_guard(
    mut complex: Complex,
    parent: Option<&Parent<'_>>,
    is_top: bool,
    confine: Extent,
) -> (Standing, Option<Guard>) {
    let around = parent.map_or(Standing::Global, |parent| parent.standing);
    let deep = complex.subject.deep;
    let exempt = if deep.is_some() { Standing::Deep } else { Standing::Exempt };
    match (complex.subject.last.take(), parent, around) {
        (_, _, Standing::Deep) => (Standing::Deep, None),
        (None, _, Standing::Exempt) => (exempt, None),
        (None, Some(parent), Standing::Own) => {
            let attachment = if complex.is_relative() {
                Attachment::ImpliedParent
            } else {
                Attachment::HiddenParent
            };
            (exempt, Some(Guard { attachment, ..parent.own_guard(complex.written.text.start) }))
        }
        (None, ..) => deep.map_or((Standing::Global, None), |at| {
            let (attachment, role) = (Attachment::AnyAncestor, Role::Leading);
            (exempt, Some(Guard { at, attachment, role, may_be_root: true, ..Guard::default() }))
        }),
        (Some(compound), ..) => {
            if compound.is_guest && deep.is_none() && !complex.subject.has_global_tail {
                // This guard writes no text. It only tells a nested rule's guard on `&` to admit
                // these elements too.
                let admits = Admits { guests: compound.guests, ..Admits::default() };
                let at = complex.written.text.start;
                return (exempt, Some(Guard { at, admits, ..empty_guard() }));
            }
            if compound.is_host
                || compound.is_guest
                || (compound.is_parent && around == Standing::Exempt)
            {
                return (exempt, None);
            }
            let is_root =
                compound.is_document || (is_top && (compound.is_scope || compound.is_parent));
            let is_outside = is_root && confine == Extent::Part && !complex.anchored;
            let only_document = is_outside.then(|| compound.span.clone());
            let parent = parent.filter(|_| around == Standing::Own);
            let mut guard = Guard { only_document, ..guard_of(compound, &complex, parent) };
            guard.document_part.take_if(|_| confine == Extent::Document);
            (if guard.role == Role::Leading { exempt } else { Standing::Own }, Some(guard))
        }
    }
}

/// For a variant that needs no guard, but must still be written.
fn empty_guard() -> Guard {
    Guard { attachment: Attachment::HiddenParent, role: Role::Leading, ..Guard::default() }
}

fn guard_of(compound: Compound, complex: &Complex, parent: Option<&Parent<'_>>) -> Guard {
    let is_subject = complex.subject.deep.is_none() && !complex.subject.has_global_tail;
    let is_by_another = compound.follows || (parent.is_some() && !compound.is_parent);
    let children = match compound.level {
        Level::Anywhere => false,
        Level::Child => true,
        Level::OfParent => parent.is_some_and(|parent| parent.admits_children),
    };
    Guard {
        at: compound.guard_offset(),
        role: if is_subject { Role::Subject } else { Role::Leading },
        relation: relation(&compound, complex, parent),
        location: if is_by_another { Location::ByAnother } else { Location::Alone },
        document_part: compound.document_part.map(|part| (part, compound.span.start)),
        container: compound.container.filter(|_| !complex.is_broken),
        may_be_root: !compound.is_below_root,
        may_be_under_root: !compound.is_not_under_root,
        admits: Admits {
            classes: compound.classes,
            children,
            host: compound.may_be_host,
            table_parts: compound.table_parts,
            guests: compound.guests,
        },
        ..Guard::default()
    }
}

fn relation(compound: &Compound, complex: &Complex, parent: Option<&Parent<'_>>) -> Relation {
    if !compound.is_parent || parent.is_none_or(|parent| parent.is_scope) {
        return if compound.may_be_parent { Relation::MayBeParent } else { Relation::Unrelated };
    }
    let admits_more = !compound.classes.is_empty() || compound.level == Level::Child;
    // A guard on the enclosing rule would hold for each `&`, and not for this one alone.
    let has_other_nesting = complex.nestings != 1 || complex.starts_with_combinator;
    if admits_more || has_other_nesting { Relation::IsParent } else { Relation::SameAsParent }
}
