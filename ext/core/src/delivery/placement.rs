//! Decides which styles each region needs and where they go.

use std::ops::Range;

use foldhash::HashMap;

use super::Destination;
use super::catalog::Catalog;
use super::order::Order;
use super::page::{DOCUMENT, Found, Page};

pub struct Placed {
    pub style: usize,
    pub region: usize,
    pub at: usize,
    /// The entry of `Page::found` that it is, if it stays where it was.
    pub stays_as: Option<usize>,
}

/// Every found style that is not placed is dropped.
pub struct Plan {
    /// Within a region, in the order they must apply.
    pub placed: Vec<Placed>,
    pub children: Vec<Vec<usize>>,
    /// The document's styles go to the script of `scoped_css_tags`.
    pub to_head: bool,
}

/// By region and sheet, the stretch of HTML in which the sheet is named or printed.
type Needs = HashMap<(usize, usize), Range<usize>>;

pub fn as_found(page: &Page<'_>) -> Plan {
    let placed = page.found.iter().enumerate().map(|(index, found)| stay(index, found)).collect();
    Plan { placed, children: Vec::new(), to_head: false }
}

pub fn plan(page: &Page<'_>, catalog: &Catalog<'_>, destination: Destination) -> Plan {
    let order = Order::new(&printed_order(page, catalog), &catalog.nesting);
    let head = page
        .script
        .as_ref()
        .filter(|_| destination != Destination::Storage)
        .map(|script| script.span.start);
    let mut first_found = HashMap::default();
    let mut placed = Vec::with_capacity(catalog.styles.len());
    for (index, found) in page.found.iter().enumerate() {
        if !found.is_pinned {
            first_found.entry((found.region, found.style)).or_insert(index);
        }
    }
    let mut needs: Vec<_> = needs(page, catalog, head.is_some()).into_iter().collect();
    needs.sort_unstable_by_key(|((region, sheet), _)| (*region, order.rank[*sheet]));

    // Last to first, so that each style can be pulled ahead of all that must follow it.
    for region_needs in needs.chunk_by(|a, b| a.0.0 == b.0.0) {
        let region = region_needs[0].0.0;
        let head = head.filter(|_| region == DOCUMENT);
        let end = head.unwrap_or(page.regions[region].end);
        let (mut must_precede, mut pull_to) = (if head.is_some() { 0 } else { usize::MAX }, end);
        for ((_, sheet), stretch) in region_needs.iter().rev() {
            for &style in catalog.sheets[*sheet].styles.iter().rev() {
                let own =
                    first_found.get(&(region, style)).map(|&index| (index, &page.found[index]));
                let mut place = Placed { style, region, at: pull_to, stays_as: None };
                if let Some((index, found)) =
                    own.filter(|(_, found)| found.span.start < must_precede)
                {
                    let container = found.container.map(|container| &page.containers[container]);
                    pull_to = container.map_or(found.span.start, |container| container.outer_start);
                    let is_needed_outside = container.is_some_and(|container| {
                        stretch.start < container.span.start || stretch.end > container.span.end
                    });
                    place = if is_needed_outside {
                        Placed { at: pull_to, ..place }
                    } else {
                        stay(index, found)
                    };
                }
                must_precede = must_precede.min(place.at);
                placed.push(place);
            }
        }
    }
    placed.reverse();
    let pinned = page.found.iter().enumerate().filter(|(_, found)| found.is_pinned);
    placed.extend(pinned.map(|(index, found)| stay(index, found)));
    Plan { placed, children: order.children, to_head: head.is_some() }
}

fn stay(index: usize, found: &Found<'_>) -> Placed {
    Placed { style: found.style, region: found.region, at: found.span.start, stays_as: Some(index) }
}

fn printed_order(page: &Page<'_>, catalog: &Catalog<'_>) -> Vec<usize> {
    let mut seen = vec![false; catalog.sheets.len()];
    let printed = page.found.iter().map(|found| catalog.styles[found.style].sheet);
    printed
        .chain(0..catalog.sheets.len())
        .filter(|&sheet| !std::mem::replace(&mut seen[sheet], true))
        .collect()
}

fn needs(page: &Page<'_>, catalog: &Catalog<'_>, has_head: bool) -> Needs {
    let mut needs = Needs::default();
    let mut note = |region, sheet, at: Range<usize>| {
        let stretch = needs.entry((region, sheet)).or_insert(at.clone());
        *stretch = stretch.start.min(at.start)..stretch.end.max(at.end);
    };
    let count = catalog.sheets.len();
    let (mut is_found, mut is_movable, mut is_named) =
        (vec![false; count], vec![false; count], vec![false; count]);
    for found in &page.found {
        let sheet = catalog.styles[found.style].sheet;
        is_found[sheet] = true;
        if !found.is_pinned {
            is_movable[sheet] = true;
            note(found.region, sheet, found.span.clone());
        }
    }
    // A sheet that its template chose not to print stays unprinted.
    let is_owed = |sheet: usize| {
        let lost_in_cache =
            catalog.has_stored_html && catalog.sheets[sheet].printed && !is_found[sheet];
        is_movable[sheet] || catalog.sheets[sheet].withheld || lost_in_cache
    };
    let is_divided = page.regions.len() > 1
        || (!has_head && page.found.iter().any(|found| found.container.is_some()));
    if !is_divided && (0..count).all(|sheet| is_movable[sheet] || !is_owed(sheet)) {
        return needs;
    }

    page.each_mention(|region, offset, prefix| {
        if let Some(sheet) = catalog.sheet_with(prefix).filter(|&sheet| is_owed(sheet)) {
            is_named[sheet] = true;
            note(region, sheet, offset..offset);
        }
    });
    // Nothing shows where a sheet without classes was withheld, so every region gets it.
    for sheet in (0..count).filter(|&sheet| catalog.sheets[sheet].withheld && !is_named[sheet]) {
        if catalog.sheets[sheet].styles.iter().all(|&style| !names_itself(catalog, style)) {
            let first = usize::from(!page.has_own_elements);
            (first..page.regions.len()).for_each(|region| note(region, sheet, 0..page.html.len()));
        }
    }
    if page.regions.len() > 1 && !page.has_own_elements {
        needs.retain(|&(region, sheet), _| region != DOCUMENT || !is_named[sheet]);
    }
    needs
}

fn names_itself(catalog: &Catalog<'_>, style: usize) -> bool {
    let style = &catalog.styles[style];
    memchr::memmem::find(style.content.text, catalog.sheets[style.sheet].prefix).is_some()
}
