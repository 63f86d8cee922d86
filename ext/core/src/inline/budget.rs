//! Each frame may need a copy of each sheet, so the copies could outgrow the page many times over.

use super::catalog::Catalog;
use super::page::Page;
use crate::limits::{FRAME_COPIES_FACTOR, MIN_FRAME_COPIES_BYTES};

/// About what a style's tags and signature take.
const STYLE_OVERHEAD: usize = 200;

/// How much more CSS the frames of a response may carry.
pub struct Budget {
    left: usize,
    /// By sheet, the bytes of one copy.
    sizes: Vec<usize>,
}

impl Budget {
    pub fn new(page: &Page<'_>, catalog: &Catalog<'_>) -> Self {
        let size = |&style: &usize| catalog.styles[style].content.text.len();
        let sheets = catalog.sheets.iter();
        Self {
            left: MIN_FRAME_COPIES_BYTES.max(FRAME_COPIES_FACTOR.saturating_mul(page.html.len())),
            sizes: sheets.map(|sheet| sheet.styles.iter().map(size).sum()).collect(),
        }
    }

    /// Pays for one copy of `sheet`. Returns `None` if the budget is used up.
    pub fn spend(&mut self, sheet: usize) -> Option<()> {
        self.left = self.left.checked_sub(self.sizes[sheet] + STYLE_OVERHEAD)?;
        Some(())
    }
}
