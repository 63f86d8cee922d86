use std::fmt;

use crate::limits::MAX_DEPTH;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Nil,
    Bool(bool),
    /// A string, or another value that is written as text and not as JSON, even under `data:`.
    Text,
    List,
    Map,
    Other,
}

/// A value of the host language. It is read in place, because a copy would cost more than the
/// writing does.
pub trait Input: Copy {
    type Error: From<AttributeError>;

    fn shape(self) -> Result<Shape, Self::Error>;

    /// Calls `read` with the value as UTF-8 text, and with whether that text is HTML-safe.
    fn with_text<T>(self, read: impl FnOnce(&[u8], bool) -> T) -> Result<T, Self::Error>;

    fn to_json(self) -> Result<Self, Self::Error>;

    fn each_item(
        self,
        visit: &mut dyn FnMut(Self) -> Result<(), Self::Error>,
    ) -> Result<(), Self::Error>;

    fn each_pair(
        self,
        visit: &mut dyn FnMut(Self, Self) -> Result<(), Self::Error>,
    ) -> Result<(), Self::Error>;
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum AttributeError {
    InvalidName(String),
    NestedTooDeep,
}

impl fmt::Display for AttributeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::InvalidName(name) => write!(
                f,
                "{name:?} cannot be an attribute's name. Use a name that is not empty and has \
                 no whitespace, control characters, quotes, <, >, / or ="
            ),
            Self::NestedTooDeep => write!(
                f,
                "a hash or array contains itself, or is nested deeper than the limit of \
                 {MAX_DEPTH} levels. Pass a flatter copy"
            ),
        }
    }
}
