use magnus::{Error, RArray, RString, Ruby};
use scoped_css_core::{html, template};

use crate::fields::fields;
use crate::{copy_bytes, string_like};

pub fn mark_roots(ruby: &Ruby, source: RString, attribute: String) -> RString {
    // SAFETY: the result is a copy.
    string_like(ruby, source, &html::mark_roots(unsafe { source.as_slice() }, &attribute))
}

/// Where each `<style>` is, its text, and whether it says `scoped`.
pub fn style_elements(ruby: &Ruby, source: RString) -> Result<RArray, Error> {
    let (bytes, elements) = (copy_bytes(source), ruby.ary_new());
    for tag in html::Tags::new(&bytes).filter(|tag| tag.opens("style")) {
        let text = ruby.str_from_slice(&bytes[tag.text.clone()]);
        let (span, scoped) = (tag.span.start..tag.end, template::is_scoped(&tag));
        let text_span = tag.text.clone();
        elements.push(
            fields!(ruby, { span: span, text: text, text_span: text_span, scoped: scoped }),
        )?;
    }
    Ok(elements)
}

pub fn unescape(ruby: &Ruby, value: RString) -> RString {
    string_like(ruby, value, &html::unescape(&copy_bytes(value)))
}

pub fn end_of_body(source: RString) -> Option<usize> {
    // SAFETY: only searched.
    html::end_of_body(unsafe { source.as_slice() })
}

pub fn links_with(ruby: &Ruby, source: RString, text: RString) -> RArray {
    // SAFETY: only searched.
    let spans = unsafe { html::links_with(source.as_slice(), text.as_slice()) };
    ruby.ary_from_iter(spans)
}
