use std::ops::Range;

/// Enough for the marks of a small template, whose copy then never has to grow.
const USUAL_ADDED_BYTES: usize = 256;

/// A copy of some bytes with stretches replaced, made from front to back.
pub struct Splice<'a> {
    source: &'a [u8],
    copied: usize,
    result: Vec<u8>,
}

impl<'a> Splice<'a> {
    pub fn new(source: &'a [u8]) -> Self {
        let room = USUAL_ADDED_BYTES.max(source.len() / 4);
        Self { source, copied: 0, result: Vec::with_capacity(source.len() + room) }
    }

    /// Drops `range` and gives the place to write what stands in for it.
    pub fn cut(&mut self, range: Range<usize>) -> &mut Vec<u8> {
        self.result.extend_from_slice(&self.source[self.copied..range.start.max(self.copied)]);
        self.copied = range.end.max(self.copied);
        &mut self.result
    }

    pub fn finish_if_changed(self) -> Option<Vec<u8>> {
        (self.copied > 0 || !self.result.is_empty()).then(|| self.finish())
    }

    pub fn finish(mut self) -> Vec<u8> {
        self.result.extend_from_slice(&self.source[self.copied..]);
        self.result
    }
}
