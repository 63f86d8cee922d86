//! Tells our styles and our script from the page's other elements.

use std::ops::Range;

use super::{Position, Reader};
use crate::delivery::mark::{Mark, Parts};
use crate::delivery::page::{Found, Script};
use crate::delivery::{layers, may_have_marks};
use crate::html::Tag;

impl<'a> Reader<'a, '_> {
    /// Returns where the element ends, if it is ours.
    pub(super) fn style(&mut self, tag: &Tag<'a>) -> Option<usize> {
        let parts = Parts::of(self.page.html, tag);
        if let Some(mark) = parts.mark.filter(|mark| self.is_superseded(mark, &parts)) {
            self.supersede(&mark, &parts, tag.span.start..tag.end);
            return Some(tag.end);
        }
        let known = self.catalog.recognize(&parts.content);
        let (style, unclosed_length) = match (known, &parts.mark) {
            (Some((style, None)), _) => (style, None),
            (_, Some(mark)) if self.signer.verifies("style", mark, &parts.content) => {
                (self.catalog.admit(mark, parts.content), None)
            }
            (Some(unclosed), _) => unclosed,
            _ => return None,
        };
        let span =
            tag.span.start..unclosed_length.map_or(tag.end, |length| tag.text.start + length);
        let is_plain = parts.mark.is_none() && span.end > tag.text.end;
        self.page.has_marks |= parts.mark.is_some();
        self.after.push((self.catalog.styles[style].sheet, parts.after));
        self.leave_out(span.clone());
        self.note_found(style, span.clone(), is_plain, parts.nonce);
        Some(span.end)
    }

    fn is_superseded(&self, mark: &Mark<'a>, parts: &Parts<'a>) -> bool {
        (self.catalog.is_outdated(mark) || layers::is_statement(&parts.content))
            && self.signer.verifies("style", mark, &parts.content)
    }

    /// The styles that the sheet has now, if any, are taken to stand here.
    fn supersede(&mut self, mark: &Mark<'a>, parts: &Parts<'a>, span: Range<usize>) {
        self.page.has_marks = true;
        let previous = self.page.dropped.last().map(|dropped| dropped.end);
        self.page.dropped.push(span.clone());
        self.leave_out(span.clone());
        let Some(sheet) = self.catalog.sheet_with(mark.prefix) else { return };
        self.after.push((sheet, parts.after));
        // A sheet's styles are stored side by side, and one replacement does for them all.
        let last_sheet = self.page.found.last().map(|found| self.catalog.styles[found.style].sheet);
        if previous == Some(span.start) && last_sheet == Some(sheet) {
            return;
        }
        for style in self.catalog.sheets[sheet].styles.clone() {
            self.note_found(style, span.clone(), false, b"");
        }
    }

    fn note_found(&mut self, style: usize, span: Range<usize>, is_plain: bool, nonce: &'a [u8]) {
        let Position { region, container, is_pinned, .. } = self.position;
        self.page.found.push(Found { style, span, region, container, is_pinned, is_plain, nonce });
    }

    /// Whether this is our script, on a page that has none of our styles.
    pub(super) fn is_all_there_is(&self, tag: &Tag<'a>) -> bool {
        self.catalog.sheets.is_empty()
            && self.page.script.as_ref().is_some_and(|script| script.span.end == tag.end)
            && !may_have_marks(&self.page.html[tag.end..])
    }

    pub(super) fn script(&mut self, tag: &Tag<'a>) {
        let Parts { content, mark: Some(mark), .. } = Parts::of(self.page.html, tag) else {
            return;
        };
        if self.signer.verifies("script", &mark, &content) {
            let start =
                if self.meta.end == tag.span.start { self.meta.start } else { tag.span.start };
            self.leave_out(start..tag.end);
            self.page.has_marks = true;
            self.page.script = Some(Script { span: start..tag.end, mark, content });
        }
    }
}
