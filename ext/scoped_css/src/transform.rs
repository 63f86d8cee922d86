//! What the `transform` setting needs of the core.

use magnus::{Error, RArray, RHash, RModule, Ruby, function, prelude::*};
use scoped_css_core::transform;

use crate::fields::fields;

pub fn define(native: RModule) -> Result<(), Error> {
    native.define_singleton_method("style_texts", function!(texts, 1))?;
    native.define_singleton_method("with_style_texts", function!(with_texts, 4))?;
    native.define_singleton_method("tailwind_syntax", function!(tailwind_syntax, 1))
}

fn texts(source: String) -> Vec<String> {
    transform::texts(&source)
}

fn with_texts(
    ruby: &Ruby,
    source: String,
    id: String,
    texts: Vec<String>,
    layer: Option<String>,
) -> Result<RHash, Error> {
    let sheet = transform::with_texts(&source, &id, &texts, layer.as_deref());
    Ok(fields!(ruby, { css: sheet.css, id: sheet.id, layers: sheet.layers }))
}

fn tailwind_syntax(ruby: &Ruby, source: String) -> RArray {
    ruby.ary_from_iter(transform::tailwind_syntax(&source))
}
