use magnus::{Error, RHash, RString, Ruby, Symbol};
use scoped_css_core::{Confine, Options, root_attribute};

use crate::{copy_bytes, errors, string_like};

/// The CSS, the class map, the prefix, the id, and the attribute for top-level elements if any
/// selector needs it.
type Compiled = (RString, RHash, RString, RString, Option<String>);

pub fn compile(
    ruby: &Ruby,
    text: RString,
    saved: RString,
    keyframes: bool,
    confine: Option<Symbol>,
    long_prefix: bool,
) -> Result<Compiled, Error> {
    let confine = match confine.map(Symbol::name).transpose()?.as_deref() {
        None => Confine::No,
        Some("part") => Confine::ToPart,
        Some("document") => Confine::ToDocument,
        Some(_) => return Err(errors::argument(ruby, "confine is nil, :part or :document")),
    };
    // A copy, because class names point into it while Ruby builds the map.
    let source = text.to_string()?;
    let options = Options { keyframes, confine, long_prefix };
    // SAFETY: the sheet does not borrow `saved`.
    let sheet = scoped_css_core::compile(&source, unsafe { saved.as_slice() }, options)
        .map_err(|error| errors::from_source(ruby, &error, text))?;

    let styles = ruby.hash_new();
    let mut value = String::new();
    for class in &sheet.classes {
        value.clear();
        class.write_value(&sheet.prefix, &mut value);
        styles.aset(ruby.to_symbol(&*class.name), frozen(ruby, &value))?;
    }
    let root = sheet.confined.then(|| root_attribute(&sheet.prefix));
    Ok((
        ruby.str_new(&sheet.css),
        styles,
        frozen(ruby, &sheet.prefix),
        frozen(ruby, &sheet.id),
        root,
    ))
}

pub fn without_nonces(ruby: &Ruby, source: RString) -> Option<RString> {
    scoped_css_core::without_nonces(&copy_bytes(source))
        .map(|bytes| string_like(ruby, source, &bytes))
}

fn frozen(ruby: &Ruby, text: &str) -> RString {
    let string = ruby.str_new(text);
    magnus::value::ReprValue::freeze(string);
    string
}
