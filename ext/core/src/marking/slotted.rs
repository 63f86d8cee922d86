//! Marks what a caller wrote in an HTML argument, for a receiver whose CSS has `:slotted()`. Stamping
//! does that for elements that have no mark yet. This is for those that `capture` has stamped already.

use memchr::memmem;

use super::guest_marks::{add_marks, keyed_in};
use super::key::Key;
use super::stamp::{Mark, can_be_marked, has_owner};
use crate::html::{Tag, Tags};
use crate::splice::Splice;

/// Gives `marks` to the elements of the writer whose own marks are `caller`. A caller with no CSS
/// has no marks, and its elements look like those of any partial with no CSS. They are then told
/// apart by `others`, which is HTML that the caller did not write. `None` if nothing changes.
pub fn mark_slotted(
    html: &[u8],
    marks: &[&Mark],
    caller: &[&Mark],
    others: &[Vec<u8>],
    key: Key,
) -> Option<Vec<u8>> {
    let others = others.iter().filter(|other| !other.is_empty() && other.len() <= html.len());
    let mut foreign = Vec::from_iter(
        others.flat_map(|other| memmem::find_iter(html, other).map(|at| at..at + other.len())),
    );
    foreign.sort_unstable_by_key(|span| span.start);
    let (mut result, mut foreign) = (Splice::new(html), foreign.into_iter().peekable());
    for tag in Tags::new(html).filter(|tag| !tag.is_end && can_be_marked(tag)) {
        while foreign.next_if(|span| span.end <= tag.span.start).is_some() {}
        if foreign.peek().is_some_and(|span| span.start <= tag.span.start) {
            if !has_owner(html, &tag) {
                key.write(0, false, result.cut(tag.name_end()..tag.name_end()));
            }
        } else if is_callers(html, &tag, caller, key) {
            add_marks(html, &tag, marks, key, &mut result);
        }
    }
    result.finish_if_changed()
}

/// The key vouches for an owner's marks in a block or an argument, and seldom in a template's own output.
fn is_callers(html: &[u8], tag: &Tag<'_>, caller: &[&Mark], key: Key) -> bool {
    keyed_in(html, tag, key).is_some_and(|(_, keyed)| {
        let has = |name: &[u8]| keyed.marks.iter().any(|it| it.name == name && it.value.is_empty());
        caller.iter().all(|mark| has(mark.attribute.as_bytes()))
    })
}
