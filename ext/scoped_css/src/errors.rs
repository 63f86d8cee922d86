//! The core's errors as the classes that lib/scoped_css/errors.rb declares.

use magnus::{Error, Exception, ExceptionClass, RModule, RString, Ruby, TryConvert, prelude::*};
use scoped_css_core::attributes::AttributeError;

pub fn from_source(ruby: &Ruby, error: &scoped_css_core::Error, source: RString) -> Error {
    exception(ruby, error, source).map_or_else(|failure| failure, Error::from)
}

pub fn exception(
    ruby: &Ruby,
    error: &scoped_css_core::Error,
    source: RString,
) -> Result<Exception, Error> {
    let name = match &error.kind {
        kind if kind.is_limit() => "LimitError",
        kind if kind.is_in_markup() => "TemplateError",
        _ => "CssError",
    };
    let class: ExceptionClass = constant(ruby, name)?;
    let arguments = (class, error.kind.to_string(), source, error.offset);
    constant::<RModule>(ruby, "Native::Location")?.funcall("error", arguments)
}

pub fn from_attribute(ruby: &Ruby, error: &AttributeError) -> Error {
    let name = match error {
        AttributeError::InvalidName(_) => "AttributeError",
        AttributeError::NestedTooDeep => "LimitError",
    };
    constant::<ExceptionClass>(ruby, name)
        .map_or_else(|failure| failure, |class| Error::new(class, error.to_string()))
}

pub fn argument(ruby: &Ruby, message: &'static str) -> Error {
    Error::new(ruby.exception_arg_error(), message)
}

/// Through Ruby's `const_get`, which also finds private constants.
pub fn constant<T: TryConvert>(ruby: &Ruby, name: &str) -> Result<T, Error> {
    ruby.class_object().const_get::<_, RModule>("ScopedCss")?.funcall("const_get", (name,))
}
