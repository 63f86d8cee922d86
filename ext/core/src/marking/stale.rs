//! Attributes of ours that an earlier page wrote, in HTML that a cache or the app has kept. They do
//! not have this page's key, so they go only as whole attributes of real start tags.

use super::key::{Key, is_key_value, temporary_names};
use super::names::{BLANK, UNPASSED, name_at};
use crate::html::{Attribute, Tags, needs_value_before};
use crate::splice::Splice;

/// `html` without the attributes that earlier pages left in it. `None` if it has none.
pub(super) fn without_stale(html: &[u8]) -> Option<Vec<u8>> {
    temporary_names(html).find(|&at| is_stale_name(name_at(&html[at..])))?;
    without_attributes(html, |attribute| {
        is_stale_name(attribute.name)
            && (attribute.value.is_empty() || is_key_value(attribute.value))
    })
}

fn is_stale_name(name: &[u8]) -> bool {
    name == BLANK.as_bytes() || name == UNPASSED.as_bytes() || Key::new(name).is_some()
}

/// Takes attributes out of start tags, so that those beside them are read as before.
pub(super) fn without_attributes(
    html: &[u8],
    goes: impl Fn(&Attribute<'_>) -> bool,
) -> Option<Vec<u8>> {
    let mut result = Splice::new(html);
    for tag in Tags::new(html).filter(|tag| !tag.is_end) {
        let mut follows_unquoted_value = false;
        for attribute in tag.attributes() {
            let rest = &html[attribute.span.end..tag.span.end];
            // With this one gone, a stray `=` would give the attribute before it a value.
            if !goes(&attribute) || needs_value_before(rest) {
                follows_unquoted_value = !attribute.is_quoted && !attribute.value.is_empty();
                continue;
            }
            let is_apart = match rest {
                [b'/', ..] => !follows_unquoted_value,
                [next, ..] => next.is_ascii_whitespace() || *next == b'>',
                [] => true,
            };
            result.cut(attribute.span).extend((!is_apart).then_some(b' '));
        }
    }
    result.finish_if_changed()
}
