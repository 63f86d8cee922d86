//! Picks out the texts in a call's arguments that may be HTML or classes. Most calls have none.

use magnus::r_hash::ForEach;
use magnus::{Error, RArray, RHash, RString, Ruby, Value, prelude::*};
use scoped_css_core::limits::{MAX_ARGUMENT_DEPTH, MAX_ARGUMENT_ENTRIES, MAX_CLASS_BYTES};
use scoped_css_core::marking::{Mark, has_start_tag, names_classes};

use crate::fields::symbol;
use crate::marking::marks_in;
use crate::values::{is_html_safe, is_set, text_of};

/// Pairs of a text and its kind: `:html`, `:classes` if its key says so, or `:text` if it has a
/// class of one of the caller's `marks`. Nil if there are none.
pub fn texts(ruby: &Ruby, values: Value, marks: Option<RArray>) -> Result<Option<RArray>, Error> {
    let marks = marks.map(marks_in).transpose()?.unwrap_or_default();
    let mut reader = Reader { ruby, marks, found: None };
    reader.read(values, false, 0)?;
    Ok(reader.found)
}

struct Reader<'a> {
    ruby: &'a Ruby,
    marks: Vec<&'a Mark>,
    found: Option<RArray>,
}

impl Reader<'_> {
    fn read(&mut self, value: Value, are_classes: bool, depth: usize) -> Result<(), Error> {
        let is_small = |length| depth < MAX_ARGUMENT_DEPTH && length <= MAX_ARGUMENT_ENTRIES;
        if let Some(text) = text_of(value) {
            self.read_text(text, are_classes)
        } else if let Some(hash) = RHash::from_value(value) {
            if is_small(hash.len()) {
                self.read_pairs(hash, are_classes, depth + 1)
            } else {
                Ok(())
            }
        } else if let Some(array) = RArray::from_value(value) {
            let length = if is_small(array.len()) { array.len() as isize } else { 0 };
            (0..length).try_for_each(|at| self.read(array.entry(at)?, are_classes, depth + 1))
        } else if is_set(value) && is_small(value.funcall("size", ())?) {
            self.read(value.funcall("to_a", ())?, are_classes, depth)
        } else {
            Ok(())
        }
    }

    fn read_pairs(&mut self, hash: RHash, are_classes: bool, depth: usize) -> Result<(), Error> {
        hash.foreach(|key: Value, value: Value| {
            if are_classes && value.to_bool() {
                self.read(key, true, depth)?;
            }
            // SAFETY: only compared.
            let says_classes = |key: RString| names_classes(unsafe { key.as_slice() });
            self.read(value, are_classes || text_of(key).is_some_and(says_classes), depth)?;
            Ok(ForEach::Continue)
        })
    }

    fn read_text(&mut self, text: RString, are_classes: bool) -> Result<(), Error> {
        let is_safe = is_html_safe(text)?;
        // SAFETY: only searched, and not used once the kind is known.
        let bytes = unsafe { text.as_slice() };
        let kind = if is_safe && has_start_tag(bytes) {
            symbol!("html")
        } else if self.marks.is_empty() || bytes.len() > MAX_CLASS_BYTES {
            return Ok(());
        } else if are_classes {
            symbol!("classes")
        } else if self.marks.iter().any(|mark| mark.has_class_in(bytes)) {
            symbol!("text")
        } else {
            return Ok(());
        };
        self.found.get_or_insert_with(|| self.ruby.ary_new()).push((text, kind))
    }
}
