//! Follows a selector's compounds to find the one that has to be the template's: the last that
//! is neither `:global()` nor past a `:deep()`.

use std::ops::Range;

use cssparser::match_ignore_ascii_case;

use super::guard::{Container, GuestSelector, TablePart};

/// Where a compound's element stands, going by the combinators before it.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Level {
    Anywhere,
    /// After `>`, or after `> x +` or `> x ~`.
    Child,
    /// It is `&` or a sibling of `&`, and so stands wherever the enclosing rule's element does.
    #[default]
    OfParent,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Combinator {
    #[default]
    Descendant,
    Child,
    Sibling,
}

#[derive(Clone, Default)]
pub struct Compound {
    pub span: Range<usize>,
    /// Where a guard has to go if it cannot go at the end, as with a pseudo-element.
    pub guard_before: Option<usize>,
    pub level: Level,
    /// Set where a `>` of this selector makes its level [`Level::Child`].
    pub container: Option<Container>,
    /// The compound names a type other than `html`.
    pub is_below_root: bool,
    /// The compound names a type other than `head` and `body`.
    pub is_not_under_root: bool,
    /// The table parts that the compound names, also in `:is()` and `:where()`.
    pub table_parts: Vec<TablePart>,
    /// Where the names of its classes are, also those in `:is()` and `:where()`.
    pub classes: Vec<Range<usize>>,
    pub is_global: bool,
    /// Another compound comes before it.
    pub follows: bool,
    /// The compound has an `&` outside any brackets.
    pub is_parent: bool,
    /// It has `&` or `:scope`, itself or in `:is()` or `:where()`.
    pub may_be_parent: bool,
    pub is_host: bool,
    pub may_be_host: bool,
    /// It has `:slotted()` or `:child()`, itself or in each choice of an `:is()` or a `:where()`.
    pub is_guest: bool,
    /// Each `:slotted()` and `:child()` in the compound, even if only some choices have one.
    pub guests: Vec<GuestSelector>,
    /// Set if it matches only the root or the body.
    pub document_part: Option<&'static str>,
    /// Each selector in one of the compound's `:is()` or `:where()` matches only the root or the
    /// body.
    pub is_document: bool,
    /// The compound has `:scope`, or each selector in one of its `:is()` or `:where()` has `:scope`
    /// or `&`. Outside any rule, such a compound matches the root.
    pub is_scope: bool,
}

#[derive(Default)]
pub struct Subject {
    pub current: Compound,
    pub last: Option<Compound>,
    /// `:global()` compounds follow `last`.
    pub has_global_tail: bool,
    /// Where the first `:deep()` starts.
    pub deep: Option<usize>,
    pub combinator: Combinator,
    level: Level,
    container: Option<Container>,
    /// Where the compound before `current` takes a guard.
    previous: Option<usize>,
}

/// The ways in which a selector reaches a `:deep()` that is in `:is()`. `routes` fills it in.
#[derive(Default)]
pub struct Routes {
    pub deep: Vec<Route>,
    /// Where the choices start that cannot match without a `:deep()`.
    pub excluded: Vec<usize>,
    /// No choice of some `:is()` can match without a `:deep()`.
    pub is_always_deep: bool,
}

/// The way to one `:deep()`.
pub struct Route {
    /// The compound before the `:deep()`, in the same choice or else before the `:is()`.
    pub last: Option<Compound>,
    pub colon: usize,
    /// Where the choices start that lead elsewhere.
    pub excluded: Vec<usize>,
}

impl Subject {
    /// The subject of a selector in which `last` is the compound before the `:deep()` at `colon`.
    pub fn before_deep(last: Option<Compound>, colon: usize) -> Self {
        Self { last, deep: Some(colon), ..Self::default() }
    }

    pub fn extend(&mut self, token: Range<usize>) {
        let start =
            if self.current.span.is_empty() { token.start } else { self.current.span.start };
        self.current.span = start..token.end;
    }

    pub fn end_compound(&mut self) {
        if self.current.span.is_empty() {
            return;
        }
        let mut compound = std::mem::take(&mut self.current);
        let combinator = std::mem::take(&mut self.combinator);
        let previous = self.previous.replace(compound.guard_offset());
        self.container = match combinator {
            Combinator::Child => Some(previous.map_or(Container::ImpliedParent, Container::At)),
            Combinator::Sibling => self.container,
            Combinator::Descendant => None,
        };
        compound.container = self.container;
        self.level = match combinator {
            Combinator::Child => Level::Child,
            _ if compound.level == Level::Child => Level::Child,
            Combinator::Sibling if self.level == Level::Child => Level::Child,
            _ if compound.is_parent => Level::OfParent,
            Combinator::Sibling => self.level,
            Combinator::Descendant => Level::Anywhere,
        };
        (compound.level, compound.follows) = (self.level, self.last.is_some());
        if self.deep.is_none() {
            self.has_global_tail =
                compound.is_global && compound.classes.is_empty() && !compound.is_guest;
            if !self.has_global_tail {
                self.last = Some(compound);
            }
        }
    }

    /// Ends the compound before the `:deep()` at `colon`. Returns true if no space is between them.
    pub fn go_deep(&mut self, colon: usize) -> bool {
        let touches = self.current.span.start != colon;
        self.current.span.end = colon;
        self.end_compound();
        self.deep.get_or_insert(colon);
        touches
    }
}

impl Compound {
    pub fn guard_offset(&self) -> usize {
        self.guard_before.unwrap_or(self.span.end)
    }

    pub fn type_selector(&mut self, name: &str) {
        self.document_part =
            ["html", "body"].into_iter().find(|part| name.eq_ignore_ascii_case(part));
        self.is_below_root = !name.eq_ignore_ascii_case("html");
        self.is_not_under_root = !["head", "body"].iter().any(|it| name.eq_ignore_ascii_case(it));
        self.table_parts.extend(match_ignore_ascii_case! { name,
            "colgroup" => Some(TablePart::Colgroup),
            "tbody" => Some(TablePart::Tbody),
            "tr" => Some(TablePart::Tr),
            _ => None,
        });
    }

    pub fn pseudo_class(&mut self, name: &str, colon: usize) {
        match_ignore_ascii_case! { name,
            "root" => self.document_part = Some(":root"),
            "scope" => (self.is_scope, self.may_be_parent) = (true, true),
            "host" | "host-context" => self.is_host = true,
            "before" | "after" | "first-line" | "first-letter" => self.pseudo_element(name, colon),
            _ => {}
        }
    }

    pub fn pseudo_element(&mut self, name: &str, colon: usize) {
        self.guard_before.get_or_insert(colon);
        if name.starts_with("view-transition") {
            self.document_part = Some(":root");
        }
    }

    /// Merges the subjects of an `:is()` or a `:where()` into this compound.
    pub fn may_be(&mut self, alternatives: impl Iterator<Item = Subject>) {
        let (mut are_children, mut are_document, mut are_scope) = (true, true, true);
        let mut are_guests = true;
        for subject in alternatives {
            let is_last = subject.deep.is_none() && !subject.has_global_tail;
            let mut other = subject.last.filter(|_| is_last).unwrap_or_default();
            self.classes.append(&mut other.classes);
            self.table_parts.append(&mut other.table_parts);
            self.guests.append(&mut other.guests);
            are_guests &= other.is_guest;
            self.may_be_parent |= other.may_be_parent;
            self.may_be_host |= other.is_host || other.may_be_host;
            are_children &= other.level == Level::Child;
            are_document &= other.is_document || other.document_part.is_some();
            are_scope &= other.is_scope || other.is_parent;
        }
        self.is_document |= are_document;
        self.is_scope |= are_scope;
        self.is_guest |= are_guests && !self.guests.is_empty();
        if are_children {
            self.level = Level::Child;
        }
    }
}
