//! `:global()` and `:deep()`, which are ours and must not reach the browser.

use std::ops::Range;

use cssparser::Parser;

use super::blocks::End;
use super::selectors::{Complex, SelectorContext, SelectorList};
use super::{Result, Scan};
use crate::error::ErrorKind;

impl<'i> Scan<'i> {
    /// Unwraps `:global(…)`, or makes it `:is(…)` where the bare argument would mean something else.
    pub(super) fn global(
        &mut self,
        parser: &mut Parser<'i>,
        colon: usize,
        complex: &mut Complex,
        within: SelectorContext,
    ) -> Result<()> {
        let within = SelectorContext { is_in_global: true, ..within };
        let argument = self.free_argument(parser, complex, within)?;
        if argument.end != End::Input {
            // It has a `;` or a `{`. Left as it is, the selector stays one that a browser drops.
            return Ok(());
        }
        let Some(span) = argument.span else {
            self.errors.push(*ErrorKind::GlobalWithoutSelector.at(colon));
            return Ok(());
        };
        self.facts.has_global = true;
        let compound = &mut complex.subject.current;
        let starts_compound = compound.span.start == colon;
        let subject = argument.selectors.first().and_then(|only| only.subject.last.as_ref());
        let subject = subject.filter(|_| argument.count == 1);
        if subject.is_some_and(|subject| subject.guard_before.is_some()) {
            compound.guard_before.get_or_insert(colon);
        }
        // `:global(.dark &)` still picks the enclosing rule's element.
        if subject.is_some_and(|subject| subject.is_parent) {
            (compound.is_parent, compound.may_be_parent) = (true, true);
        } else {
            compound.is_global |= starts_compound;
        }
        let needs_is = argument.count > 1 || (argument.starts_with_type && !starts_compound);
        self.unwrap(colon..self.offset(parser), span, if needs_is { ":is(" } else { "" });
        Ok(())
    }

    /// Unwraps `:deep(…)`. Its argument selects descendants of the compound before it, whether or
    /// not a space is between the two.
    pub(super) fn deep(
        &mut self,
        parser: &mut Parser<'i>,
        colon: usize,
        complex: &mut Complex,
        within: SelectorContext,
    ) -> Result<()> {
        let argument = self.free_argument(parser, complex, within)?;
        let Some(span) = argument.span.filter(|_| argument.end == End::Input) else {
            return Ok(());
        };
        self.facts.has_deep = true;
        let open = match (complex.subject.go_deep(colon), argument.count > 1) {
            // A hex escape before it would swallow a single space.
            (true, false) if ends_in_hex_escape(&self.source[..colon]) => "  ",
            (true, true) if ends_in_hex_escape(&self.source[..colon]) => "  :is(",
            (true, false) => " ",
            (true, true) => " :is(",
            (false, false) => "",
            (false, true) => ":is(",
        };
        self.unwrap(colon..self.offset(parser), span, open);
        Ok(())
    }

    pub(super) fn free_argument(
        &mut self,
        parser: &mut Parser<'i>,
        complex: &mut Complex,
        within: SelectorContext,
    ) -> Result<SelectorList> {
        let argument =
            self.selector_argument(parser, SelectorContext { is_free: true, ..within })?;
        complex.nestings += argument.selectors.iter().map(|one| one.nestings).sum::<usize>();
        complex.requires_parent |= argument.selectors.iter().all(|one| one.requires_parent);
        Ok(argument)
    }

    pub(super) fn unwrap(
        &mut self,
        whole: Range<usize>,
        argument: Range<usize>,
        open: &'static str,
    ) {
        let close = if open.ends_with('(') {
            ")"
        } else if ends_in_hex_escape(&self.source[argument.clone()]) {
            // Otherwise the escape would swallow a space that follows.
            "/**/"
        } else {
            ""
        };
        self.replace(whole.start..argument.start, open);
        self.replace(argument.end..whole.end, close);
    }
}

fn ends_in_hex_escape(text: &str) -> bool {
    text.trim_end_matches(|c: char| c.is_ascii_hexdigit()).ends_with('\\')
}
