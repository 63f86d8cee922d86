//! Keeps a selector that has no class of ours, such as `a:hover`, inside its template, by adding
//! a condition of no specificity to the compound selector that picks the element.

use std::ops::Range;

use cssparser::match_ignore_ascii_case;

use super::{Replacement, Scan};
use crate::error::ErrorKind;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Confine {
    /// Such selectors stay global.
    #[default]
    No,
    /// To a template that is part of a page.
    ToPart,
    /// To a template that has the `<body>`.
    ToDocument,
}

#[derive(Default)]
struct Compound {
    span: Range<usize>,
    pseudo_element: Option<usize>,
    is_global: bool,
    has_nesting_selector: bool,
    /// Set if it matches only the root or the body.
    document_part: Option<&'static str>,
}

/// Follows a selector's compounds to find the last that is not `:global()`.
#[derive(Default)]
pub struct Subject {
    current: Compound,
    last: Option<Compound>,
}

impl Subject {
    pub fn extend(&mut self, token: Range<usize>) {
        let start =
            if self.current.span.is_empty() { token.start } else { self.current.span.start };
        self.current.span = start..token.end;
    }

    pub fn end_compound(&mut self) {
        let compound = std::mem::take(&mut self.current);
        if !compound.span.is_empty() && !compound.is_global {
            self.last = Some(compound);
        }
    }

    /// Returns whether this `:global()` starts its compound.
    pub fn global(&mut self, colon: usize) -> bool {
        let starts_compound = self.current.span.start == colon;
        self.current.is_global |= starts_compound;
        starts_compound
    }

    pub fn nesting_selector(&mut self) {
        self.current.has_nesting_selector = true;
    }

    pub fn type_selector(&mut self, name: &str) {
        self.current.document_part =
            ["html", "body"].into_iter().find(|part| name.eq_ignore_ascii_case(part));
    }

    pub fn pseudo_class(&mut self, name: &str, colon: usize) {
        match_ignore_ascii_case! { name,
            "root" => self.current.document_part = Some(":root"),
            "before" | "after" | "first-line" | "first-letter" => self.pseudo_element(name, colon),
            _ => {}
        }
    }

    pub fn pseudo_element(&mut self, name: &str, colon: usize) {
        self.current.pseudo_element.get_or_insert(colon);
        if name.starts_with("view-transition") {
            self.current.document_part = Some(":root");
        }
    }
}

impl Scan<'_> {
    pub(super) fn confine_subject(&mut self, mut subject: Subject) {
        subject.end_compound();
        // With `&`, the enclosing rule has been confined instead.
        let Some(compound) = subject.last.filter(|compound| !compound.has_nesting_selector) else {
            return;
        };
        match (compound.document_part, self.confine) {
            (None, _) => self.insert(
                compound.pseudo_element.unwrap_or(compound.span.end),
                Replacement::Confinement,
            ),
            (Some(_), Confine::ToDocument) => {}
            (Some(part), _) => {
                self.misuse
                    .get_or_insert(ErrorKind::OutsideTemplate(part.into()).at(compound.span.start));
            }
        }
    }
}
