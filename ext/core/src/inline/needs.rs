//! Which sheets each region needs: those printed in it, and those whose prefix occurs in it.

use std::ops::Range;

use foldhash::HashMap;

use super::budget::Budget;
use super::catalog::{Catalog, Sheet};
use super::page::{DOCUMENT, Page};

/// By region and sheet, the stretch of HTML in which the sheet is named or printed.
pub type Needs = HashMap<(usize, usize), Range<usize>>;

/// `None` if frames would need more than the budget.
pub fn find(
    page: &Page<'_>,
    catalog: &Catalog<'_>,
    has_head: bool,
    budget: &mut Budget,
) -> Option<Needs> {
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
    // Whether a region that names the sheet should get its CSS. Not so if a template was handed
    // the CSS and chose not to print it.
    let is_due = |sheet: usize| {
        let lost_in_cache =
            catalog.has_stored_html && catalog.sheets[sheet].printed && !is_found[sheet];
        // Stored HTML has this sheet's marks even if it was stored when the sheet had no styles.
        let Sheet { is_current, printed, .. } = catalog.sheets[sheet];
        let may_be_new = is_current && !printed && !is_found[sheet];
        is_movable[sheet] || catalog.sheets[sheet].omitted || lost_in_cache || may_be_new
    };
    let is_divided = page.regions.len() > 1
        || (!has_head && page.found.iter().any(|found| found.container.is_some()));
    if !is_divided && (0..count).all(|sheet| is_movable[sheet] || !is_due(sheet)) {
        return Some(needs);
    }

    page.each_mention(|region, offset, prefix| {
        if let Some(sheet) = catalog.sheet_with(prefix).filter(|&sheet| is_due(sheet)) {
            is_named[sheet] = true;
            note(region, sheet, offset..offset);
        }
    });
    // A sheet without classes leaves no prefix in the HTML. If its CSS was omitted somewhere,
    // nothing shows where, so every region gets it.
    for sheet in (0..count).filter(|&sheet| catalog.sheets[sheet].omitted && !is_named[sheet]) {
        if catalog.sheets[sheet].styles.iter().all(|&style| !names_itself(catalog, style)) {
            let first = usize::from(!page.has_own_elements);
            for region in first..page.regions.len() {
                if page.regions[region].frame.is_some() {
                    budget.spend(sheet)?;
                }
                note(region, sheet, 0..page.html.len());
            }
        }
    }
    if page.regions.len() > 1 && !page.has_own_elements {
        needs.retain(|&(region, sheet), _| region != DOCUMENT || !is_named[sheet]);
    }
    Some(needs)
}

fn names_itself(catalog: &Catalog<'_>, style: usize) -> bool {
    let style = &catalog.styles[style];
    memchr::memmem::find(style.content.text, catalog.sheets[style.sheet].prefix).is_some()
}
