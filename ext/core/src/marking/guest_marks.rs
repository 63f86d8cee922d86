//! Adds the marks for `:slotted()` and `:child()` to elements that are stamped already. These marks
//! always follow the page's key, so that settling can remove them.

use std::ops::Range;

use super::key::{Key, Keyed};
use super::stamp::Mark;
use crate::html::{Tag, write_bare_attribute};
use crate::splice::Splice;

/// Adds those of `marks` that the tag lacks, and gives it a key if it has none.
pub(super) fn add_marks(
    html: &[u8],
    tag: &Tag<'_>,
    marks: &[&Mark],
    key: Key,
    result: &mut Splice<'_>,
) {
    let missing = Vec::from_iter(marks.iter().filter(|it| tag.attribute(&it.attribute).is_none()));
    if missing.is_empty() {
        return;
    }
    let (span, earlier, is_xml) = match keyed_in(html, tag, key) {
        Some((span, keyed)) => (span, keyed.marks, keyed.is_in_xml),
        None => (tag.name_end()..tag.name_end(), Vec::new(), false),
    };
    let out = result.cut(span);
    key.write(earlier.len() + missing.len(), is_xml || tag.is("svg"), out);
    for mark in earlier {
        [b" ", mark.name, b"=\"", mark.value, b"\""].iter().for_each(|it| out.extend(*it));
    }
    missing.iter().for_each(|mark| write_bare_attribute(&mark.attribute, b"=", out));
}

/// The tag's key attribute with the marks that it vouches for, and where those are in `html`.
pub(super) fn keyed_in<'a>(
    html: &'a [u8],
    tag: &Tag<'_>,
    key: Key,
) -> Option<(Range<usize>, Keyed<'a>)> {
    let at = tag.attributes().find(|it| key.is_named(it.name))?.span.start;
    let keyed = key.find_in(html.get(at..tag.span.end)?).next()?;
    let is_plain = keyed.spelling.quote == b"\"";
    is_plain.then(|| (at + keyed.span.start..at + keyed.span.end, keyed))
}
