//! `Native::Mark` and `Native::Pieces`, and the functions that mark HTML with them.

use std::cell::RefCell;

use magnus::r_hash::ForEach;
use magnus::typed_data::Obj;
use magnus::value::Opaque;
use magnus::{
    DataTypeFunctions, Error, RArray, RClass, RHash, RModule, RString, Ruby, TypedData, Value,
    function, gc, method, prelude::*,
};
use scoped_css_core::ownership::{self as core, Marking, Passed, Piece, Place};

use crate::values::{buffer_text, overwrite};
use crate::{copy_bytes, string_like};

pub fn define(ruby: &Ruby, native: RModule) -> Result<(), Error> {
    native.const_set("FOREIGN", core::FOREIGN)?;
    native.define_singleton_method("start_tag?", function!(has_start_tag, 1))?;
    native.define_singleton_method("complete_length", function!(complete_length, 1))?;
    native.define_singleton_method("marked_prefixes", function!(marked_prefixes, 1))?;
    native.define_singleton_method("claim", function!(claim, 5))?;
    native.define_singleton_method("claim_in_place", function!(claim_in_place, 4))?;
    native.define_singleton_method("bytesize", function!(bytesize, 1))?;

    let mark = native.define_class("Mark", ruby.class_object())?;
    mark.undef_default_alloc_func();
    mark.define_singleton_method("new", method!(Mark::new, 3))?;
    mark.define_method("class?", method!(Mark::has_class, 1))?;
    let pieces = native.define_class("Pieces", ruby.class_object())?;
    pieces.define_singleton_method("new", function!(Pieces::default, 0))?;
    pieces.define_method("add", method!(Pieces::add, 4))?;
    pieces.define_method("count", method!(Pieces::count, 0))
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

pub fn marks_in<'a>(marks: RArray) -> Result<Vec<&'a core::Mark>, Error> {
    (0..marks.len()).map(|at| marks.entry::<&Mark>(at as isize).map(|mark| &mark.0)).collect()
}

/// A Ruby string that `Pieces` keeps from being collected or moved.
struct Held(Opaque<RString>);

impl AsRef<[u8]> for Held {
    fn as_ref(&self) -> &[u8] {
        // SAFETY: only the core calls this, on Ruby's thread, and Ruby does not run until it returns.
        unsafe { &*std::ptr::from_ref(Ruby::get_unchecked().get_inner(self.0).as_slice()) }
    }
}

#[derive(Default, TypedData)]
#[magnus(class = "ScopedCss::Native::Pieces", free_immediately, mark)]
struct Pieces(RefCell<core::Pieces<Held>>);

impl DataTypeFunctions for Pieces {
    fn mark(&self, marker: &gc::Marker) {
        // Ruby does not run while it is borrowed, so this cannot fail.
        if let Ok(pieces) = self.0.try_borrow() {
            pieces.texts().for_each(|Held(text)| marker.mark(*text));
        }
    }
}

impl Pieces {
    fn add(
        &self,
        output: Value,
        marked: Option<RString>,
        buffer: Value,
        block_start: Option<usize>,
    ) {
        let Some(html) = buffer_text(output) else { return };
        let hold = |text: RString| Held(text.into());
        let place = buffer_text(buffer).map(|buffer| Place {
            offset: buffer.len(),
            buffer: hold(buffer),
            block_start,
        });
        let piece = Piece { length: html.len(), html: hold(html), marked: marked.map(hold), place };
        self.0.borrow_mut().push(piece);
    }

    fn count(&self) -> usize {
        self.0.borrow().count()
    }
}

fn claim(
    ruby: &Ruby,
    html: RString,
    pieces: Option<&Pieces>,
    since: usize,
    own: RArray,
    passed: Option<RHash>,
) -> Result<Option<RString>, Error> {
    Ok(marked(html, pieces, since, own, passed)?.map(|bytes| string_like(ruby, html, &bytes)))
}

fn claim_in_place(
    buffer: Value,
    pieces: Option<&Pieces>,
    own: RArray,
    passed: Option<RHash>,
) -> Result<Value, Error> {
    if let Some(html) = buffer_text(buffer)
        && let Some(bytes) = marked(html, pieces, 0, own, passed)?
    {
        overwrite(html, &bytes)?;
    }
    Ok(buffer)
}

fn bytesize(buffer: Value) -> Option<usize> {
    buffer_text(buffer).map(RString::len)
}

/// `own` has marks, and `passed` has the classes for each of its marks.
fn marked(
    html: RString,
    pieces: Option<&Pieces>,
    since: usize,
    own: RArray,
    passed: Option<RHash>,
) -> Result<Option<Vec<u8>>, Error> {
    let mut classes: Vec<(&Mark, Vec<Vec<u8>>)> = Vec::new();
    if let Some(passed) = passed {
        passed.foreach(|mark: &Mark, names: RArray| {
            let names = (0..names.len()).map(|index| names.entry(index as isize).map(copy_bytes));
            classes.push((mark, names.collect::<Result<_, _>>()?));
            Ok(ForEach::Continue)
        })?;
    }
    let passed = classes.iter().map(|(mark, names)| Passed {
        mark: &mark.0,
        classes: names.iter().map(|it| &it[..]).collect(),
    });
    let marking = Marking { own: marks_in(own)?, passed: passed.collect() };
    // SAFETY: the result is a copy.
    let html = unsafe { html.as_slice() };
    Ok(match pieces {
        Some(pieces) => pieces.0.borrow_mut().claim(html, since, &marking),
        None => marking.claim_all(html),
    })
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
