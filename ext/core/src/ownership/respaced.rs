//! Finds pieces whose whitespace has changed, as under Slim's `pretty` or after `squish`.

use std::cell::Cell;
use std::ops::Range;

use foldhash::HashMap;

use crate::html::{Tag, Tags};
use crate::splice::Splice;

use super::Stretch;

/// Pieces mostly come in order. Trying only the next few keeps the search linear.
const TRIES: usize = 8;

type Lost<'a> = (&'a [u8], Option<&'a [u8]>);

#[derive(Default)]
pub struct Respaced<'a> {
    /// By first tag: the pieces, and which of them was found last.
    pieces: HashMap<Vec<u8>, (Vec<Lost<'a>>, Cell<usize>)>,
}

impl<'a> Respaced<'a> {
    pub fn new(lost: impl Iterator<Item = Lost<'a>>) -> Self {
        let mut respaced = Self::default();
        for piece in lost {
            if let Some(tag) = Tags::new(piece.0).next() {
                respaced.pieces.entry(key(piece.0, &tag)).or_default().0.push(piece);
            }
        }
        respaced
    }

    pub fn is_empty(&self) -> bool {
        self.pieces.is_empty()
    }

    pub fn at(&self, html: &[u8], tag: &Tag<'_>) -> Option<Stretch<'a>> {
        if self.is_empty() {
            return None;
        }
        let (pieces, last) = self.pieces.get(&key(html, tag))?;
        let start = tag.span.start;
        let mut next = pieces.iter().enumerate().skip(last.get()).take(TRIES);
        next.find_map(|(index, &(piece, marked))| {
            let length = matching_length(piece, &html[start..])?;
            last.set(index);
            Some(Stretch { is_respaced: true, ..Stretch::new(start, length, marked) })
        })
    }
}

/// Gives a stretch the tags of its marked form, and leaves the text between them as it is.
pub fn copy_tags(html: &[u8], span: Range<usize>, marked: &[u8], result: &mut Splice<'_>) {
    for (old, new) in Tags::new(&html[span.clone()]).zip(Tags::new(marked)) {
        let place = span.start + old.span.start..span.start + old.span.end;
        result.cut(place).extend_from_slice(&marked[new.span]);
    }
}

fn key(html: &[u8], tag: &Tag<'_>) -> Vec<u8> {
    visible(&html[tag.span.clone()]).map(|(_, byte)| byte).collect()
}

fn matching_length(piece: &[u8], text: &[u8]) -> Option<usize> {
    let mut text = visible(text);
    visible(piece).try_fold(0, |_, (_, wanted)| {
        text.next().filter(|(_, byte)| *byte == wanted).map(|(offset, _)| offset + 1)
    })
}

fn visible(text: &[u8]) -> impl Iterator<Item = (usize, u8)> {
    text.iter().copied().enumerate().filter(|(_, byte)| !byte.is_ascii_whitespace())
}
