//! Decides where the styles that each region needs go.

use std::ops::Range;

use foldhash::{HashMap, HashSet};

use super::Destination;
use super::budget::Budget;
use super::catalog::Catalog;
use super::frames;
use super::needs;
use super::order::Order;
use super::page::{DOCUMENT, Found, Page};

pub struct Placed {
    pub style: usize,
    pub region: usize,
    pub at: usize,
    /// The style's index in `Page::found`, if it stays where it was.
    pub stays_as: Option<usize>,
}

/// Every found style that is not placed is dropped.
pub struct Placement {
    /// Within a region, in the order they must apply.
    pub placed: Vec<Placed>,
    pub order: Order,
    /// Where the script of `scoped_css_tags` is, if the document's styles go there.
    pub head: Option<usize>,
}

impl Placement {
    pub fn is_in_head(&self, placed: &Placed) -> bool {
        self.head == Some(placed.at) && placed.region == DOCUMENT
    }
}

pub fn as_found(page: &Page<'_>, catalog: &Catalog<'_>) -> Placement {
    let placed = page.found.iter().enumerate().map(|(index, found)| stay(index, found)).collect();
    Placement { placed, order: Order::new(&printed_order(page, catalog), &[]), head: None }
}

/// `None` if the page's frames would need too many copies.
pub fn decide(
    page: &Page<'_>,
    catalog: &Catalog<'_>,
    destination: Destination,
) -> Option<Placement> {
    let order = Order::new(&printed_order(page, catalog), &catalog.nesting);
    let head = page
        .script
        .as_ref()
        .filter(|_| destination != Destination::Storage)
        .map(|script| script.span.start);
    let mut budget = Budget::new(page, catalog);
    let needs = needs::find(page, catalog, head.is_some(), &mut budget)?;
    let inner = frames::resolve(page, &needs, &order.rank, &mut budget)?;

    let mut placer = Placer::new(page, catalog);
    let mut repeated = HashSet::default();
    for (region, inner) in inner.iter().enumerate() {
        let at = page.regions[region].end.max(inner.span.as_ref().map_or(0, |span| span.end));
        for &sheet in inner.repeated.iter().rev() {
            placer.put(region, sheet, at);
            repeated.insert((region, sheet));
        }
    }
    let mut needs: Vec<_> = needs.into_iter().collect();
    needs.sort_unstable_by_key(|((region, sheet), _)| (*region, order.rank[*sheet]));
    for region_needs in needs.chunk_by(|a, b| a.0.0 == b.0.0) {
        let region = region_needs[0].0.0;
        let last_to_first = region_needs.iter().rev().map(|((_, sheet), at)| (*sheet, at));
        match head.filter(|_| region == DOCUMENT) {
            Some(head) => last_to_first.for_each(|(sheet, _)| placer.put(region, sheet, head)),
            None => placer.keep_near(
                region,
                last_to_first.filter(|(sheet, _)| !repeated.contains(&(region, *sheet))),
                inner[region].span.as_ref().map(|span| span.start),
            ),
        }
    }
    Some(Placement { placed: placer.finish(), order, head })
}

/// Works last to first, so that each style can be pulled ahead of all that must follow it.
struct Placer<'p, 'a> {
    page: &'p Page<'a>,
    catalog: &'p Catalog<'a>,
    /// The first entry of `Page::found` for each region and style.
    first_found: HashMap<(usize, usize), usize>,
    placed: Vec<Placed>,
}

impl<'p, 'a> Placer<'p, 'a> {
    fn new(page: &'p Page<'a>, catalog: &'p Catalog<'a>) -> Self {
        let mut first_found = HashMap::default();
        for (index, found) in page.found.iter().enumerate().filter(|(_, found)| !found.is_pinned) {
            first_found.entry((found.region, found.style)).or_insert(index);
        }
        Self { page, catalog, first_found, placed: Vec::with_capacity(catalog.styles.len()) }
    }

    fn put(&mut self, region: usize, sheet: usize, at: usize) {
        let styles = self.catalog.sheets[sheet].styles.iter().rev();
        self.placed.extend(styles.map(|&style| Placed { style, region, at, stays_as: None }));
    }

    /// Leaves each style where it was printed, if that is in order and before `limit`.
    fn keep_near<'n>(
        &mut self,
        region: usize,
        sheets: impl Iterator<Item = (usize, &'n Range<usize>)>,
        limit: Option<usize>,
    ) {
        let page = self.page;
        let mut must_precede = limit.unwrap_or(usize::MAX);
        let mut pull_to = limit.unwrap_or(page.regions[region].end);
        for (sheet, stretch) in sheets {
            for &style in self.catalog.sheets[sheet].styles.iter().rev() {
                let own = self.first_found.get(&(region, style)).map(|&at| (at, &page.found[at]));
                let mut place = Placed { style, region, at: pull_to, stays_as: None };
                if let Some((index, found)) =
                    own.filter(|(_, found)| found.span.start < must_precede)
                {
                    pull_to = page.outside_containers(found);
                    let container = found.container.map(|container| &page.containers[container]);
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
                self.placed.push(place);
            }
        }
    }

    fn finish(mut self) -> Vec<Placed> {
        self.placed.reverse();
        let pinned = self.page.found.iter().enumerate().filter(|(_, found)| found.is_pinned);
        self.placed.extend(pinned.map(|(index, found)| stay(index, found)));
        self.placed
    }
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
