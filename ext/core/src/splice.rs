//! The one way in which edits are applied, to HTML, CSS and ERB alike.

use std::ops::{Index, Range};

/// Enough for the marks of a small template, whose copy then never has to grow.
const USUAL_ADDED_BYTES: usize = 256;

/// Bytes or a string. A string is spliced as one, so the result needs no check that it is UTF-8.
pub trait Text: ToOwned + AsRef<[u8]> + Index<Range<usize>, Output = Self> {
    fn append_to(&self, result: &mut Self::Owned);
}

impl Text for [u8] {
    fn append_to(&self, result: &mut Vec<u8>) {
        result.extend_from_slice(self);
    }
}

impl Text for str {
    fn append_to(&self, result: &mut String) {
        result.push_str(self);
    }
}

/// A copy of some text with stretches replaced, made from front to back.
pub struct Splice<'a, T: Text + ?Sized = [u8]> {
    source: &'a T,
    copied: usize,
    result: T::Owned,
}

impl<'a> Splice<'a> {
    #[inline]
    pub fn new(source: &'a [u8]) -> Self {
        let room = USUAL_ADDED_BYTES.max(source.len() / 4);
        Self { source, copied: 0, result: Vec::with_capacity(source.len() + room) }
    }

    pub fn finish_if_changed(self) -> Option<Vec<u8>> {
        (self.copied > 0 || !self.result.is_empty()).then(|| self.finish())
    }
}

impl<'a> Splice<'a, str> {
    /// A copy of `source[range]`, with `room` for what is added. Offsets count from `source`'s start.
    pub fn of_str(source: &'a str, range: Range<usize>, room: usize) -> Self {
        let result = String::with_capacity(range.len() + room);
        Self { source: &source[..range.end], copied: range.start, result }
    }

    /// Whether `offset` is still ahead, and at the start of a character.
    pub fn can_cut_at(&self, offset: usize) -> bool {
        self.source.get(self.copied..offset).is_some()
    }
}

impl<T: Text + ?Sized> Splice<'_, T> {
    /// Drops `range` and gives the place to write what stands in for it.
    #[inline(always)]
    pub fn cut(&mut self, range: Range<usize>) -> &mut T::Owned {
        self.source[self.copied..range.start.max(self.copied)].append_to(&mut self.result);
        self.copied = range.end.max(self.copied);
        &mut self.result
    }

    pub fn finish(mut self) -> T::Owned {
        self.source[self.copied..self.source.as_ref().len()].append_to(&mut self.result);
        self.result
    }
}
