//! The functions that take marks out of output. Those that return it give nil if it does not change.

use magnus::{Error, RArray, RModule, RString, function, prelude::*};
use scoped_css_core::marking as core;

use crate::marking::{changed, key_of, marks_in};
use crate::values::overwrite;

pub fn define(native: RModule) -> Result<(), Error> {
    native.define_singleton_method("key_in?", function!(has_key, 2))?;
    native.define_singleton_method("settle", function!(settle, 2))?;
    native.define_singleton_method("settle_other_format", function!(settle_other_format, 2))?;
    native.define_singleton_method("settle_in_place", function!(settle_in_place, 3))?;
    native.define_singleton_method("may_show_html?", function!(may_show_html, 1))?;
    native.define_singleton_method("without_shown_marks", function!(without_shown_marks, 3))
}

fn has_key(html: RString, key: RString) -> Result<bool, Error> {
    // SAFETY: only searched.
    key_of(key).map(|key| key.is_in(unsafe { html.as_slice() }))
}

fn settle(html: RString, key: RString) -> Result<Option<RString>, Error> {
    key_of(key).map(|key| changed(html, |html| core::settle(html, key)))
}

fn settle_other_format(text: RString, key: RString) -> Result<Option<RString>, Error> {
    key_of(key).map(|key| changed(text, |text| core::settle_other_format(text, key)))
}

fn settle_in_place(html: RString, key: RString, dropped: RArray) -> Result<(), Error> {
    let (key, dropped) = (key_of(key)?, marks_in(&dropped)?);
    // SAFETY: the result is a copy.
    let bytes = core::settle_keyed(unsafe { html.as_slice() }, key, &dropped);
    bytes.map_or(Ok(()), |bytes| overwrite(html, 0, &bytes))
}

fn may_show_html(html: RString) -> bool {
    // SAFETY: only searched.
    core::may_show_html(unsafe { html.as_slice() })
}

fn without_shown_marks(
    html: RString,
    key: RString,
    marks: RArray,
) -> Result<Option<RString>, Error> {
    let (key, marks) = (key_of(key)?, marks_in(&marks)?);
    Ok(changed(html, |html| core::without_shown_marks(html, key, &marks)))
}
