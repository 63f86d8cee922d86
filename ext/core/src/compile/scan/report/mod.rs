//! What the walk notices when it is asked to: mistakes, and what the rules need of the template.
//! Compiling never asks, and so pays nothing.

mod items;
mod mistake;
mod notes;
mod pieces;
mod preludes;
mod tokens;
mod values;

pub use items::Item;
pub use mistake::Mistake;
pub use notes::Notes;

use super::{Address, Class, Reading, Result, Scan};
use crate::compile::Options;
use crate::error::ErrorKind;
use crate::limits::MAX_SOURCE_BYTES;

/// Each list is in the source's order, and offsets are in bytes from its start. A rule that follows
/// `/* scoped_css:ignore */` adds nothing to `findings`, `needed` or `addresses`.
#[derive(Debug)]
pub struct Report<'i> {
    pub findings: Vec<Finding>,
    pub needed: Vec<NeededClass>,
    /// The `url()`s that may name the app's files.
    pub addresses: Vec<Address>,
    /// The keyframes that are renamed, and that a `style` attribute therefore cannot name.
    pub keyframes: Vec<String>,
    /// All of them, with what they compose.
    pub classes: Vec<Class<'i>>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Finding {
    pub offset: usize,
    /// Its `Display` is the message, with the fix.
    pub mistake: Mistake,
}

/// A class in a selector that cannot match unless the template gives an element that class.
///
/// Under prefix scoping that is every renamed class outside `:not()`. Under attribute scoping it
/// is only those of the element that is tested.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct NeededClass {
    /// Unescaped.
    pub name: String,
    /// Of its dot.
    pub offset: usize,
    /// Another template's element would do as well, as in `.list > .row` under attribute scoping.
    pub may_be_childs: bool,
    /// As in `.prose .note`, which may be meant for HTML that the template does not spell out.
    pub is_inside: bool,
}

/// Reads `source` as [`compile`](crate::compile) would with `options`, and fails where that would.
pub fn report<'i>(source: &'i str, options: Options<'_>) -> Result<Report<'i>> {
    if source.len() > MAX_SOURCE_BYTES {
        return Err(ErrorKind::SourceTooLarge.at(0));
    }
    let mut scan = Scan::of(source, &options, Reading::Mistakes)?;
    let notes = scan.notes.take().unwrap_or_default();
    let addresses = std::mem::take(&mut scan.addresses);
    Ok(notes.into_report(addresses, scan.into_classes()?))
}
