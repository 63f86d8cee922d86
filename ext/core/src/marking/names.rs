//! The attributes that marking writes, and how to know them again. docs/format.md lists them.

use foldhash::HashSet;
use memchr::memmem;

use crate::guest;
use crate::html::Tags;
use crate::prefix::{is_attribute_prefix, is_prefix};
use crate::splice::Splice;

/// The attribute that stored HTML has on an element whose writer has no CSS.
pub const BLANK: &str = "data-scoped-css-foreign";
/// The attribute that stored HTML has on an element whose own class has the same name as a class
/// that was passed in.
pub(super) const UNPASSED: &str = "data-scoped-css-unpassed";
/// The start of the names of [`BLANK`], [`UNPASSED`] and a page's key attribute.
pub(super) const TEMPORARY: &str = "data-scoped-css-";
pub(super) const DATA: &str = "data-";
/// The length of a sheet's mark, such as `data-a0123456789`.
pub(super) const MARK_BYTES: usize = 16;

/// The attribute name that `text` starts with.
pub(super) fn name_at(text: &[u8]) -> &[u8] {
    &text[..text.iter().take_while(|byte| byte.is_ascii_alphanumeric() || **byte == b'-').count()]
}

/// The prefix in `name`, if that is the mark of a sheet.
pub(super) fn prefix_of(name: &[u8]) -> Option<&[u8]> {
    name.strip_prefix(DATA.as_bytes()).filter(|it| is_attribute_prefix(it) && is_prefix(it))
}

/// Each prefix that `html` has in something like a mark or a root's attribute, once.
pub fn prefixes_in(html: &[u8]) -> Vec<&[u8]> {
    let mut seen = HashSet::default();
    let names = memmem::find_iter(html, b" data-a").filter_map(|start| {
        let rest = &html[start + 1 + DATA.len()..];
        let name = &rest[..rest.iter().take_while(|byte| byte.is_ascii_alphanumeric()).count()];
        is_prefix(name).then_some(name)
    });
    names.filter(|name| seen.insert(*name)).collect()
}

/// Gives `=""` to each mark and root attribute that has no value, as XML demands.
pub fn with_values(xml: &[u8]) -> Option<Vec<u8>> {
    let mut result = Splice::new(xml);
    for attribute in Tags::of_xml(xml).flat_map(|tag| tag.attributes()) {
        let end = attribute.span.end;
        let is_ours = guest::without_ending(attribute.name)
            .strip_prefix(DATA.as_bytes())
            .is_some_and(is_prefix);
        if is_ours && attribute.value.is_empty() && !attribute.is_quoted {
            result.cut(end..end).extend_from_slice(b"=\"\"");
        }
    }
    result.finish_if_changed()
}
