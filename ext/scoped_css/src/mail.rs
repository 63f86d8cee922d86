use magnus::{RString, Ruby};
use scoped_css_core::{compile, mail};

use crate::{copy_bytes, string_like};

pub fn without_layer(ruby: &Ruby, html: RString) -> Option<RString> {
    compile::without_layer(&copy_bytes(html)).map(|plain| string_like(ruby, html, &plain))
}

pub fn before_inlining(ruby: &Ruby, html: RString) -> Option<RString> {
    mail::before_inlining(&copy_bytes(html)).map(|ready| string_like(ruby, html, &ready))
}

pub fn after_inlining(ruby: &Ruby, inlined: RString, original: RString) -> RString {
    string_like(ruby, inlined, &mail::after_inlining(&copy_bytes(inlined), &copy_bytes(original)))
}

pub fn flat_css(ruby: &Ruby, css: RString) -> Option<RString> {
    let flat = mail::flat(str::from_utf8(&copy_bytes(css)).ok()?)?;
    Some(string_like(ruby, css, flat.as_bytes()))
}
