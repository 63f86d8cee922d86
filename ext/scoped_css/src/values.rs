//! Reads and writes Ruby's values with as few calls into Ruby as can be.

use magnus::rb_sys::{AsRawId, AsRawValue, FromRawValue, protect};
use magnus::value::{IntoId, LazyId};
use magnus::{Error, RString, Ruby, Symbol, Value, prelude::*};

use crate::fields::symbol;

static HTML_SAFE: LazyId = LazyId::new("html_safe?");

/// A string itself, or a symbol's name.
#[inline]
pub fn text_of(value: Value) -> Option<RString> {
    // SAFETY: it is a symbol, so this cannot raise. Unlike `to_s` it allocates nothing.
    let name = |symbol: Symbol| unsafe { Value::from_raw(rb_sys::rb_sym2str(symbol.as_raw())) };
    RString::from_value(value).or_else(|| RString::from_value(name(Symbol::from_value(value)?)))
}

pub fn frozen(ruby: &Ruby, text: &str) -> RString {
    let string = ruby.str_new(text);
    string.freeze();
    string
}

#[inline]
pub fn is_html_safe(text: RString) -> Result<bool, Error> {
    let is_plain = text.class().as_raw() == Ruby::get_with(text).class_string().as_raw();
    Ok(!is_plain && text.check_funcall(*HTML_SAFE, ()).transpose()?.unwrap_or(false))
}

/// Only the value's class is looked at, since a proxy may load a record when it is asked anything.
pub fn is_set(value: Value) -> Result<bool, Error> {
    Ok(value.is_kind_of(set_class(value)?))
}

/// `proof` is any value, which shows that this is Ruby's thread.
pub fn set_class(proof: Value) -> Result<magnus::RClass, Error> {
    Ruby::get_with(proof).class_object().const_get(symbol!("Set"))
}

/// The string in an output buffer. From Rails 7.1 on, a buffer is not a string itself.
pub fn buffer_text(buffer: Value) -> Option<RString> {
    RString::from_value(buffer).or_else(|| {
        let name = symbol!("@raw_buffer").into_id_with(&Ruby::get_with(buffer));
        // SAFETY: reading an instance variable neither raises nor allocates.
        RString::from_value(unsafe {
            Value::from_raw(rb_sys::rb_attr_get(buffer.as_raw(), name.as_raw()))
        })
    })
}

/// Gives a string other bytes from `start` on, in the memory that it has. A `SafeBuffer` stays
/// safe, where its own `replace` would escape them.
pub fn overwrite(text: RString, start: usize, bytes: &[u8]) -> Result<(), Error> {
    let (string, start) = (text.as_raw(), start.min(text.len()));
    let length = start + bytes.len();
    let more = if length <= text.capacity() { 0 } else { length - text.len() };
    // SAFETY: the first call raises, or leaves the string with room of its own for `bytes`.
    let copy = || unsafe {
        rb_sys::rb_str_modify_expand(string, more as _);
        rb_sys::RSTRING_PTR(string)
            .cast_mut()
            .add(start)
            .copy_from(bytes.as_ptr().cast(), bytes.len());
        rb_sys::rb_str_set_len(string, length as _);
        string
    };
    protect(copy).map(drop)
}
