use magnus::encoding::{Coderange, EncodingCapable};
use magnus::r_hash::ForEach;
use magnus::value::Qtrue;
use magnus::{
    Error, Fixnum, Integer, RArray, RHash, RModule, RRegexp, RString, Ruby, Symbol, Value,
    prelude::*,
};
use scoped_css_core::attributes::{self, AttributeError, Input, Merged, MergedValue, Shape};

use crate::errors;
use crate::values::{is_html_safe, is_set, text_of};

/// Appends to `html`, which saves Ruby two strings.
pub fn write(arguments: RArray, html: RString) -> Result<RString, Error> {
    let text = attributes::write(Argument(arguments.as_value())).map_err(|Failure(error)| error)?;
    html.check_frozen()?;
    // A value may hold invalid UTF-8, which passes through as it does in Rails.
    html.cat(text);
    Ok(html)
}

pub fn merge(ruby: &Ruby, arguments: RArray) -> Result<RHash, Error> {
    let merged = Merged::of(Argument(arguments.as_value())).map_err(|Failure(error)| error)?;
    let hash = ruby.hash_new();
    for (name, value) in merged.pairs() {
        let name = ruby.to_symbol(String::from_utf8_lossy(name));
        match value {
            MergedValue::On => hash.aset(name, true)?,
            MergedValue::Text(text) => {
                hash.aset(name, ruby.enc_str_new(text, ruby.utf8_encoding()))?
            }
        }
    }
    Ok(hash)
}

#[derive(Clone, Copy)]
struct Argument(Value);

struct Failure(Error);

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self(error)
    }
}

impl From<AttributeError> for Failure {
    fn from(error: AttributeError) -> Self {
        // SAFETY: only `write` gets here, on Ruby's thread.
        Self(errors::from_attribute(&unsafe { Ruby::get_unchecked() }, &error))
    }
}

impl Argument {
    fn to_string(self) -> Result<RString, Error> {
        let method = || if RRegexp::from_value(self.0).is_some() { "source" } else { "to_s" };
        text_of(self.0).map_or_else(|| self.0.funcall(method(), ()), Ok)
    }

    /// Rails prints a BigDecimal in `data:` as it is, not as a JSON string.
    fn is_big_decimal(self) -> bool {
        // SAFETY: compared at once.
        Integer::from_value(self.0).is_none() && unsafe { self.0.classname() } == "BigDecimal"
    }
}

impl Input for Argument {
    type Error = Failure;

    #[inline]
    fn shape(self) -> Result<Shape, Failure> {
        let value = self.0;
        Ok(if RString::from_value(value).is_some() || Symbol::from_value(value).is_some() {
            Shape::Text
        } else if RHash::from_value(value).is_some() {
            Shape::Map
        } else if value.is_nil() {
            Shape::Nil
        } else if !value.to_bool() || Qtrue::from_value(value).is_some() {
            Shape::Bool(value.to_bool())
        } else if RArray::from_value(value).is_some() {
            Shape::List
        } else if Integer::from_value(value).is_some() || self.is_big_decimal() {
            Shape::Text
        } else if value.respond_to("to_hash", false)? {
            Shape::Map
        } else if is_set(value)? {
            Shape::List
        } else {
            Shape::Other
        })
    }

    #[inline]
    fn with_text<T>(self, read: impl FnOnce(&[u8], bool) -> T) -> Result<T, Failure> {
        if let Some(number) = Fixnum::from_value(self.0) {
            return Ok(read(number.to_i64().to_string().as_bytes(), false));
        }
        let ruby = Ruby::get_with(self.0);
        let mut string = self.to_string()?;
        let is_html = is_html_safe(string)?;
        if string.enc_coderange() != Coderange::SevenBit && string.enc_get() != ruby.utf8_encindex()
        {
            let encodings: RModule = errors::constant(&ruby, "Native::Encodings")?;
            string = encodings.funcall("to_utf8", (string,))?;
        }
        // SAFETY: `read` is the core's, and does not call Ruby.
        Ok(read(unsafe { string.as_slice() }, is_html))
    }

    fn to_json(self) -> Result<Self, Failure> {
        Ok(Self(self.0.funcall("to_json", ())?))
    }

    fn each_item(self, visit: &mut dyn FnMut(Self) -> Result<(), Failure>) -> Result<(), Failure> {
        let array = RArray::from_value(self.0).map_or_else(|| self.0.funcall("to_a", ()), Ok)?;
        (0..array.len()).try_for_each(|index| visit(Self(array.entry(index as isize)?)))
    }

    fn each_pair(
        self,
        visit: &mut dyn FnMut(Self, Self) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let hash = RHash::from_value(self.0).map_or_else(|| RHash::try_convert(self.0), Ok)?;
        Ok(hash.foreach(|key: Value, value: Value| {
            visit(Self(key), Self(value))
                .map(|()| ForEach::Continue)
                .map_err(|Failure(error)| error)
        })?)
    }
}
