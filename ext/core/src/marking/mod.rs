//! Attribute scoping's work on HTML.
//!
//! When HTML leaves the code that wrote it, each start tag that has no mark yet is stamped with
//! that writer's. A writer with no CSS gives a blank mark. Stamping twice changes nothing, so the
//! first writer keeps the element. Blank marks are taken out before the HTML leaves the gem.

mod clean;
mod keys;
mod names;
mod stamp;
mod stored;
#[cfg(test)]
mod tests;

pub use clean::{without_blank_marks, without_marks_in_text};
pub use keys::names_classes;
pub use names::{BLANK, prefixes_in, with_values};
pub use stamp::{Mark, Passed, Writer, stamp_turns};

use crate::html::Tags;

pub fn has_start_tag(html: &[u8]) -> bool {
    Tags::new(html).any(|tag| !tag.is_end)
}

/// How much of `html` is complete, so that what follows can be read without it.
pub fn complete_length(html: &[u8]) -> usize {
    Tags::new(html).filter(|tag| !tag.is_cut_off).last().map_or(0, |tag| tag.end)
}
