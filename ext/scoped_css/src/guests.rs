//! The functions that write the marks for `:slotted()` and `:child()`. Those that return HTML give nil
//! if it does not change.

use magnus::{Error, RArray, RModule, RString, function, prelude::*};
use scoped_css_core::marking as core;

use crate::copy_bytes;
use crate::marking::{changed, key_of, marks_in};
use crate::values::overwrite;

pub fn define(native: RModule) -> Result<(), Error> {
    native.define_singleton_method("mark_children", function!(mark_children, 4))?;
    native.define_singleton_method("mark_children_from", function!(mark_children_from, 5))?;
    native.define_singleton_method("mark_slotted", function!(mark_slotted, 5))
}

fn mark_children(
    html: RString,
    marks: RArray,
    caller: RArray,
    key: RString,
) -> Result<Option<RString>, Error> {
    let (marks, caller, key) = (marks_in(&marks)?, marks_in(&caller)?, key_of(key)?);
    Ok(changed(html, |html| core::mark_children(html, &marks, &caller, key)))
}

/// For a child that has appended its HTML to `buffer`, from the byte at `start` on.
fn mark_children_from(
    buffer: RString,
    start: usize,
    marks: RArray,
    caller: RArray,
    key: RString,
) -> Result<(), Error> {
    let (marks, caller, key) = (marks_in(&marks)?, marks_in(&caller)?, key_of(key)?);
    // SAFETY: the result is a copy.
    let html = unsafe { buffer.as_slice() }.get(start..);
    let bytes = html.and_then(|html| core::mark_children(html, &marks, &caller, key));
    bytes.map_or(Ok(()), |bytes| overwrite(buffer, start, &bytes))
}

fn mark_slotted(
    html: RString,
    marks: RArray,
    caller: RArray,
    others: RArray,
    key: RString,
) -> Result<Option<RString>, Error> {
    let (marks, caller, key) = (marks_in(&marks)?, marks_in(&caller)?, key_of(key)?);
    let others = (0..others.len()).map(|at| others.entry(at as isize).map(copy_bytes));
    let others = others.collect::<Result<Vec<_>, _>>()?;
    Ok(changed(html, |html| core::mark_slotted(html, &marks, &caller, &others, key)))
}
