use magnus::{Error, RArray, RString, Ruby};
use scoped_css_core::html;

use crate::{copy_bytes, string_like};

/// One array an element, in the order of the fields of `Template::Markup::Element`.
pub fn outline(ruby: &Ruby, source: RString) -> Result<RArray, Error> {
    let source = copy_bytes(source);
    let lowercase = |name: &[u8]| ruby.str_from_slice(&name.to_ascii_lowercase());
    let elements = ruby.ary_new();
    for element in html::outline(&source) {
        let (tag, attributes) = (&element.tag, ruby.ary_new());
        for attribute in tag.attributes() {
            let value = attribute.value_start..attribute.value_start + attribute.value.len();
            attributes.push((
                lowercase(attribute.name),
                attribute.span,
                value,
                attribute.is_quoted,
            ))?;
        }
        let content = element.content_end.map(|end| tag.span.end..end);
        let (keeps_children, can_be_root) = (element.keeps_children(), element.can_be_root());
        let span = tag.span.start..tag.end;
        elements.push((
            lowercase(tag.name),
            span,
            attributes,
            content,
            element.parent,
            keeps_children,
            can_be_root,
        ))?;
    }
    Ok(elements)
}

pub fn mark_roots(ruby: &Ruby, source: RString, attribute: String) -> RString {
    // SAFETY: the result is a copy.
    string_like(ruby, source, &html::mark_roots(unsafe { source.as_slice() }, &attribute))
}

pub fn unescape(ruby: &Ruby, value: RString) -> RString {
    string_like(ruby, value, &html::unescape(&copy_bytes(value)))
}
