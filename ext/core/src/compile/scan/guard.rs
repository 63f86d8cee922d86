//! A guard is a `:where(…)` that keeps a selector to its template's elements. It goes on one
//! compound of the selector, and adds no specificity:
//!
//! ```css
//! nav a                                  /* as written */
//! nav a:where([data-P=""])               /* attribute scoping */
//! nav a:where([data-P],[data-P] *)       /* prefix scoping */
//! ```
//!
//! `parent` chooses the compound, `guard_text` writes the guard, and `variants` puts it in place.

use std::ops::Range;

use super::edits::Passage;
use crate::error::{Error, ErrorKind};
use crate::guest::Guest;

#[derive(Default)]
pub struct Guard {
    /// The offset in the source at which the guard is inserted.
    pub at: usize,
    pub attachment: Attachment,
    pub role: Role,
    pub relation: Relation,
    pub location: Location,
    pub anchor: Anchor,
    pub admits: Admits,
    /// The selector that the guard is in.
    pub selector: Passage,
    pub variant: Variant,
    /// Where the compound before the selector's last `>` takes a guard, if the guarded element is
    /// a child of that compound's.
    pub container: Option<Container>,
    /// Whether the compound may match `<html>`, whose mark can be that of an earlier page.
    pub may_be_root: bool,
    /// Whether the compound may match a child of `<html>`, for the same reason.
    pub may_be_under_root: bool,
    /// `html`, `body` or `:root` and its offset, if the compound names one.
    pub document_part: Option<(&'static str, usize)>,
    /// The compound, if it can match only the root or the body without naming either outright:
    /// `:is(html, body)`, or `:scope` outside any rule. The check reports that.
    pub only_document: Option<Range<usize>>,
}

/// A selector with `:deep()` in `:is()` is written once for each guard that it needs. See `routes`.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Variant {
    /// Where the choices of `:is()` start that this guard is not for.
    pub excluded: Vec<usize>,
    /// Another guard has the selector that the author wrote, so this one needs a copy.
    pub is_copy: bool,
}

/// The `.list` of `.list > *`.
#[derive(Clone, Copy)]
pub enum Container {
    /// The offset at which it takes a guard.
    At(usize),
    /// The `&` that a nested `> *` leaves out.
    ImpliedParent,
}

/// What a guard is written after.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Attachment {
    /// A compound that the author wrote.
    #[default]
    Compound,
    /// The `&` that a nested `:global(b)` leaves out. The `&` is written along with the guard.
    ImpliedParent,
    /// The `&` in `:global(& b)`. It is not written, since only the enclosing rule can carry it.
    HiddenParent,
    /// Nothing: before a leading `:deep()`, the guard is a compound of its own.
    AnyAncestor,
}

/// What the guarded element is to its selector.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Role {
    /// The element that is styled. Nested rules do without this guard, since they have their own.
    #[default]
    Subject,
    /// An element that leads to the styled one, as `.a` does in `.a :deep(.b)`. Nested rules need
    /// this guard too.
    Leading,
}

/// How surely the guarded element is the one that the enclosing rule matches. Each implies the
/// one before it.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Relation {
    /// `.b` or `& .b`
    #[default]
    Unrelated,
    /// `:is(&, .b)`. The enclosing rule's classes can have been passed to it.
    MayBeParent,
    /// `&.b`
    IsParent,
    /// `&:hover`. The enclosing rule's guard admits the same elements, and can serve in its place.
    SameAsParent,
}

/// How the selector finds the guarded element.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Location {
    /// `.note`
    #[default]
    Alone,
    /// `.prose .note`, or `.note` nested in `.prose`.
    ByAnother,
}

/// What ties the selector to its sheet, other than the guard.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Anchor {
    /// `h2`
    #[default]
    Nothing,
    /// `.card h2`: it cannot match without one of the sheet's classes.
    OwnClass,
}

/// What passes the guard besides the template's own elements.
#[derive(Default)]
pub struct Admits {
    /// An element that was passed one of these classes. Each is where its name is written.
    pub classes: Vec<Range<usize>>,
    /// Any child of an own element, as for `.list > *`.
    pub children: bool,
    /// A shadow host, as for `:is(:host, p)`.
    pub host: bool,
    /// The parts of a table that the compound names and that a browser may add, such as `tbody`.
    pub table_parts: Vec<TablePart>,
    /// What `:slotted()` or `:child()` selects, as for `:is(p, :child(li))`.
    pub guests: Vec<GuestSelector>,
}

/// One `:slotted()` or `:child()`.
#[derive(Clone)]
pub struct GuestSelector {
    pub guest: Guest,
    /// Where its argument is written, if a guard can repeat that as it is.
    pub argument: Option<Range<usize>>,
}

/// An element that a browser adds to a table that leaves it out, and that therefore has no mark.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum TablePart {
    Colgroup,
    Tbody,
    Tr,
}

impl Anchor {
    pub fn of(requires_own_class: bool) -> Self {
        if requires_own_class { Self::OwnClass } else { Self::Nothing }
    }
}

impl Guard {
    /// Whether this guard decides which elements the rule styles. That is also so for `:child(li)`,
    /// whose guard writes no text.
    pub fn is_for_subject(&self) -> bool {
        self.role == Role::Subject
            || (self.attachment == Attachment::HiddenParent && !self.admits.guests.is_empty())
    }

    /// The error for a guard on `body` or the like, which nothing would pass. `body.a` is let through,
    /// since the template can pass that class to a layout.
    pub fn outside_template(&self, source: &str) -> Option<Error> {
        let (part, at) = self.document_part.filter(|_| self.anchor == Anchor::Nothing)?;
        let written = source.get(self.at..).and_then(view_transition).unwrap_or(part);
        Some(*ErrorKind::OutsideTemplate(written.into()).at(at))
    }
}

/// The `::view-transition-group(name)` or the like that `text` starts with.
fn view_transition(text: &str) -> Option<&str> {
    let rest = text.strip_prefix("::view-transition")?;
    let rest = rest.trim_start_matches(|char: char| char.is_ascii_alphabetic() || char == '-');
    let rest = if rest.starts_with('(') { rest.split_once(')')?.1 } else { rest };
    Some(&text[..text.len() - rest.len()])
}
