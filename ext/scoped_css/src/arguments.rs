//! Picks out the texts in a call's arguments that may be HTML or classes. Most calls have none.

use std::collections::HashSet;

use magnus::r_hash::ForEach;
use magnus::rb_sys::AsRawValue;
use magnus::{Error, RArray, RClass, RHash, RString, Ruby, Value, prelude::*};
use scoped_css_core::limits::{MAX_ARGUMENT_DEPTH, MAX_ARGUMENT_ENTRIES, MAX_CLASS_BYTES};
use scoped_css_core::marking::{Mark, has_start_tag, names_classes};

use crate::fields::symbol;
use crate::marking::marks_in;
use crate::values::{is_html_safe, set_class, text_of};

/// With fewer entries than this, at all levels together, a container is quicker to read again
/// than to remember.
const LARGE: usize = 32;

/// Pairs of a text and its kind: `:html`, `:classes` if its key says so, or `:text` if it has a
/// class of one of the caller's `marks`. Nil if there are none.
///
/// If `known` is given, a container among its keys is not read, and is listed as
/// `[container, :known, depth, are_classes]`. Another large one is listed as `[container, :large]`.
pub fn texts(
    ruby: &Ruby,
    values: Value,
    marks: Option<RArray>,
    known: Option<RHash>,
    depth: usize,
    are_classes: bool,
) -> Result<Option<RArray>, Error> {
    let marks = marks.as_ref().map(marks_in).transpose()?.unwrap_or_default();
    let containers = Containers::default();
    let mut reader = Reader { ruby, marks, known, containers, count: 0, places: None, found: None };
    reader.read(values, are_classes, depth)?;
    Ok(reader.found)
}

/// A number that changes when anything changes that `texts` would read in `container`. It takes
/// a small part of the time, since it neither parses HTML nor calls a string's methods.
pub fn fingerprint(container: Value, depth: usize) -> Result<u64, Error> {
    let mut fingerprint = Fingerprint::default();
    fingerprint.add_value(container, depth)?;
    // Ruby allocates nothing for an integer of this size.
    Ok(fingerprint.state >> 2)
}

#[derive(Clone, Copy)]
enum Container {
    Hash(RHash),
    Array(RArray),
    Set(Value),
}

/// Tells containers from other values, and looks `Set` up only once.
#[derive(Default)]
struct Containers {
    set: Option<RClass>,
}

impl Containers {
    /// The kind of container that `value` is. `None` if it is no container, or is past the limits.
    /// Only its class is looked at, since a proxy may load a record when it is asked anything.
    fn of(&mut self, value: Value, depth: usize) -> Result<Option<Container>, Error> {
        let mut set =
            || self.set.map_or_else(|| set_class(value), Ok).map(|it| *self.set.insert(it));
        let (container, length) =
            if depth >= MAX_ARGUMENT_DEPTH || rb_sys::SPECIAL_CONST_P(value.as_raw()) {
                return Ok(None);
            } else if let Some(hash) = RHash::from_value(value) {
                (Container::Hash(hash), hash.len())
            } else if let Some(array) = RArray::from_value(value) {
                (Container::Array(array), array.len())
            } else if value.is_kind_of(set()?) {
                (Container::Set(value), value.funcall("size", ())?)
            } else {
                return Ok(None);
            };
        Ok((length <= MAX_ARGUMENT_ENTRIES).then_some(container))
    }
}

impl Container {
    /// `visit` gets each value, after its key if it has one.
    fn each(
        self,
        mut visit: impl FnMut(Option<Value>, Value) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let array: RArray = match self {
            Self::Hash(hash) => {
                return hash.foreach(|key: Value, value: Value| {
                    visit(Some(key), value).map(|()| ForEach::Continue)
                });
            }
            Self::Array(array) => array,
            Self::Set(set) => set.funcall("to_a", ())?,
        };
        (0..array.len() as isize).try_for_each(|at| visit(None, array.entry(at)?))
    }
}

struct Reader<'a> {
    ruby: &'a Ruby,
    marks: Vec<&'a Mark>,
    known: Option<RHash>,
    containers: Containers,
    /// How many entries have been read.
    count: usize,
    /// By container, one bit for each depth at which it was read, as classes or not. The hash is
    /// Ruby's, because the garbage collector may move a container.
    places: Option<RHash>,
    found: Option<RArray>,
}

impl Reader<'_> {
    fn read(&mut self, value: Value, are_classes: bool, depth: usize) -> Result<(), Error> {
        if let Some(text) = text_of(value) {
            return self.read_text(text, are_classes);
        }
        let Some(container) = self.containers.of(value, depth)? else { return Ok(()) };
        if self.was_read(value, are_classes, depth)? {
            return Ok(());
        }
        // The outermost container is the call's own list of arguments.
        let known = self.known.filter(|_| depth > 0);
        if known.is_some_and(|known| !known.is_empty() && known.get(value).is_some()) {
            return self.found().push((value, symbol!("known"), depth, are_classes));
        }
        let start = self.count;
        container.each(|key, value| self.read_entry(key, value, are_classes, depth + 1))?;
        if known.is_some() && self.count - start >= LARGE {
            self.found().push((value, symbol!("large")))?;
        }
        Ok(())
    }

    /// Without this, an array that holds itself 256 times would be read 256⁴ times.
    fn was_read(&mut self, value: Value, are_classes: bool, depth: usize) -> Result<bool, Error> {
        let places = match self.places {
            Some(places) => places,
            None if self.count < LARGE => return Ok(false),
            None => *self.places.insert(self.ruby.hash_new().funcall("compare_by_identity", ())?),
        };
        let place = 1 << (depth * 2 + usize::from(are_classes));
        let earlier = places.lookup::<_, Option<usize>>(value)?.unwrap_or(0);
        places.aset(value, earlier | place)?;
        Ok(earlier & place != 0)
    }

    fn read_entry(
        &mut self,
        key: Option<Value>,
        value: Value,
        are_classes: bool,
        depth: usize,
    ) -> Result<(), Error> {
        self.count += 1;
        if let Some(key) = key.filter(|_| are_classes && value.to_bool()) {
            self.read(key, true, depth)?;
        }
        // SAFETY: only compared.
        let says_classes = |key: RString| names_classes(unsafe { key.as_slice() });
        self.read(value, are_classes || key.and_then(text_of).is_some_and(says_classes), depth)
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
        self.found().push((text, kind))
    }

    fn found(&mut self) -> RArray {
        *self.found.get_or_insert_with(|| self.ruby.ary_new())
    }
}

/// Objects count by their addresses. If the garbage collector moves one, the fingerprint changes,
/// which only costs another reading.
#[derive(Default)]
struct Fingerprint {
    state: u64,
    containers: Containers,
    /// The address and the depth of each container that was added.
    added: HashSet<(rb_sys::VALUE, usize)>,
}

impl Fingerprint {
    fn add_value(&mut self, value: Value, depth: usize) -> Result<(), Error> {
        self.add(value.as_raw() as _);
        if let Some(text) = RString::from_value(value) {
            // SAFETY: only read.
            self.add_bytes(unsafe { text.as_slice() });
        } else if let Some(container) = self.containers.of(value, depth)? {
            if self.added.insert((value.as_raw(), depth)) {
                container.each(|key, value| {
                    key.map_or(Ok(()), |key| self.add_value(key, depth + 1))?;
                    self.add_value(value, depth + 1)
                })?;
            }
            // Marks the end, so that `[[a], b]` differs from `[[a, b]]`.
            self.add(u64::MAX);
        }
        Ok(())
    }

    fn add_bytes(&mut self, bytes: &[u8]) {
        let mut rest = bytes;
        while let Some((word, after)) = rest.split_first_chunk() {
            self.add(u64::from_le_bytes(*word));
            rest = after;
        }
        self.add(rest.iter().fold(bytes.len() as u64, |word, &byte| word << 8 | u64::from(byte)));
    }

    /// Multiplies by a large odd number and folds the product's halves, which mixes all the bits.
    fn add(&mut self, word: u64) {
        let product = u128::from(self.state ^ word) * 0x9e37_79b9_7f4a_7c15;
        self.state = product as u64 ^ (product >> 64) as u64;
    }
}
