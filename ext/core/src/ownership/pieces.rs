//! What others wrote while a template rendered, and where that ended up.

use super::index::{Expected, Index};
use super::respaced::Respaced;
use super::{Marking, Stretch, elements_of};

/// How much of what precedes a piece is compared, to tell it from the same bytes elsewhere.
const CONTEXT_BYTES: usize = 64;

/// A partial's or a component's output, what `yield` gave, or HTML that a caller handed in.
pub struct Piece<Text> {
    pub html: Text,
    /// The length that it had, since the template may append to it.
    pub length: usize,
    /// The same HTML with the marks of the caller that lent it.
    pub marked: Option<Text>,
    pub place: Option<Place<Text>>,
}

/// Where a piece is, if the template printed it at once.
pub struct Place<Text> {
    pub buffer: Text,
    pub offset: usize,
    /// If the buffer is a captured block's, the length of the output before that block.
    pub block_start: Option<usize>,
}

pub struct Pieces<Text> {
    pieces: Vec<Piece<Text>>,
    /// Those that the template may have kept, and can still put into any block.
    kept: Index<'static>,
    /// How many of `pieces` have been considered for `kept`.
    examined: usize,
    /// Those that were not in the block that made them.
    left_over: Index<'static>,
}

impl<Text> Default for Pieces<Text> {
    fn default() -> Self {
        Self {
            pieces: Vec::new(),
            kept: Index::default(),
            examined: 0,
            left_over: Index::default(),
        }
    }
}

impl<Text: AsRef<[u8]>> Piece<Text> {
    fn bytes(&self) -> &[u8] {
        let html = self.html.as_ref();
        html.get(..self.length).unwrap_or(html)
    }

    fn marked(&self) -> Option<&[u8]> {
        let marked = self.marked.as_ref()?.as_ref();
        elements_of(marked).map(|span| &marked[span])
    }
}

impl<Text: AsRef<[u8]>> Pieces<Text> {
    pub fn push(&mut self, piece: Piece<Text>) {
        self.pieces.push(piece);
    }

    pub fn count(&self) -> usize {
        self.pieces.len()
    }

    pub fn texts(&self) -> impl Iterator<Item = &Text> {
        self.pieces.iter().flat_map(|Piece { html, marked, place, .. }| {
            [Some(html), marked.as_ref(), place.as_ref().map(|place| &place.buffer)]
                .into_iter()
                .flatten()
        })
    }

    /// Marks what is the template's own in `html`, which was made since there were `since`
    /// pieces, and forgets the later ones. `None` if nothing changes.
    pub fn claim(&mut self, html: &[u8], since: usize, marking: &Marking<'_>) -> Option<Vec<u8>> {
        let since = since.min(self.pieces.len());
        self.examine_up_to(since);
        self.examined = self.examined.min(since);
        let (known, index) = locate(html, &self.pieces[since..]);
        let kept = |at| self.kept.anywhere(html, at).filter(|_| since > 0);
        let kept = |at| self.left_over.anywhere(html, at).or_else(|| kept(at));
        let unchanged = |at| index.as_expected(html, at).or_else(|| kept(at));
        let by_bytes = || marking.claim_around(html, &known, |tag| unchanged(tag.span.start));
        let mut marked = by_bytes();
        if index.expect_the_rest_anywhere() {
            marked = by_bytes();
            let respaced = Respaced::new(index.lost());
            if !respaced.is_empty() {
                index.start_again();
                marked = marking.claim_around(html, &known, |tag| {
                    unchanged(tag.span.start).or_else(|| respaced.at(html, tag))
                });
            }
            index.lost().for_each(|(html, marked)| self.left_over.keep(html, marked));
        }
        drop(index);
        self.pieces.truncate(since);
        marked
    }

    fn examine_up_to(&mut self, end: usize) {
        let pieces = self.pieces.get(self.examined..end).unwrap_or_default();
        for (piece, printed_at) in with_offsets(pieces) {
            let is_in_block = piece.place.as_ref().is_some_and(|place| place.block_start.is_some());
            if let Some(span) = elements_of(piece.bytes())
                && (printed_at.is_none() || is_in_block)
            {
                self.kept.keep(&piece.bytes()[span], piece.marked());
            }
        }
        self.examined = self.examined.max(end);
    }
}

/// The pieces whose place in `html` is known, and an index of those that must be looked for.
fn locate<'a, Text: AsRef<[u8]>>(
    html: &[u8],
    pieces: &'a [Piece<Text>],
) -> (Vec<Stretch<'a>>, Index<'a>) {
    let (mut known, mut index) = (Vec::new(), Index::default());
    for (piece, printed_at) in with_offsets(pieces) {
        let Some(span) = elements_of(piece.bytes()) else { continue };
        let (bytes, marked) = (&piece.bytes()[span.clone()], piece.marked());
        let expected = match &piece.place {
            None => Expected::From(0),
            Some(place) => {
                let buffer = place.buffer.as_ref();
                let is_output = buffer.len() == html.len();
                let from = if is_output { place.offset } else { place.block_start.unwrap_or(0) };
                match printed_at.map(|offset| offset + span.start) {
                    Some(start) if is_output && html[start..].starts_with(bytes) => {
                        known.push(Stretch::new(start, bytes.len(), marked));
                        continue;
                    }
                    Some(start) => {
                        let context = &buffer[start.saturating_sub(CONTEXT_BYTES)..start];
                        Expected::Once { from, after: context.trim_ascii_start() }
                    }
                    None => Expected::From(from),
                }
            }
        };
        index.add(bytes.into(), marked.map(Into::into), expected);
    }
    known.sort_by_key(|stretch| stretch.span.start);
    (known, index)
}

/// Each piece with its offset in its buffer, if it was printed at once.
fn with_offsets<Text: AsRef<[u8]>>(
    pieces: &[Piece<Text>],
) -> impl Iterator<Item = (&Piece<Text>, Option<usize>)> {
    // The rows of a collection are all rendered before the first is printed.
    let mut previous: Option<(*const u8, usize, usize)> = None;
    pieces.iter().map(move |piece| {
        let printed_at = piece.place.as_ref().and_then(|place| {
            let buffer = place.buffer.as_ref();
            let offset = match previous {
                Some((same, start, end)) if (same, start) == (buffer.as_ptr(), place.offset) => end,
                _ => place.offset,
            };
            buffer.get(offset..)?.starts_with(piece.bytes()).then(|| {
                previous = Some((buffer.as_ptr(), place.offset, offset + piece.bytes().len()));
                offset
            })
        });
        (piece, printed_at)
    })
}
