//! What a piece of HTML holds: our styles, and the parts of it that reach the browser alone.

use std::ops::Range;

use super::mark::{Content, Mark};
use crate::prefix;

pub const DOCUMENT: usize = 0;
/// The name of the `<meta>` that tells our script the page's sheets.
pub const META_NAME: &str = "scoped-css";

/// One of our `<style>` elements, where it stands.
pub struct Found<'a> {
    pub style: usize,
    pub span: Range<usize>,
    pub region: usize,
    /// The innermost frame, `<template>` or `<svg>` around it within its region.
    pub container: Option<usize>,
    /// Inside `<noscript>`, so it must not move.
    pub is_pinned: bool,
    /// It has neither a mark nor a missing end tag.
    pub is_plain: bool,
    pub nonce: &'a [u8],
}

/// The document, or a part that cannot see the styles around it: a stream action's template,
/// the frame that was asked for, a shadow root.
pub struct Region {
    /// Where a style can be appended.
    pub end: usize,
}

/// An element that may be replaced, or be inert, while the rest of its region stays.
pub struct Container {
    pub span: Range<usize>,
    /// The start of the outermost container around it.
    pub outer_start: usize,
}

/// The script of `scoped_css_tags`.
pub struct Script<'a> {
    pub span: Range<usize>,
    pub mark: Mark<'a>,
    pub content: Content<'a>,
}

#[derive(Default)]
pub struct Page<'a> {
    pub html: &'a [u8],
    pub found: Vec<Found<'a>>,
    pub regions: Vec<Region>,
    pub containers: Vec<Container>,
    pub script: Option<Script<'a>>,
    pub has_marks: bool,
    pub has_turbo: bool,
    /// False for a response that is only stream actions.
    pub has_own_elements: bool,
    /// From each offset on, the region that the text belongs to.
    pub boundaries: Vec<(usize, Option<usize>)>,
}

impl Page<'_> {
    /// Calls `visit` with the region, offset and text of each prefix outside our own elements.
    pub fn each_mention(&self, mut visit: impl FnMut(usize, usize, &[u8])) {
        let ends = self.boundaries.iter().skip(1).map(|(start, _)| *start).chain([self.html.len()]);
        for (&(start, region), end) in self.boundaries.iter().zip(ends) {
            let Some(region) = region else { continue };
            for (offset, word) in prefix::find_all(&self.html[start..end]) {
                visit(region, start + offset, word);
            }
        }
    }
}
