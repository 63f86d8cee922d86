//! Keeps a selector inside its template, by adding a guard of no specificity to one compound.
//! This decides which compound that is, for both kinds of scoping.

use std::ops::Range;

use super::selectors::{Complex, SelectorContext};
use super::subject::{Compound, Level};
use super::{Replacement, Result, Scan};
use crate::compile::options::Extent;
use crate::error::ErrorKind;

/// What a rule's elements are to the template, and so what `&` is to the rules nested in it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    /// They have to be its own.
    Own,
    /// They need no guard, as in `.a :global(.b)`, where another element has had it.
    Settled,
    /// Settled, and so is all that is inside them.
    Deep,
    Global,
}

/// The style rule or `@scope` around what is being read.
pub struct Parent<'p> {
    pub is_scope: bool,
    /// Every selector requires one of our classes.
    pub anchored: bool,
    pub standing: Standing,
    pub selectors: usize,
    pub guards: Vec<Guard>,
    /// Each of the guards that `&` inherits lets a child of an own element pass.
    pub takes_children: bool,
    pub outer: Option<&'p Parent<'p>>,
}

/// What a guard is attached to.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Attachment {
    #[default]
    Compound,
    /// The `&` that a nested selector leaves out, which has to be written for it.
    ImpliedParent,
    /// An `&` inside `:global()`, which only the enclosing rule can guard.
    HiddenParent,
    /// An ancestor that is added for it, before a leading `:deep()`.
    AnyAncestor,
}

#[derive(Default)]
pub struct Guard {
    pub at: usize,
    pub attachment: Attachment,
    pub classes: Vec<Range<usize>>,
    pub takes_children: bool,
    pub takes_host: bool,
    /// The selector places the element by another.
    pub is_inside: bool,
    /// The element may be the enclosing rule's, so that rule's classes count too.
    pub inherits: bool,
    /// It is on an element other than the subject, so nested rules depend on it too.
    pub is_fixed: bool,
    /// The element is the enclosing rule's.
    pub is_on_parent: bool,
    /// Testing the enclosing rule in its place gives the same result.
    pub is_same_as_parents: bool,
    pub anchored: bool,
    /// The part of the document that it would be on, and where that is written.
    pub outside: Option<(&'static str, usize)>,
    /// A compound that is as far outside, but is reported and not refused.
    pub only_root: Option<Range<usize>>,
}

impl<'p> Parent<'p> {
    pub fn new(selectors: Vec<Complex>, outer: Option<&'p Self>, confine: Extent) -> Self {
        let (mut anchored, mut standing, mut guards) = (true, None, Vec::new());
        let count = selectors.len();
        for complex in selectors {
            // What a rule in `@scope` picks is in the scope, whatever its selector.
            let holder = outer
                .filter(|outer| outer.is_scope || complex.is_relative() || complex.requires_parent);
            let is_anchored = complex.anchored || holder.is_some_and(|outer| outer.anchored);
            let (own, guard) = judge(complex, holder, outer.is_none(), confine);
            guards.extend(guard.map(|guard| Guard { anchored: is_anchored, ..guard }));
            anchored &= is_anchored;
            standing = Some(standing.map_or(own, |others| own.with(others)));
        }
        let standing = standing.unwrap_or(Standing::Own);
        let mut open = guards.iter().filter(|guard| !guard.is_fixed).peekable();
        let takes_children = open.peek().is_some() && open.all(|guard| guard.takes_children);
        Self {
            is_scope: false,
            anchored,
            standing,
            selectors: count,
            guards,
            takes_children,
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
            is_optional: false,
        }
    }

    /// The guard for `&`, where nothing else is asked of the element.
    pub fn own_guard(&self, at: usize) -> Guard {
        Guard {
            at,
            attachment: Attachment::ImpliedParent,
            takes_children: self.takes_children,
            inherits: true,
            is_fixed: true,
            is_on_parent: !self.is_scope,
            is_same_as_parents: !self.is_scope,
            anchored: self.anchored,
            ..Guard::default()
        }
    }
}

impl Standing {
    fn with(self, other: Self) -> Self {
        match (self, other) {
            _ if self == other => self,
            (Self::Own, _) | (_, Self::Own) => Self::Own,
            _ => Self::Settled,
        }
    }
}

/// `parent` is there only if the selector cannot match without it.
fn judge(
    mut complex: Complex,
    parent: Option<&Parent<'_>>,
    is_top: bool,
    confine: Extent,
) -> (Standing, Option<Guard>) {
    let around = parent.map_or(Standing::Global, |parent| parent.standing);
    let deep = complex.subject.deep;
    let settled = if deep.is_some() { Standing::Deep } else { Standing::Settled };
    match (complex.subject.last.take(), parent, around) {
        (_, _, Standing::Deep) => (Standing::Deep, None),
        (None, _, Standing::Settled) => (settled, None),
        (None, Some(parent), Standing::Own) => {
            let attachment = if complex.is_relative() {
                Attachment::ImpliedParent
            } else {
                Attachment::HiddenParent
            };
            (settled, Some(Guard { attachment, ..parent.own_guard(complex.start) }))
        }
        (None, ..) => deep.map_or((Standing::Global, None), |at| {
            let attachment = Attachment::AnyAncestor;
            (settled, Some(Guard { at, attachment, is_fixed: true, ..Guard::default() }))
        }),
        (Some(compound), ..) => {
            let needs_none = compound.is_host
                || (compound.is_parent && around == Standing::Settled)
                || (compound.document_part.is_some() && confine == Extent::Document);
            if needs_none {
                return (settled, None);
            }
            let is_root =
                compound.is_document || (is_top && (compound.is_scope || compound.is_parent));
            let is_outside = is_root && confine == Extent::Part && !complex.anchored;
            let only_root = is_outside.then(|| compound.span.clone());
            let parent = parent.filter(|_| around == Standing::Own);
            let guard = Guard { only_root, ..guard_of(compound, &complex, parent) };
            (if guard.is_fixed { settled } else { Standing::Own }, Some(guard))
        }
    }
}

fn guard_of(compound: Compound, complex: &Complex, parent: Option<&Parent<'_>>) -> Guard {
    let is_on_parent = compound.is_parent && parent.is_some_and(|parent| !parent.is_scope);
    Guard {
        at: compound.pseudo_element.unwrap_or(compound.span.end),
        attachment: Attachment::Compound,
        takes_children: match compound.level {
            Level::Anywhere => false,
            Level::Child => true,
            Level::OfParent => parent.is_some_and(|parent| parent.takes_children),
        },
        takes_host: compound.may_be_host,
        is_inside: compound.follows || (parent.is_some() && !compound.is_parent),
        inherits: compound.may_be_parent,
        is_fixed: complex.subject.deep.is_some() || complex.subject.has_global_tail,
        is_on_parent,
        is_same_as_parents: is_on_parent
            && compound.classes.is_empty()
            && compound.level != Level::Child
            && complex.nestings == 1
            && !complex.starts_with_combinator,
        anchored: false,
        only_root: None,
        outside: compound.document_part.map(|part| (part, compound.span.start)),
        classes: compound.classes,
    }
}

impl Guard {
    /// Refuses a rule that could never apply. With a class it could, since one can be passed.
    pub fn check_reach(&self) -> Result<()> {
        match self.outside.filter(|_| !self.anchored) {
            Some((part, at)) => Err(ErrorKind::OutsideTemplate(part.into()).at(at)),
            None => Ok(()),
        }
    }

    /// What goes before the guard and after it.
    pub fn surroundings(&self, parent: Option<&Parent<'_>>) -> (&'static str, &'static str) {
        match self.attachment {
            Attachment::Compound | Attachment::HiddenParent => ("", ""),
            Attachment::AnyAncestor => ("", " "),
            Attachment::ImpliedParent if parent.is_some_and(|parent| parent.is_scope) => {
                (":where(:scope)", " ")
            }
            Attachment::ImpliedParent => ("&", " "),
        }
    }
}

impl Scan<'_> {
    /// Under prefix scoping a renamed class does the guard's work, and so does the enclosing rule.
    pub(super) fn confine_by_ancestry(
        &mut self,
        guard: &Guard,
        parent: Option<&Parent<'_>>,
    ) -> Result<()> {
        let is_done =
            guard.anchored || guard.is_on_parent || guard.attachment == Attachment::HiddenParent;
        if self.confine == Extent::Unlimited || is_done {
            return Ok(());
        }
        guard.check_reach()?;
        self.look_over_guard(guard);
        let (before, after) = guard.surroundings(parent);
        self.insert(guard.at, Replacement::Text(before));
        self.insert(guard.at, Replacement::Confinement { or_host: guard.takes_host });
        self.insert(guard.at, Replacement::Text(after));
        Ok(())
    }
}
