//! A sheet's classes as the `styles` hash.

use magnus::rb_sys::{AsRawValue, FromRawValue};
use magnus::value::Lazy;
use magnus::{Error, RArray, RHash, Ruby, Symbol, Value};
use scoped_css_core::compile::Sheet;
use scoped_css_core::prefixing::fingerprint;

use crate::values::{frozen, text_of};

const SLOTS: usize = 512;
/// A sheet with more classes than this does not use `RECENT`, since it would only push other
/// sheets' names out.
const MAX_REMEMBERED_CLASSES: usize = SLOTS / 4;

/// The symbols of recent class names. CSS with ERB in it is compiled again and again with the same
/// names, and Ruby's own table of symbols takes several times as long to find one.
static RECENT: Lazy<RArray> = Lazy::new(|ruby| ruby.ary_new_capa(SLOTS));

pub fn hash(ruby: &Ruby, sheet: &Sheet<'_>, are_frozen: bool) -> Result<RHash, Error> {
    let (styles, mut text) = (ruby.hash_new(), String::new());
    let is_small = sheet.classes.len() <= MAX_REMEMBERED_CLASSES;
    for class in &sheet.classes {
        text.clear();
        sheet.write_value(class, &mut text);
        let name = if is_small { recent(ruby, &class.name)? } else { symbol(ruby, &class.name) };
        let value = if are_frozen { frozen(ruby, &text) } else { ruby.str_new(&text) };
        // SAFETY: a new hash takes a symbol without raising, so `aset`'s guard would only cost.
        unsafe { rb_sys::rb_hash_aset(styles.as_raw(), name.as_raw(), value.as_raw()) };
    }
    Ok(styles)
}

fn recent(ruby: &Ruby, name: &str) -> Result<Symbol, Error> {
    let slot = (fingerprint(name.as_bytes(), false) as usize % SLOTS) as isize;
    let symbols = ruby.get_inner(&RECENT);
    let kept: Value = symbols.entry(slot)?;
    // SAFETY: only compared.
    let is_same = text_of(kept).is_some_and(|text| unsafe { text.as_slice() } == name.as_bytes());
    if let Some(symbol) = Symbol::from_value(kept).filter(|_| is_same) {
        return Ok(symbol);
    }
    let symbol = symbol(ruby, name);
    symbols.store(slot, symbol).map(|()| symbol)
}

/// A symbol that Ruby's garbage collector can free. Looking it up first saves a string for a name
/// that was seen before.
fn symbol(ruby: &Ruby, name: &str) -> Symbol {
    // SAFETY: the name is valid UTF-8, so this cannot raise. It gives a symbol or nil.
    let known = unsafe {
        Value::from_raw(rb_sys::rb_check_symbol_cstr(
            name.as_ptr().cast(),
            name.len() as _,
            rb_sys::rb_utf8_encoding(),
        ))
    };
    Symbol::from_value(known).unwrap_or_else(|| ruby.to_symbol(name))
}
