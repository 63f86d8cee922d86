//! Attributes by name, in order of first mention, and how a later value meets an earlier one.

use std::ops::Range;

use foldhash::{HashMap, HashSet};

use super::AttributeError;
use super::names::{self, Kind};

/// Up to this many attributes, comparing names is quicker than hashing them.
const FEW: usize = 16;

enum Value {
    Absent,
    Bare,
    Text(Range<usize>),
    /// The values that several hashes gave to one attribute.
    Parts(Vec<Range<usize>>),
}

struct Entry {
    name: Range<usize>,
    kind: Kind,
    value: Value,
}

pub struct AttributeSet {
    /// Every name and escaped value, which entries point into.
    text: Vec<u8>,
    class_arguments: Vec<u8>,
    entries: Vec<Entry>,
    /// Finds an entry by its lowercase name. It has only the entries past the first [`FEW`].
    index: Option<HashMap<Vec<u8>, usize>>,
}

impl AttributeSet {
    pub fn new() -> Self {
        Self {
            text: Vec::with_capacity(256),
            class_arguments: Vec::with_capacity(64),
            entries: Vec::with_capacity(8),
            index: None,
        }
    }

    /// The buffer to append the next class argument to. An empty argument still leaves its space,
    /// as in the original gem.
    pub fn next_class_argument(&mut self) -> &mut Vec<u8> {
        self.class_arguments.push(b' ');
        &mut self.class_arguments
    }

    pub fn text(&self, range: &Range<usize>) -> &[u8] {
        &self.text[range.clone()]
    }

    pub fn store_name(&mut self, group: &str, name: &[u8]) -> Result<Range<usize>, AttributeError> {
        if !names::is_valid(name) {
            return Err(AttributeError::InvalidName(format!(
                "{group}{}",
                String::from_utf8_lossy(name)
            )));
        }
        let start = self.text.len();
        self.text.extend_from_slice(group.as_bytes());
        self.text.extend(name.iter().map(|&byte| if byte == b'_' { b'-' } else { byte }));
        Ok(start..self.text.len())
    }

    pub fn slot(&mut self, name: Range<usize>) -> Slot<'_> {
        let (wanted, count) = (&self.text[name.clone()], self.entries.len());
        let is_wanted = |entry: &Entry| self.text[entry.name.clone()].eq_ignore_ascii_case(wanted);
        let index = match self.entries.iter().take(FEW).position(is_wanted) {
            Some(index) => index,
            None if count < FEW => count,
            None => *self
                .index
                .get_or_insert_default()
                .entry(wanted.to_ascii_lowercase())
                .or_insert(count),
        };
        if index == count {
            self.entries.push(Entry { name, kind: Kind::of(wanted), value: Value::Absent });
        }
        Slot { entry: &mut self.entries[index], text: &mut self.text }
    }

    pub fn finish(self) -> Vec<u8> {
        let mut out = Vec::with_capacity(
            self.text.len() + self.class_arguments.len() + 4 * self.entries.len() + 10,
        );
        let mut class_arguments = Some(self.class_arguments.trim_ascii());
        for Entry { name, kind, value } in &self.entries {
            let parts = match value {
                Value::Absent | Value::Bare => &[],
                Value::Text(range) => std::slice::from_ref(range),
                Value::Parts(ranges) => ranges.as_slice(),
            };
            let (name, mut parts) = (self.text(name), parts.iter().map(|range| self.text(range)));
            match (kind, value) {
                (Kind::Class, _) => {
                    write_classes(&mut out, class_arguments.take().into_iter().chain(parts))
                }
                (_, Value::Absent) => {}
                (_, Value::Bare) => write_name(&mut out, name),
                (Kind::Tokens, Value::Parts(_)) => {
                    write_quoted(&mut out, name, |out| write_each_word_once(out, parts))
                }
                (Kind::Style, Value::Parts(_)) => {
                    write_quoted(&mut out, name, |out| write_declarations(out, parts))
                }
                _ => write_quoted(&mut out, name, |out| {
                    out.extend_from_slice(parts.next().unwrap_or_default())
                }),
            }
        }
        write_classes(&mut out, class_arguments.into_iter());
        out
    }
}

/// One attribute, ready to take a value.
pub struct Slot<'a> {
    entry: &'a mut Entry,
    text: &'a mut Vec<u8>,
}

impl Slot<'_> {
    pub fn kind(&self) -> Kind {
        self.entry.kind
    }

    pub fn remove(&mut self) {
        self.entry.value = Value::Absent;
    }

    pub fn toggle(&mut self, on: bool) {
        self.entry.value = if on { Value::Bare } else { Value::Absent };
    }

    pub fn set<E>(
        &mut self,
        keep_empty: bool,
        write: impl FnOnce(&mut Vec<u8>) -> Result<(), E>,
    ) -> Result<(), E> {
        let range = self.written(write)?;
        self.entry.value =
            if range.is_empty() && !keep_empty { Value::Absent } else { Value::Text(range) };
        Ok(())
    }

    pub fn add<E>(&mut self, write: impl FnOnce(&mut Vec<u8>) -> Result<(), E>) -> Result<(), E> {
        let range = self.written(write)?;
        match &mut self.entry.value {
            _ if range.is_empty() => {}
            Value::Parts(parts) => parts.push(range),
            Value::Text(first) => self.entry.value = Value::Parts(vec![first.clone(), range]),
            value => *value = Value::Text(range),
        }
        Ok(())
    }

    fn written<E>(
        &mut self,
        write: impl FnOnce(&mut Vec<u8>) -> Result<(), E>,
    ) -> Result<Range<usize>, E> {
        let start = self.text.len();
        write(self.text)?;
        Ok(start..self.text.len())
    }
}

fn write_name(out: &mut Vec<u8>, name: &[u8]) {
    if !out.is_empty() {
        out.push(b' ');
    }
    out.extend_from_slice(name);
}

fn write_quoted(out: &mut Vec<u8>, name: &[u8], write_value: impl FnOnce(&mut Vec<u8>)) {
    write_name(out, name);
    out.extend_from_slice(b"=\"");
    write_value(out);
    out.push(b'"');
}

/// Only the ends are trimmed and repeats stay, as in the original gem.
fn write_classes<'a>(out: &mut Vec<u8>, parts: impl Iterator<Item = &'a [u8]>) {
    let mut parts = parts.filter(|part| !part.trim_ascii().is_empty());
    let Some(first) = parts.next() else { return };
    write_quoted(out, b"class", |out| {
        out.extend_from_slice(first.trim_ascii_start());
        for part in parts {
            out.push(b' ');
            out.extend_from_slice(part);
        }
        out.truncate(out.trim_ascii_end().len());
    });
}

/// A Stimulus action that is named twice would run twice.
fn write_each_word_once<'a>(out: &mut Vec<u8>, parts: impl Iterator<Item = &'a [u8]>) {
    let mut seen = HashSet::default();
    let words = parts.flat_map(|part| part.split(u8::is_ascii_whitespace));
    out.extend(
        words.filter(|word| !word.is_empty() && seen.insert(*word)).collect::<Vec<_>>().join(&b' '),
    );
}

fn write_declarations<'a>(out: &mut Vec<u8>, parts: impl Iterator<Item = &'a [u8]>) {
    let mut separator: &[u8] = b"";
    for part in parts.map(<[u8]>::trim_ascii).filter(|part| !part.is_empty()) {
        out.extend_from_slice(separator);
        out.extend_from_slice(part);
        // The `;` that ends `&quot;` does not end a declaration.
        separator = if crate::html::unescape(part).ends_with(b";") { b" " } else { b"; " };
    }
}
