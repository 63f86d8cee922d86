//! Frames that must each stand alone, and still be right inside one another.
//!
//! Of several copies of a sheet, the last decides the cascade. So where the copies in a region's
//! frames would end up out of order, the region repeats the sheets concerned after its frames.

use std::ops::Range;

use foldhash::HashMap;

use super::budget::Budget;
use super::needs::Needs;
use super::page::Page;

/// What the frames inside one region mean for it.
#[derive(Default)]
pub struct Inner {
    /// From the first frame that has styles to the last.
    pub span: Option<Range<usize>>,
    /// The sheets that must come after those frames, in order.
    pub repeated: Vec<usize>,
}

/// One [`Inner`] for each region. `None` if the copies would be over the budget.
pub fn resolve(
    page: &Page<'_>,
    needs: &Needs,
    rank: &[usize],
    budget: &mut Budget,
) -> Option<Vec<Inner>> {
    let mut inner: Vec<Inner> = page.regions.iter().map(|_| Inner::default()).collect();
    if page.regions.iter().all(|region| region.frame.is_none()) {
        return Some(inner);
    }
    // By region, each sheet that it or its frames need, and the last such frame.
    let mut sheets = vec![HashMap::<usize, Option<usize>>::default(); inner.len()];
    for &(region, sheet) in needs.keys() {
        sheets[region].insert(sheet, None);
    }
    // A frame comes after the region around it, so this is innermost first, and last first.
    for (index, region) in page.regions.iter().enumerate().rev() {
        let mut ranked: Vec<_> = std::mem::take(&mut sheets[index]).into_iter().collect();
        ranked.sort_unstable_by_key(|&(sheet, _)| rank[sheet]);
        let in_order = ranked.chunk_by(|a, b| a.1 <= b.1).next().map_or(0, <[_]>::len);
        inner[index].repeated = ranked[in_order..].iter().map(|&(sheet, _)| sheet).collect();

        let Some(frame) = region.frame.as_ref().filter(|_| !ranked.is_empty()) else { continue };
        inner[frame.outer].span.get_or_insert(frame.span.clone()).start = frame.span.start;
        for (sheet, _) in ranked {
            budget.spend(sheet)?;
            sheets[frame.outer].entry(sheet).or_default().get_or_insert(index);
        }
    }
    Some(inner)
}
