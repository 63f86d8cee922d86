//! The core's errors as the classes that lib/scoped_css/errors.rb declares.

use magnus::{Error, Exception, ExceptionClass, RModule, RString, Ruby, prelude::*};
use scoped_css_core::attributes::AttributeError;

pub fn from_source(ruby: &Ruby, error: &scoped_css_core::Error, source: RString) -> Error {
    let located = class(ruby, if error.kind.is_limit() { "LimitError" } else { "CssError" })
        .and_then(|class| {
            class.funcall::<_, _, Exception>("at", (error.kind.to_string(), source, error.offset))
        });
    located.map_or_else(|failure| failure, Error::from)
}

pub fn from_attribute(ruby: &Ruby, error: &AttributeError) -> Error {
    let name = match error {
        AttributeError::InvalidName(_) => "AttributeError",
        AttributeError::NestedTooDeep => "LimitError",
    };
    class(ruby, name).map_or_else(|failure| failure, |class| Error::new(class, error.to_string()))
}

pub fn argument(ruby: &Ruby, message: &'static str) -> Error {
    Error::new(ruby.exception_arg_error(), message)
}

pub fn gem_module(ruby: &Ruby) -> Result<RModule, Error> {
    ruby.class_object().const_get("ScopedCss")
}

fn class(ruby: &Ruby, name: &str) -> Result<ExceptionClass, Error> {
    gem_module(ruby)?.const_get(name)
}
