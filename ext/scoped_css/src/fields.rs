//! Values cross the binding in hashes, by the names that the core's fields have.
//!
//! The hashes are the gem's own and their keys are symbols, so reading and filling them cannot
//! raise. Magnus would guard each step, which shows in the time to compile a small sheet.

use magnus::rb_sys::{AsRawValue, FromRawValue};
use magnus::value::{IntoId, OpaqueId};
use magnus::{Error, IntoValue, RHash, Ruby, StaticSymbol, TryConvert, Value};

/// A symbol that is looked up once for the process.
macro_rules! symbol {
    ($name:expr) => {{
        static ID: magnus::value::LazyId = magnus::value::LazyId::new($name);
        *ID
    }};
}

/// `field!(hash.name)` converts the value, or nil if there is none.
macro_rules! field {
    ($hash:ident . $name:ident) => {
        $crate::fields::get($hash, $crate::fields::symbol!(stringify!($name)))
    };
}

/// `fields!(ruby, { name: value })` makes a hash.
macro_rules! fields {
    ($ruby:expr, { $($name:ident : $value:expr),* $(,)? }) => {{
        let hash = $ruby.hash_new();
        $($crate::fields::set(hash, $crate::fields::symbol!(stringify!($name)), $value);)*
        hash
    }};
}

pub(crate) use {field, fields, symbol};

pub fn get<T: TryConvert>(hash: RHash, name: OpaqueId) -> Result<T, Error> {
    let key = raw_symbol(&Ruby::get_with(hash), name);
    // SAFETY: it gives a value or nil, and does not raise.
    T::try_convert(unsafe { Value::from_raw(rb_sys::rb_hash_lookup(hash.as_raw(), key)) })
}

/// For a hash that was just made, and so is not frozen.
pub fn set(hash: RHash, name: OpaqueId, value: impl IntoValue) {
    let ruby = Ruby::get_with(hash);
    let (key, value) = (raw_symbol(&ruby, name), value.into_value_with(&ruby));
    // SAFETY: it does not raise.
    unsafe { rb_sys::rb_hash_aset(hash.as_raw(), key, value.as_raw()) };
}

pub fn raw_symbol(ruby: &Ruby, name: OpaqueId) -> rb_sys::VALUE {
    StaticSymbol::from(name.into_id_with(ruby)).as_raw()
}
