//! Tells our styles and our script from the page's other elements.

use std::ops::Range;

use super::{Reader, Surroundings};
use crate::html::Tag;
use crate::inline::page::{Found, Script};
use crate::inline::signature::{Parts, Signature};
use crate::inline::{layers, may_have_signatures};

impl<'a> Reader<'a, '_> {
    /// Returns where the element ends, if it is ours.
    pub(super) fn style(&mut self, tag: &Tag<'a>) -> Option<usize> {
        let parts = Parts::of(self.page.html, tag);
        if let Some(signature) =
            parts.signature.filter(|signature| self.is_superseded(signature, &parts))
        {
            self.supersede(&signature, &parts, tag.span.start..tag.end);
            return Some(tag.end);
        }
        let known = self.catalog.recognize(&parts.content);
        let (style, unclosed_length) = match (known, &parts.signature) {
            (Some((style, None)), _) => (style, None),
            (_, Some(signature)) if self.signer.verifies("style", signature, &parts.content) => {
                (self.catalog.admit(signature, parts.content), None)
            }
            (Some(unclosed), _) => unclosed,
            _ => return None,
        };
        let span =
            tag.span.start..unclosed_length.map_or(tag.end, |length| tag.text.start + length);
        let is_plain = parts.signature.is_none() && span.end > tag.text.end;
        self.page.has_signatures |= parts.signature.is_some();
        self.after.push((self.catalog.styles[style].sheet, parts.after));
        self.leave_out(span.clone());
        self.note_found(style, span.clone(), is_plain, parts.nonce);
        Some(span.end)
    }

    fn is_superseded(&self, signature: &Signature<'a>, parts: &Parts<'a>) -> bool {
        (self.catalog.is_outdated(signature) || layers::is_statement(&parts.content))
            && self.signer.verifies("style", signature, &parts.content)
    }

    /// Replaces an outdated stored style. The sheet's current styles, if any, take its place.
    fn supersede(&mut self, signature: &Signature<'a>, parts: &Parts<'a>, span: Range<usize>) {
        self.page.has_signatures = true;
        let previous = self.page.dropped.last().map(|dropped| dropped.end);
        self.page.dropped.push(span.clone());
        self.leave_out(span.clone());
        let Some(sheet) = self.catalog.sheet_with(signature.prefix) else { return };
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
        let Surroundings { region, container, is_pinned, .. } = self.around;
        self.page.found.push(Found { style, span, region, container, is_pinned, is_plain, nonce });
    }

    /// Whether this is our script, on a page that has none of our styles.
    pub(super) fn is_all_there_is(&self, tag: &Tag<'a>) -> bool {
        self.catalog.sheets.is_empty()
            && self.page.script.as_ref().is_some_and(|script| script.span.end == tag.end)
            && !may_have_signatures(&self.page.html[tag.end..])
    }

    pub(super) fn script(&mut self, tag: &Tag<'a>) {
        let Parts { content, signature: Some(signature), .. } = Parts::of(self.page.html, tag)
        else {
            return;
        };
        if self.signer.verifies("script", &signature, &content) {
            let start =
                if self.meta.end == tag.span.start { self.meta.start } else { tag.span.start };
            self.leave_out(start..tag.end);
            self.page.has_signatures = true;
            self.page.script = Some(Script { span: start..tag.end, signature, content });
        }
    }
}
