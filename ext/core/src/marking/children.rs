//! Marks the outermost elements of a partial or a component, for a caller whose CSS has `:child()`.

use super::guest_marks::add_marks;
use super::key::Key;
use super::stamp::{Mark, can_be_marked, has_owner};
use crate::html::{Tag, Tags};
use crate::splice::Splice;

const VOID: [&str; 14] = [
    "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "param", "source",
    "track", "wbr",
];

/// Elements whose end tag may be left out, each with the start tags that then end it.
const ENDED_BY: [(&str, &str); 12] = [
    ("li", "li"),
    ("dt", "dt dd"),
    ("dd", "dt dd"),
    ("option", "option optgroup"),
    ("optgroup", "optgroup"),
    ("td", "td th tr tbody tfoot"),
    ("th", "td th tr tbody tfoot"),
    ("tr", "tr tbody tfoot"),
    ("thead", "tbody tfoot"),
    ("tbody", "tbody tfoot"),
    ("colgroup", "colgroup thead tbody tfoot tr"),
    (
        "p",
        "address article aside blockquote dd details dialog div dl dt fieldset figure footer form \
         h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre search section table ul \
         tbody td tfoot th tr",
    ),
];

/// An end tag is looked for among this many open elements, which keeps stray ones from costing more.
const MAX_UNCLOSED: usize = 32;

/// Gives `marks` to the outermost elements of `html`, which is stamped. `caller` has the caller's own marks,
/// since a child may print the caller's block with nothing around it. `None` if nothing changes.
pub fn mark_children(html: &[u8], marks: &[&Mark], caller: &[&Mark], key: Key) -> Option<Vec<u8>> {
    let mut result = Splice::new(html);
    for tag in outermost(html) {
        let has =
            |mark: &&Mark| tag.attribute(&mark.attribute).is_some_and(|it| it.value.is_empty());
        // What has no owner was not written as HTML, and may be a string in JSON.
        if has_owner(html, &tag) && (caller.is_empty() || !caller.iter().all(has)) {
            add_marks(html, &tag, marks, key, &mut result);
        }
    }
    result.finish_if_changed()
}

/// The start tags that no other element of `html` is around.
fn outermost(html: &[u8]) -> impl Iterator<Item = Tag<'_>> {
    let mut open: Vec<&[u8]> = Vec::new();
    Tags::new(html).filter(move |tag| {
        if tag.is_end {
            let mut near = open.iter().rev().take(MAX_UNCLOSED);
            let closed = near.position(|name| name.eq_ignore_ascii_case(tag.name));
            open.truncate(open.len() - closed.map_or(0, |depth| depth + 1));
            return false;
        }
        while open.pop_if(|name| is_ended_by(name, tag)).is_some() {}
        let is_outermost = open.is_empty();
        if tag.has_children && !VOID.iter().any(|name| tag.is(name)) {
            open.push(tag.name);
        }
        is_outermost && can_be_marked(tag)
    })
}

fn is_ended_by(open: &[u8], tag: &Tag<'_>) -> bool {
    let entry = ENDED_BY.iter().find(|(name, _)| open.eq_ignore_ascii_case(name.as_bytes()));
    entry.is_some_and(|(_, enders)| enders.split(' ').any(|name| tag.is(name)))
}
