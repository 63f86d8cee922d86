//! Attribute scoping's work on HTML: marks the elements of a template's output that are its own.
//!
//! Nothing is put into HTML to show where another template's part begins, because app code sees
//! that HTML. Instead each such part is noted as a [`Piece`], and is found again by its bytes.

mod index;
mod keys;
mod marks;
mod pieces;
mod respaced;
#[cfg(test)]
mod tests;

use std::ops::Range;

pub use keys::names_classes;
pub use marks::{FOREIGN, Mark, Marking, Passed, prefixes_in};
pub use pieces::{Piece, Pieces, Place};

use crate::html::{Tag, Tags};
use crate::splice::Splice;

/// Where a piece stands in the output.
#[derive(Clone)]
struct Stretch<'a> {
    span: Range<usize>,
    /// The same HTML with its owner's marks, if it was lent without them.
    marked: Option<&'a [u8]>,
    is_respaced: bool,
}

impl<'a> Stretch<'a> {
    fn new(start: usize, length: usize, marked: Option<&'a [u8]>) -> Self {
        Self { span: start..start + length, marked, is_respaced: false }
    }

    fn write(&self, html: &[u8], result: &mut Splice<'_>) {
        let span = self.span.clone();
        match self.marked {
            Some(marked) if self.is_respaced => respaced::copy_tags(html, span, marked, result),
            Some(marked) => result.cut(span).extend_from_slice(marked),
            None => {}
        }
    }
}

pub fn has_start_tag(html: &[u8]) -> bool {
    Tags::new(html).any(|tag| !tag.is_end)
}

/// How much of `html` is complete, so that what follows can be read without it.
pub fn complete_length(html: &[u8]) -> usize {
    Tags::new(html).filter(|tag| !tag.is_cut_off).last().map_or(0, |tag| tag.end)
}

/// From the first start tag to the last `>`, since helpers often strip what is around those.
fn elements_of(html: &[u8]) -> Option<Range<usize>> {
    let start = Tags::new(html).find(|tag| !tag.is_end)?.span.start;
    Some(start..memchr::memrchr(b'>', html)? + 1)
}

impl Marking<'_> {
    /// Marks all of `html`. `None` if nothing changes.
    pub fn claim_all(&self, html: &[u8]) -> Option<Vec<u8>> {
        self.claim_around(html, &[], |_| None)
    }

    /// The insides of pieces are never read, so each tag is read by its own template alone.
    /// `known` is in order; `piece_at` is asked about every other start tag.
    fn claim_around<'a>(
        &self,
        html: &'a [u8],
        known: &[Stretch<'a>],
        mut piece_at: impl FnMut(&Tag<'a>) -> Option<Stretch<'a>>,
    ) -> Option<Vec<u8>> {
        let mut result = Splice::new(html);
        let mut known = known.iter().peekable();
        let mut tags = Tags::new(html);
        while let Some(tag) = tags.find(|tag| !tag.is_end) {
            // Those that were passed over lay in a script, a comment or an attribute.
            while known.next_if(|stretch| stretch.span.start < tag.span.start).is_some() {}
            let here = known.next_if(|stretch| stretch.span.start == tag.span.start).cloned();
            match here.or_else(|| piece_at(&tag)) {
                Some(stretch) => {
                    tags.resume_at(stretch.span.end.max(tag.end));
                    stretch.write(html, &mut result);
                }
                None => self.apply(html, &tag, &mut result),
            }
        }
        result.finish_if_changed()
    }
}
