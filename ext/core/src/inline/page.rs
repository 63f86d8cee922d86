//! What a piece of HTML holds: our styles, and the parts of it that reach the browser alone.

use std::ops::Range;

use super::signature::{Content, Signature};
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
    /// The style is inside `<noscript>`, so it must not move.
    pub is_pinned: bool,
    /// It has no signature and does have its end tag, so its bytes can stay as they are.
    pub is_plain: bool,
    pub nonce: &'a [u8],
}

/// The document, or a part that cannot see the styles around it: a stream action's template,
/// a frame in the response to a frame's request, a shadow root.
pub struct Region {
    /// Where a style can be appended.
    pub end: usize,
    pub frame: Option<Frame>,
    pub within: Within,
}

/// Where a region's elements end up.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Within {
    Document,
    /// In the page that receives a stream action.
    Stream,
    ShadowRoot,
}

/// A region that Turbo may take alone, or as part of the region around it.
pub struct Frame {
    pub outer: usize,
    /// The frame's range, including its tags.
    pub span: Range<usize>,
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
    pub signature: Signature<'a>,
    pub content: Content<'a>,
}

#[derive(Default)]
pub struct Page<'a> {
    pub html: &'a [u8],
    pub found: Vec<Found<'a>>,
    /// Elements of ours that are out of date, or that the pass writes anew.
    pub dropped: Vec<Range<usize>>,
    pub regions: Vec<Region>,
    pub containers: Vec<Container>,
    pub script: Option<Script<'a>>,
    /// The end of the `<body>` tag.
    pub body_start: Option<usize>,
    pub has_signatures: bool,
    pub has_turbo: bool,
    /// False for a response that is only stream actions.
    pub has_own_elements: bool,
    /// From each offset on, the region that the text belongs to.
    pub boundaries: Vec<(usize, Option<usize>)>,
}

impl Page<'_> {
    /// The last place, up to `found`, that is in no container.
    pub fn outside_containers(&self, found: &Found<'_>) -> usize {
        found.container.map_or(found.span.start, |container| self.containers[container].outer_start)
    }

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
