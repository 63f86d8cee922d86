//! `Native::Mark`, and the functions that stamp HTML. Those that may change the HTML return nil if
//! they do not.

use magnus::r_hash::ForEach;
use magnus::typed_data::Obj;
use magnus::{
    Error, RArray, RClass, RHash, RModule, RObject, RString, Ruby, Value, function, method,
    prelude::*,
};
use scoped_css_core::limits::{MAX_ARGUMENT_DEPTH, MAX_ARGUMENT_ENTRIES};
use scoped_css_core::marking::{self as core, Key, Keying, Writer};

use crate::fields::symbol;
use crate::values::{buffer_text, overwrite};
use crate::{copy_bytes, string_like};

pub fn define(ruby: &Ruby, native: RModule) -> Result<(), Error> {
    native.const_set("BLANK_MARK", core::BLANK)?;
    native.const_set("MAX_ARGUMENT_DEPTH", MAX_ARGUMENT_DEPTH)?;
    native.const_set("MAX_ARGUMENT_ENTRIES", MAX_ARGUMENT_ENTRIES)?;
    native.define_singleton_method("start_tag?", function!(has_start_tag, 1))?;
    native.define_singleton_method("complete_length", function!(complete_length, 1))?;
    native.define_singleton_method("marked_prefixes", function!(marked_prefixes, 1))?;
    native.define_singleton_method("stamp", function!(stamp, 6))?;
    native.define_singleton_method("stamp_in_place", function!(stamp_in_place, 5))?;
    native.define_singleton_method("stamp_turns", function!(stamp_turns, 4))?;
    native.define_singleton_method("owns_any?", function!(owns_any, 2))?;
    native.define_singleton_method("detach", function!(detach, 2))?;
    native.define_singleton_method("attach", function!(attach, 2))?;
    native.define_singleton_method("with_values", function!(with_values, 1))?;
    native.define_singleton_method("with_stored_blanks", function!(with_stored_blanks, 1))?;
    native.define_singleton_method("from_storage", function!(from_storage, 3))?;
    let mark = native.define_class("Mark", ruby.class_object())?;
    mark.undef_default_alloc_func();
    mark.define_singleton_method("new", method!(Mark::new, 3))?;
    mark.define_method("class?", method!(Mark::has_class, 1))
}

#[magnus::wrap(class = "ScopedCss::Native::Mark", free_immediately, wb_protected)]
struct Mark(core::Mark);

impl Mark {
    fn new(
        ruby: &Ruby,
        class: RClass,
        attribute: String,
        classes: Vec<String>,
        composed: RHash,
    ) -> Result<Obj<Self>, Error> {
        let classes = classes.into_iter().map(String::into_bytes).collect();
        let mut mark = core::Mark { attribute, classes, composed: Default::default() };
        composed.foreach(|class: String, added: Vec<String>| {
            let added = added.into_iter().map(String::into_bytes).collect();
            mark.composed.insert(class.into_bytes(), added);
            Ok(ForEach::Continue)
        })?;
        Ok(ruby.obj_wrap_as(Self(mark), class))
    }

    fn has_class(&self, name: RString) -> bool {
        // SAFETY: only looked up.
        self.0.classes.contains(unsafe { name.as_slice() })
    }
}

/// The array keeps its marks alive, so they are borrowed from it.
pub fn marks_in(marks: &RArray) -> Result<Vec<&core::Mark>, Error> {
    (0..marks.len()).map(|at| marks.entry::<&Mark>(at as isize).map(|mark| &mark.0)).collect()
}

/// `passed` has the classes for each of its marks.
fn writer<'a>(marks: Option<&'a RArray>, passed: Option<&'a RHash>) -> Result<Writer<'a>, Error> {
    let marks = marks.map(marks_in).transpose()?.unwrap_or_default();
    let mut writer = Writer { marks, passed: Vec::new() };
    if let Some(passed) = passed {
        passed.foreach(|mark: &Mark, names: RArray| {
            let names = (0..names.len()).map(|index| names.entry(index as isize).map(copy_bytes));
            writer.pass(&mark.0, names.collect::<Result<_, _>>()?);
            Ok(ForEach::Continue)
        })?;
    }
    Ok(writer)
}

/// `change` must not call Ruby.
pub fn changed(html: RString, change: impl FnOnce(&[u8]) -> Option<Vec<u8>>) -> Option<RString> {
    // SAFETY: the result is a copy.
    let bytes = change(unsafe { html.as_slice() })?;
    Some(string_like(&Ruby::get_with(html), html, &bytes))
}

/// `name` is that of a page's key attribute.
pub fn key_of(name: RString) -> Result<Key, Error> {
    // SAFETY: the key is a copy.
    Key::new(unsafe { name.as_slice() }).ok_or_else(|| {
        Error::new(Ruby::get_with(name).exception_arg_error(), "That is not a page's key.")
    })
}

fn stamp(
    html: RString,
    marks: RArray,
    passed: Option<RHash>,
    stamped: Option<RString>,
    key: RString,
    is_loose: bool,
) -> Result<Option<RString>, Error> {
    let (writer, keying) =
        (writer(Some(&marks), passed.as_ref())?, Keying { key: key_of(key)?, is_loose });
    // SAFETY: only searched.
    let stamped = stamped.as_ref().map(|it| unsafe { it.as_slice() }).unwrap_or_default();
    Ok(changed(html, |html| writer.stamp(html, stamped, keying)))
}

/// `buffer` is a string or one of Rails' output buffers.
fn stamp_in_place(
    buffer: Value,
    marks: RArray,
    passed: Option<RHash>,
    stamped: Option<RString>,
    key: RString,
) -> Result<(), Error> {
    let keying = Keying { key: key_of(key)?, is_loose: false };
    let (Some(html), writer) = (buffer_text(buffer), writer(Some(&marks), passed.as_ref())?) else {
        return Ok(());
    };
    // SAFETY: the result is a copy.
    let bytes = unsafe {
        let stamped = stamped.as_ref().map(|it| it.as_slice()).unwrap_or_default();
        writer.stamp(html.as_slice(), stamped, keying)
    };
    bytes.map_or(Ok(()), |bytes| overwrite(html, 0, &bytes))
}

/// `turns` has two entries for each turn: where it starts in `buffer`, and its writer, which has
/// `@marks` and `@passed`. What comes before the first turn is not read.
fn stamp_turns(buffer: RString, turns: RArray, key: RString, is_loose: bool) -> Result<(), Error> {
    let keying = Keying { key: key_of(key)?, is_loose };
    let first: usize = turns.entry(0)?;
    // `turns` keeps these alive, and nothing here runs Ruby, which could move them.
    let entries = (0..turns.len() as isize).step_by(2).map(|at| {
        let taker: RObject = turns.entry(at + 1)?;
        let (marks, passed) =
            (taker.ivar_get(symbol!("@marks"))?, taker.ivar_get(symbol!("@passed"))?);
        Ok((turns.entry(at)?, marks, passed))
    });
    let entries = entries.collect::<Result<Vec<(usize, RArray, Option<RHash>)>, Error>>()?;
    let turns = entries.iter().map(|(start, marks, passed)| {
        Ok((start.saturating_sub(first), writer(Some(marks), passed.as_ref())?))
    });
    let turns = turns.collect::<Result<Vec<_>, Error>>()?;
    // SAFETY: the result is a copy.
    let bytes = unsafe { buffer.as_slice() }
        .get(first..)
        .and_then(|html| core::stamp_turns(html, &turns, keying));
    bytes.map_or(Ok(()), |bytes| overwrite(buffer, first, &bytes))
}

fn owns_any(html: RString, marks: RArray) -> Result<bool, Error> {
    // SAFETY: only searched.
    writer(Some(&marks), None).map(|writer| writer.owns_any(unsafe { html.as_slice() }))
}

fn detach(html: RString, passed: RHash) -> Result<Option<RString>, Error> {
    writer(None, Some(&passed)).map(|writer| changed(html, |html| writer.detach(html)))
}

fn attach(html: RString, passed: RHash) -> Result<Option<RString>, Error> {
    writer(None, Some(&passed)).map(|writer| changed(html, |html| writer.attach(html)))
}

fn with_values(xml: RString) -> Option<RString> {
    changed(xml, core::with_values)
}

fn with_stored_blanks(html: RString) -> Option<RString> {
    changed(html, core::with_stored_blanks)
}

fn from_storage(html: RString, reader: RArray, key: RString) -> Result<Option<RString>, Error> {
    let (reader, key) = (marks_in(&reader)?, key_of(key)?);
    Ok(changed(html, |html| core::from_storage(html, &reader, key)))
}

fn has_start_tag(html: RString) -> bool {
    // SAFETY: only searched.
    core::has_start_tag(unsafe { html.as_slice() })
}

fn complete_length(html: RString) -> usize {
    // SAFETY: only searched.
    core::complete_length(unsafe { html.as_slice() })
}

fn marked_prefixes(html: RString) -> Vec<String> {
    // SAFETY: the result is a copy.
    let prefixes = core::prefixes_in(unsafe { html.as_slice() });
    prefixes.into_iter().map(|prefix| String::from_utf8_lossy(prefix).into_owned()).collect()
}
