//! Layers take their order from where they are first named, and a child's CSS comes before its
//! parent's. So the sheets' `@layer a, b;` statements are repeated ahead of all our styles, outermost
//! first, as one small style. Each pass drops that style and works it out again.

use std::borrow::Cow;
use std::cmp::Reverse;

use foldhash::HashSet;

use super::catalog::{Catalog, Level};
use super::page::{DOCUMENT, Page};
use super::placement::Placement;
use super::signature::Content;
use super::{Delivery, Destination, layer_names};
use crate::html::Attributes;
use crate::prefix;

const ATTRIBUTE: &[u8] = b" data-scoped-css-layers";

pub struct Statement {
    css: String,
    /// Stands for both the prefix and the id in the statement's signature.
    pub id: String,
    /// One offset for each region that needs it.
    pub places: Vec<usize>,
}

/// Whether the pass wrote this element.
pub fn is_statement(content: &Content<'_>) -> bool {
    // A serializer gives a bare attribute an empty value.
    matches!(content.attributes.strip_prefix(ATTRIBUTE), Some(b"" | b"=\"\""))
}

impl Statement {
    pub fn of(
        page: &Page<'_>,
        catalog: &Catalog<'_>,
        placement: &Placement,
        delivery: &Delivery<'_>,
    ) -> Option<Self> {
        let destination = delivery.destination;
        let is_layered: Vec<_> =
            catalog.styles.iter().map(|style| layer_names::may_have(style.content.text)).collect();
        if !is_layered.contains(&true) {
            return None;
        }
        let mut is_used = vec![false; is_layered.len()];
        for placed in &placement.placed {
            is_used[placed.style] |= placed.stays_as.is_none_or(|at| !page.found[at].is_pinned);
        }
        let (mut statements, mut declarers) = (Vec::new(), Vec::new());
        // A streamed layout's own style may be in a chunk that is still to come.
        let linked_in_stream =
            (destination == Destination::Chunk).then(|| delivery.link.brings_to_document(catalog));
        for at in outermost_first(catalog, placement) {
            let sheet = &catalog.sheets[at];
            let is_coming = sheet.printed && linked_in_stream.as_ref().is_some_and(|it| !it[at]);
            for &style in &sheet.styles {
                if is_layered[style] && (is_used[style] || is_coming) {
                    let declared = declared_in(&catalog.styles[style].content);
                    declarers.extend(declared.is_some().then_some(style));
                    statements.extend(declared);
                }
            }
        }
        let mut seen = HashSet::default();
        let css: String =
            statements.iter().map(String::as_str).filter(|it| seen.insert(*it)).collect();
        let can_precede = |style| is_layered[style] && declarers != [style];
        let places =
            (!css.is_empty()).then(|| places(page, placement, destination, can_precede))?;
        Some(Self { id: prefix::id(&[css.as_bytes()], prefix::Changes::default()), css, places })
    }

    pub fn content(&self, is_signed: bool) -> Content<'_> {
        let attributes = if is_signed { ATTRIBUTE } else { b"" };
        Content { attributes: Cow::Borrowed(attributes), text: self.css.as_bytes() }
    }
}

fn declared_in(content: &Content<'_>) -> Option<String> {
    let has_condition = Attributes::new(&content.attributes, 0).any(|found| found.is("media"));
    if has_condition { None } else { layer_names::declared(content.text) }
}

fn outermost_first(catalog: &Catalog<'_>, placement: &Placement) -> Vec<usize> {
    let unlogged = Level { depth: usize::MAX / 2, top_level: Reverse(0) };
    let mut levels: Vec<_> =
        catalog.sheets.iter().map(|sheet| sheet.level.unwrap_or(unlogged)).collect();
    let mut sheets: Vec<_> = (0..levels.len()).collect();
    sheets.sort_unstable_by_key(|&sheet| placement.order.rank[sheet]);
    // The log does not tell how sheets nest within stored HTML.
    for &parent in sheets.iter().rev() {
        for &child in &placement.order.children[parent] {
            levels[child].depth = levels[child].depth.max(levels[parent].depth + 1);
        }
    }
    sheets.sort_by_key(|&sheet| levels[sheet]);
    sheets
}

/// A region needs the statement if one of its styles could name a layer too early. A whole page
/// always does, since Turbo may bring such a style later.
fn places(
    page: &Page<'_>,
    placement: &Placement,
    destination: Destination,
    can_precede: impl Fn(usize) -> bool,
) -> Vec<usize> {
    let mut first = vec![usize::MAX; page.regions.len()];
    let mut is_needed = vec![false; page.regions.len()];
    for placed in &placement.placed {
        let found = placed.stays_as.map(|index| &page.found[index]);
        if found.is_none_or(|found| !found.is_pinned) {
            let at = found.map_or(placed.at, |found| page.outside_containers(found));
            first[placed.region] = first[placed.region].min(at);
            is_needed[placed.region] |= can_precede(placed.style);
        }
    }
    for (index, region) in page.regions.iter().enumerate().rev() {
        if let Some(frame) = region.frame.as_ref().filter(|_| first[index] != usize::MAX) {
            first[frame.outer] = first[frame.outer].min(frame.span.start);
            is_needed[frame.outer] |= is_needed[index];
        }
    }
    if let Some(start) = placement.head.or(page.body_start) {
        first[DOCUMENT] = first[DOCUMENT].min(start);
        is_needed[DOCUMENT] |= destination != Destination::Mail;
    }
    first.into_iter().zip(is_needed).filter_map(|(at, is_needed)| is_needed.then_some(at)).collect()
}
