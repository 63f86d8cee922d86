use magnus::{Error, RHash, RString, Ruby, Symbol, prelude::*};
use scoped_css_core::{Class, Confine, Options, Origin, root_attribute};

use crate::fields::{field, fields, set, symbol};
use crate::values::frozen;
use crate::{errors, string_like, styles};

struct OwnedOrigin {
    name: String,
    text: String,
    stretches: Vec<(usize, usize)>,
}

impl OwnedOrigin {
    fn from(origin: RHash) -> Result<Self, Error> {
        let (name, text) = (field!(origin.name)?, field!(origin.text)?);
        Ok(Self { name, text, stretches: field!(origin.stretches)? })
    }

    fn borrow(&self) -> Origin<'_> {
        Origin { name: &self.name, text: &self.text, stretches: &self.stretches }
    }
}

pub fn confine(ruby: &Ruby, options: RHash) -> Result<Confine, Error> {
    let confine: Option<Symbol> = field!(options.confine)?;
    match confine.map(Symbol::name).transpose()?.as_deref() {
        None => Ok(Confine::No),
        Some("part") => Ok(Confine::ToPart),
        Some("document") => Ok(Confine::ToDocument),
        Some(_) => Err(errors::argument(ruby, "confine is nil, :part or :document")),
    }
}

pub fn compile(ruby: &Ruby, text: RString, saved: RString, options: RHash) -> Result<RHash, Error> {
    // A copy, because class names point into it while Ruby builds the map.
    let source = text.to_string()?;
    let path: Option<String> = field!(options.path)?;
    let addresses: Option<RHash> = field!(options.addresses)?;
    let addresses = addresses.map(RHash::to_vec).transpose()?.unwrap_or_default();
    let origin: Option<RHash> = field!(options.origin)?;
    let origin = origin.map(OwnedOrigin::from).transpose()?;
    let is_frozen = field!(options.frozen)?;
    let options = Options {
        keyframes: field!(options.keyframes)?,
        confine: confine(ruby, options)?,
        long_prefix: field!(options.long_prefix)?,
        deep: field!(options.deep)?,
        path: path.as_deref(),
        addresses: &addresses,
        origin: origin.as_ref().map(OwnedOrigin::borrow),
    };
    // SAFETY: the sheet does not borrow `saved`.
    let sheet = scoped_css_core::compile(&source, unsafe { saved.as_slice() }, options)
        .map_err(|error| errors::from_source(ruby, &error, text))?;

    let fields = fields!(ruby, {
        css: ruby.str_new(&sheet.css),
        styles: styles::hash(ruby, &sheet, is_frozen)?,
        prefix: frozen(ruby, &sheet.prefix),
        id: frozen(ruby, &sheet.id),
        root_attribute: sheet.confined.then(|| root_attribute(&sheet.prefix)),
    });
    // Only where they apply, so that the helper does not pay for them.
    if let Some(layers) = &sheet.layers {
        set(fields, symbol!("layers"), frozen(ruby, layers));
    }
    if let Some(id) = &sheet.written_id {
        set(fields, symbol!("written_id"), frozen(ruby, id));
    }
    if path.is_some() {
        set(fields, symbol!("mark"), frozen(ruby, &root_attribute(&sheet.prefix)));
        set(fields, symbol!("composed"), composed(ruby, &sheet.classes)?);
    }
    Ok(fields)
}

fn composed(ruby: &Ruby, classes: &[Class<'_>]) -> Result<RHash, Error> {
    let map = ruby.hash_new();
    for class in classes.iter().filter(|class| class.composed().next().is_some()) {
        let names = ruby.ary_from_iter(class.composed().map(|name| frozen(ruby, name)));
        names.freeze();
        map.aset(frozen(ruby, &class.name), names)?;
    }
    map.freeze();
    Ok(map)
}

pub fn addresses(text: RString) -> Result<Vec<String>, Error> {
    Ok(scoped_css_core::addresses(&text.to_string()?))
}

/// `css`, and in `inline` the indexes of the sources that it leaves out.
pub fn stylesheet(ruby: &Ruby, sources: Vec<String>) -> Result<RHash, Error> {
    let file = scoped_css_core::stylesheet(&sources);
    Ok(fields!(ruby, { css: file.css, inline: file.inline }))
}

/// Small enough to be an Integer that needs no allocation.
pub fn fingerprint(source: RString, keyframes: bool) -> u64 {
    // SAFETY: only hashed.
    scoped_css_core::fingerprint(unsafe { source.as_slice() }, keyframes) >> 2
}

pub fn without_nonces(ruby: &Ruby, source: RString) -> Option<RString> {
    // SAFETY: the result is a copy.
    scoped_css_core::without_nonces(unsafe { source.as_slice() })
        .map(|bytes| string_like(ruby, source, &bytes))
}
