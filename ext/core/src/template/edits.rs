use std::fmt::Write;
use std::ops::Range;

use crate::splice::Splice;

/// Changes to a source by offset, applied all at once. Insertions at one offset keep their order.
#[derive(Default)]
pub struct Edits(Vec<(Range<usize>, String)>);

impl Edits {
    pub fn replace(&mut self, range: Range<usize>, text: impl Into<String>) {
        self.0.push((range, text.into()));
    }

    pub fn insert(&mut self, offset: usize, text: impl Into<String>) {
        self.replace(offset..offset, text);
    }

    pub fn wrap(&mut self, range: Range<usize>, before: String, after: &str) {
        self.insert(range.start, before);
        self.insert(range.end, after);
    }

    /// An edit inside a stretch that another replaces is dropped with it.
    pub fn apply(mut self, source: &str) -> String {
        self.0.sort_by_key(|(range, _)| (range.start, range.end));
        let mut result = Splice::of_str(source, 0..source.len(), 0);
        for (range, text) in self.0 {
            if result.can_cut_at(range.start) {
                result.cut(range).push_str(&text);
            }
        }
        result.finish()
    }
}

/// Ruby for this text, on one line and safe inside an ERB tag.
pub fn literal(text: &str) -> String {
    let mut ruby = String::from('"');
    for char in text.chars() {
        match char {
            '"' | '\\' | '#' => ruby.extend(['\\', char]),
            '\0'..' ' | '%' => drop(write!(ruby, "\\x{:02X}", u32::from(char))),
            _ => ruby.push(char),
        }
    }
    ruby + "\""
}
