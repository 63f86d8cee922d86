//! Attribute scoping's work on HTML.
//!
//! When HTML leaves the code that wrote it, each start tag that has no mark yet is stamped with
//! that writer's. A writer with no CSS gives a blank mark. Stamping twice changes nothing, so the
//! first writer keeps the element. A mark that may have to go again carries the page's
//! key, and is settled before the HTML leaves the gem.

mod children;
mod class_keys;
mod guest_marks;
mod key;
mod names;
mod samples;
mod settle;
mod slotted;
mod stale;
mod stamp;
mod stored;
#[cfg(test)]
mod tests;

pub use children::mark_children;
pub use class_keys::names_classes;
pub use key::Key;
pub use names::{BLANK, prefixes_in, with_values};
pub use samples::{may_show_html, without_shown_marks};
pub use settle::{settle, settle_keyed, settle_other_format};
pub use slotted::mark_slotted;
pub use stamp::{Keying, Mark, Passed, Writer, stamp_turns};
pub use stored::{from_storage, with_stored_blanks};

use crate::html::Tags;

pub fn has_start_tag(html: &[u8]) -> bool {
    Tags::new(html).next_start_tag().is_some()
}

/// How much of `html` is complete, so that what follows can be read without it.
pub fn complete_length(html: &[u8]) -> usize {
    let end = Tags::new(html).filter(|tag| !tag.is_cut_off).last().map_or(0, |tag| tag.end);
    memchr::memchr(b'<', &html[end..]).map_or(html.len(), |length| end + length)
}
