use magnus::{Error, RArray, RHash, RString, Ruby, Symbol, prelude::*};
use scoped_css_core::compile::{self as core, Class, Extent, Options, OriginalFile, Scoping};
use scoped_css_core::stylesheet::Part;
use scoped_css_core::{prefixing, root_attribute};

use crate::fields::{field, fields, set, symbol};
use crate::stylesheet::MappedCss;
use crate::values::frozen;
use crate::{errors, string_like, styles};

struct OwnedFile {
    name: String,
    text: String,
    stretches: Vec<(usize, usize)>,
}

impl OwnedFile {
    fn from(file: RHash) -> Result<Self, Error> {
        let (name, text) = (field!(file.name)?, field!(file.text)?);
        Ok(Self { name, text, stretches: field!(file.stretches)? })
    }

    fn borrow(&self) -> OriginalFile<'_> {
        OriginalFile { name: &self.name, text: &self.text, stretches: &self.stretches }
    }
}

pub fn scoping_name(ruby: &Ruby, scoping: Scoping) -> Symbol {
    ruby.to_symbol(if scoping == Scoping::Attribute { "attribute" } else { "prefix" })
}

/// The options that decide how CSS is read. `path` is the hash's `:path`, which the caller keeps
/// alive because the options borrow it.
pub fn reading<'a>(
    ruby: &Ruby,
    options: RHash,
    path: Option<&'a str>,
) -> Result<Options<'a>, Error> {
    let confine: Option<Symbol> = field!(options.confine)?;
    let confine = match confine.map(Symbol::name).transpose()?.as_deref() {
        None => Extent::Unlimited,
        Some("part") => Extent::Part,
        Some("document") => Extent::Document,
        Some(_) => return Err(errors::argument(ruby, "confine is nil, :part or :document")),
    };
    Ok(Options {
        confine,
        deep: field!(options.deep)?,
        path,
        keyframes: true,
        ..Options::default()
    })
}

/// Placing an error reads the source up to there, so only the first `limit` are given.
pub fn errors(ruby: &Ruby, css: RString, options: RHash, limit: usize) -> Result<RArray, Error> {
    let path: Option<String> = field!(options.path)?;
    let found = core::errors(&css.to_string()?, reading(ruby, options, path.as_deref())?);
    ruby.ary_try_from_iter(found.iter().take(limit).map(|it| errors::exception(ruby, it, css)))
}

pub fn compile(ruby: &Ruby, text: RString, saved: RString, options: RHash) -> Result<RHash, Error> {
    // A copy, because class names point into it while Ruby builds the map.
    let source = text.to_string()?;
    let path: Option<String> = field!(options.path)?;
    let layer: Option<String> = field!(options.layer)?;
    let addresses: Option<RHash> = field!(options.addresses)?;
    let addresses = addresses.map(RHash::to_vec).transpose()?.unwrap_or_default();
    let lent: Option<RHash> = field!(options.lent_keyframes)?;
    let lent = lent.map(RHash::to_vec).transpose()?.unwrap_or_default();
    let file: Option<RHash> = field!(options.original_file)?;
    let file = file.map(OwnedFile::from).transpose()?;
    let is_frozen = field!(options.frozen)?;
    let options = Options {
        keyframes: field!(options.keyframes)?,
        long_prefix: field!(options.long_prefix)?,
        addresses: &addresses,
        lent_keyframes: &lent,
        layer: layer.as_deref(),
        original_file: file.as_ref().map(OwnedFile::borrow),
        ..reading(ruby, options, path.as_deref())?
    };
    // SAFETY: the sheet does not borrow `saved`.
    let sheet = core::compile(&source, unsafe { saved.as_slice() }, options)
        .map_err(|error| errors::from_source(ruby, &error, text))?;

    let fields = fields!(ruby, {
        css: ruby.str_new(&sheet.css),
        styles: styles::hash(ruby, &sheet, is_frozen)?,
        prefix: frozen(ruby, &sheet.prefix),
        id: frozen(ruby, &sheet.id),
        root_attribute: sheet.confined.then(|| root_attribute(&sheet.prefix)),
    });
    // These fields are set only where they apply, so that the helper does not pay for them.
    if let Some(layers) = &sheet.layers {
        set(fields, symbol!("layers"), frozen(ruby, layers));
    }
    if let Some(id) = &sheet.written_id {
        set(fields, symbol!("written_id"), frozen(ruby, id));
    }
    if sheet.facts.has_slotted {
        set(fields, symbol!("slotted"), true);
    }
    if sheet.facts.has_child {
        set(fields, symbol!("child"), true);
    }
    if sheet.reaches_others() {
        set(fields, symbol!("reaches"), true);
    }
    if !sheet.follows.is_empty() {
        set(fields, symbol!("follows"), frozen_list(ruby, sheet.follows.iter().copied()));
    }
    if sheet.scoping == Scoping::Attribute {
        set(fields, symbol!("mark"), frozen(ruby, &root_attribute(&sheet.prefix)));
        set(fields, symbol!("composed"), composed(ruby, &sheet.classes)?);
    }
    if let Some(mapped) = sheet.mapped {
        set(fields, symbol!("mapped"), MappedCss(Part::of(&mapped)));
    }
    Ok(fields)
}

pub fn facts(ruby: &Ruby, text: RString) -> Result<RHash, Error> {
    let facts = core::facts(&text.to_string()?);
    Ok(fields!(ruby, { has_global: facts.has_global }))
}

fn frozen_list<'a>(ruby: &Ruby, texts: impl Iterator<Item = &'a str>) -> RArray {
    let list = ruby.ary_from_iter(texts.map(|text| frozen(ruby, text)));
    list.freeze();
    list
}

fn composed(ruby: &Ruby, classes: &[Class<'_>]) -> Result<RHash, Error> {
    let map = ruby.hash_new();
    for class in classes.iter().filter(|class| class.composed().next().is_some()) {
        map.aset(frozen(ruby, &class.name), frozen_list(ruby, class.composed()))?;
    }
    map.freeze();
    Ok(map)
}

pub fn addresses(text: RString) -> Result<Vec<String>, Error> {
    Ok(core::addresses(&text.to_string()?))
}

pub fn keyframes(text: RString) -> Result<(Vec<String>, Vec<String>), Error> {
    Ok(core::keyframes(&text.to_string()?))
}

pub fn is_layer_name(name: RString) -> bool {
    name.to_string().is_ok_and(|name| core::is_layer_name(&name))
}

pub fn is_attribute_prefix(prefix: String) -> bool {
    scoped_css_core::is_attribute_prefix(prefix.as_bytes())
}

/// Small enough to be an Integer that needs no allocation.
pub fn fingerprint(source: RString, keyframes: bool) -> u64 {
    // SAFETY: only hashed.
    prefixing::fingerprint(unsafe { source.as_slice() }, keyframes) >> 2
}

pub fn without_nonces(ruby: &Ruby, source: RString) -> Option<RString> {
    // SAFETY: the result is a copy.
    scoped_css_core::without_nonces(unsafe { source.as_slice() })
        .map(|bytes| string_like(ruby, source, &bytes))
}
