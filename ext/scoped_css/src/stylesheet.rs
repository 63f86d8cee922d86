//! Ordering and joining the sheets of the one stylesheet.

use std::collections::HashMap;

use magnus::{Error, RArray, RHash, RModule, RString, Ruby, TryConvert, function, prelude::*};
use scoped_css_core::order;
use scoped_css_core::stylesheet::ties::{Page, SheetOnPage};
use scoped_css_core::stylesheet::{self, Part};

use crate::errors;
use crate::fields::fields;

/// A sheet with its source map, ready to be joined. Ruby only carries it from `compile` to `stylesheet`.
#[magnus::wrap(class = "ScopedCss::Native::MappedCss", free_immediately)]
pub struct MappedCss(pub Part);

pub fn define(ruby: &Ruby, native: RModule) -> Result<(), Error> {
    native.define_class("MappedCss", ruby.class_object())?;
    native.define_singleton_method("stylesheet", function!(join, 1))?;
    native.define_singleton_method("ties", function!(ties, 2))?;
    native.define_singleton_method("children_first", function!(children_first, 1))
}

/// Each source is a string or a `MappedCss`. Gives `css`, and in `inline` the indexes of the sources
/// that it leaves out.
fn join(ruby: &Ruby, sources: RArray) -> Result<RHash, Error> {
    // A `MappedCss` is outside Ruby's heap, and the caller's array keeps it alive.
    let (mut mapped, mut plain) = (Vec::new(), Vec::new());
    for source in sources {
        let is_text = source.is_kind_of(ruby.class_string());
        let text = if is_text { String::try_convert(source)? } else { String::new() };
        plain.push(Part::of(text.as_str()));
        mapped.push((!is_text).then(|| <&MappedCss>::try_convert(source)).transpose()?);
    }
    let file =
        stylesheet::join(mapped.iter().zip(&plain).map(|(it, plain)| it.map_or(plain, |it| &it.0)));
    Ok(fields!(ruby, { css: file.css, inline: file.inline }))
}

/// Every index of `children`, each after those that it lists.
fn children_first(ruby: &Ruby, children: Vec<Vec<usize>>) -> Result<Vec<usize>, Error> {
    if children.iter().flatten().any(|&child| child >= children.len()) {
        return Err(errors::argument(ruby, "a child is an index into the same list"));
    }
    Ok(order::children_first(0..children.len(), &children))
}

/// For each pair of sheets' CSS, a property that only their order decides in `html`, or nil.
fn ties(ruby: &Ruby, html: RString, pairs: Vec<(String, String)>) -> RArray {
    // SAFETY: copied at once.
    let html = unsafe { html.as_slice() }.to_vec();
    let (page, mut sheets) = (Page::new(&html), HashMap::new());
    for css in pairs.iter().flat_map(|(first, second)| [first, second]) {
        sheets.entry(css).or_insert_with(|| SheetOnPage::new(css, &page));
    }
    ruby.ary_from_iter(
        pairs.iter().map(|(first, second)| sheets.get(first)?.tie_with(sheets.get(second)?)),
    )
}
