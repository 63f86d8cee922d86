//! The attributes of `splat_attributes` as names and values, for a tag helper to write. They are
//! read back from the written text, so the two forms cannot come to differ.

use std::borrow::Cow;

use super::{Input, Result, names};
use crate::html::{Attributes, unescape};

pub struct Merged(Vec<u8>);

pub enum MergedValue<'a> {
    On,
    /// The value's text, with no HTML escapes.
    Text(Cow<'a, [u8]>),
}

impl Merged {
    pub fn of<I: Input>(arguments: I) -> Result<Self, I> {
        super::write(arguments).map(Self)
    }

    /// A bare name that is not a boolean attribute has the empty value, as it does in a browser:
    /// Rails would write `download: true` as a file named "true".
    pub fn pairs(&self) -> impl Iterator<Item = (&[u8], MergedValue<'_>)> {
        Attributes::new(&self.0, 0).map(|attribute| {
            let is_on = !attribute.is_quoted && names::is_boolean(attribute.name);
            let text = || MergedValue::Text(unescape(attribute.value));
            (attribute.name, if is_on { MergedValue::On } else { text() })
        })
    }
}
