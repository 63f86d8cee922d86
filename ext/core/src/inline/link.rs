//! A page that links to the app's stylesheet needs no inline copy of the sheets in it. This leaves
//! those out, unless that would let a child's inline CSS win over its parent's.

use foldhash::{HashMap, HashSet};

use super::catalog::Catalog;
use super::page::{Page, Within};
use super::placement::Placement;
use super::{Destination, Event};
use crate::html::Tags;
use crate::prefix;

/// Sheets on one element are noted in pairs. Any past this many are skipped, to keep that linear.
const MAX_SHEETS_PER_ELEMENT: usize = 16;

/// What the app's stylesheet gives to this HTML.
#[derive(Debug, Clone, Copy, Default)]
pub struct Link<'a> {
    /// The prefixes of the sheets that the HTML uses and the stylesheet has.
    pub sheets: &'a [&'a [u8]],
    /// The prefixes among `sheets` whose CSS may style an element that does not show the prefix, as
    /// `:deep()` does.
    pub reaching: &'a [&'a [u8]],
    /// Whether the HTML has the `<link>`, or will be put into a page that has it. The content of a
    /// Turbo stream action always is.
    pub in_document: bool,
}

impl Link<'_> {
    /// For each of the catalog's sheets, whether the document has it from the stylesheet.
    pub(super) fn brings_to_document(&self, catalog: &Catalog<'_>) -> Vec<bool> {
        among(if self.in_document { self.sheets } else { &[] }, catalog)
    }

    /// Takes out of `placement` each style that its region gets from the stylesheet.
    pub(super) fn apply(
        &self,
        placement: &mut Placement,
        page: &Page<'_>,
        catalog: &Catalog<'_>,
        destination: Destination,
    ) {
        if self.sheets.is_empty() {
            return;
        }
        let mut is_left_out = among(self.sheets, catalog);
        // An earlier chunk of a streamed response may have an element that two sheets share. It
        // cannot be seen from here, so any sheet may reach any element.
        let reaching = if destination == Destination::Chunk { self.sheets } else { self.reaching };
        keep_overriders(&mut is_left_out, &among(reaching, catalog), placement, page, catalog);
        placement.placed.retain(|placed| {
            let sees_link = match page.regions[placed.region].within {
                Within::Document => self.in_document,
                Within::Stream => true,
                Within::ShadowRoot => false,
            };
            !(sees_link && is_left_out[catalog.styles[placed.style].sheet])
        });
    }
}

/// Whether `html` could have a declarative shadow root, which the link does not reach.
pub fn may_have_shadow_root(html: &[u8]) -> bool {
    // Without its first letter, `shadow` takes two searches to find as `shadow`, `Shadow` and `SHADOW`.
    ["hadow", "HADOW"].iter().any(|part| {
        let mut ends = memchr::memmem::find_iter(html, part).map(|start| start + part.len());
        ends.any(|end| {
            html.get(end..end + 4).is_some_and(|next| next.eq_ignore_ascii_case(b"root"))
        })
    })
}

/// The prefixes of a sheet and of one that was used inside it, where both may style one element.
/// The outer one must come later to win.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Override<'a> {
    pub outer: &'a [u8],
    pub inner: &'a [u8],
}

/// Each such pair on a page, for checking the stylesheet's order against. `deep` has the prefixes of
/// the sheets with `:deep()`, which may style anything that is inside them.
pub fn overrides<'a>(html: &[u8], events: &[Event<'a>], deep: &[&[u8]]) -> Vec<Override<'a>> {
    let catalog = Catalog::new(events);
    let (parents, is_deep) = (parents(&catalog), among(deep, &catalog));
    let (sharing, mut found) = (on_one_element(html, &catalog), Vec::new());
    let prefix = |sheet: usize| catalog.sheets[sheet].prefix;
    for inner in 0..parents.len() {
        let is_above = above([inner], &parents);
        let shares = |outer| sharing.get(&inner).is_some_and(|others| others.contains(&outer));
        let outers = (0..parents.len())
            .filter(|&it| it != inner && is_above[it] && (is_deep[it] || shares(it)));
        found.extend(outers.map(|outer| Override { outer: prefix(outer), inner: prefix(inner) }));
    }
    found.sort_unstable();
    found
}

/// Inline styles come after the `<link>` and so win over it. A parent that must win over an inline
/// child therefore has to be inline too, and so on outwards. Clears `is_left_out` for those.
fn keep_overriders(
    is_left_out: &mut [bool],
    is_reaching: &[bool],
    placement: &Placement,
    page: &Page<'_>,
    catalog: &Catalog<'_>,
) {
    let all = 0..catalog.sheets.len();
    let has_css = |sheet: usize| !catalog.sheets[sheet].styles.is_empty();
    let mut inline = Vec::from_iter(all.clone().filter(|&it| !is_left_out[it] && has_css(it)));
    let is_above = above(inline.iter().copied(), &parents(catalog));
    if !all.clone().any(|sheet| is_above[sheet] && is_left_out[sheet]) {
        return;
    }
    for sheet in all.filter(|&sheet| is_above[sheet] && is_reaching[sheet]) {
        is_left_out[sheet] = false;
        inline.push(sheet);
    }
    let sharing = on_one_element(page.html, catalog);
    while let Some(inner) = inline.pop() {
        for &outer in sharing.get(&inner).into_iter().flatten() {
            let must_follow =
                is_above[outer] && placement.order.rank[outer] > placement.order.rank[inner];
            if must_follow && std::mem::take(&mut is_left_out[outer]) {
                inline.push(outer);
            }
        }
    }
}

/// By sheet of the catalog, whether it has one of `prefixes`.
fn among(prefixes: &[&[u8]], catalog: &Catalog<'_>) -> Vec<bool> {
    let prefixes: HashSet<_> = prefixes.iter().copied().collect();
    catalog.sheets.iter().map(|sheet| prefixes.contains(sheet.prefix)).collect()
}

/// For each sheet, the sheets that it was used directly inside.
fn parents(catalog: &Catalog<'_>) -> Vec<Vec<usize>> {
    let mut parents = vec![Vec::new(); catalog.sheets.len()];
    catalog.nesting.iter().for_each(|&(parent, child)| parents[child].push(parent));
    parents
}

/// By sheet, whether one of `sheets` was used inside it, at any depth.
fn above(sheets: impl IntoIterator<Item = usize>, parents: &[Vec<usize>]) -> Vec<bool> {
    let (mut is_above, mut pending) = (vec![false; parents.len()], Vec::from_iter(sheets));
    while let Some(sheet) = pending.pop() {
        let new = parents[sheet].iter().filter(|&&it| !std::mem::replace(&mut is_above[it], true));
        pending.extend(new);
    }
    is_above
}

/// For each sheet, the others whose prefix is in the same start tag as its own, and which
/// therefore may style the same element.
fn on_one_element(html: &[u8], catalog: &Catalog<'_>) -> HashMap<usize, HashSet<usize>> {
    let (mut sharing, mut here) = (HashMap::<_, HashSet<_>>::default(), Vec::new());
    for tag in Tags::new(html).filter(|tag| !tag.is_end && !tag.is("style")) {
        here.clear();
        for (_, word) in prefix::find_all(&html[tag.span]) {
            let sheet = catalog.sheet_with(word).filter(|sheet| !here.contains(sheet));
            here.extend(sheet.filter(|_| here.len() < MAX_SHEETS_PER_ELEMENT));
        }
        for &sheet in here.iter().filter(|_| here.len() > 1) {
            sharing.entry(sheet).or_default().extend(here.iter().filter(|&&other| other != sheet));
        }
    }
    sharing
}
