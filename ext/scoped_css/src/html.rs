use magnus::{RString, Ruby};
use scoped_css_core::html;

use crate::{copy_bytes, string_like};

pub fn mark_roots(ruby: &Ruby, source: RString, attribute: String) -> RString {
    // SAFETY: the result is a copy.
    string_like(ruby, source, &html::mark_roots(unsafe { source.as_slice() }, &attribute))
}

pub fn unescape(ruby: &Ruby, value: RString) -> RString {
    string_like(ruby, value, &html::unescape(&copy_bytes(value)))
}
