//! Finds the names in CSS that get a prefix. Nothing is printed back from tokens: the result is
//! the source's own bytes with edits spliced in.

mod blocks;
mod composes;
mod confine;
mod keyframes;
mod rules;
mod selectors;

use std::ops::Range;

use cssparser::{CowRcStr, Parser};

pub use composes::Class;
pub use confine::Confine;

use crate::error::Error;
use crate::limits::MAX_DEPTH;
use crate::prefix::root_attribute;

type Result<T> = std::result::Result<T, Box<Error>>;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Replacement {
    Prefix,
    Confinement,
    Text(&'static str),
}

struct Edit {
    range: Range<usize>,
    with: Replacement,
}

/// What one walk over a source's CSS found.
#[derive(Default)]
pub struct Scan<'i> {
    confine: Confine,
    /// Where the CSS being walked starts in the source.
    base: usize,
    edits: Vec<Edit>,
    /// Every occurrence, in order.
    classes: Vec<CowRcStr<'i>>,
    compositions: Vec<composes::Composition<'i>>,
    /// `None` when keyframes stay global.
    keyframes: Option<keyframes::Keyframes<'i>>,
    renames_keyframes: bool,
    /// Held back until the text turns out to be a selector and not a broken declaration.
    misuse: Option<Box<Error>>,
}

impl<'i> Scan<'i> {
    pub fn of(
        source: &'i str,
        css: &[Range<usize>],
        keyframes: bool,
        confine: Confine,
    ) -> Result<Self> {
        let mut scan =
            Self { confine, keyframes: keyframes.then(Default::default), ..Self::default() };
        for range in css {
            let mut parser = Parser::new(&source[range.clone()]);
            parser.set_nested_block_limit(MAX_DEPTH);
            scan.base = range.start;
            scan.contents(&mut parser, &rules::Context::default())?;
        }
        scan.rename_keyframes();
        scan.edits.sort_by_key(|edit| (edit.range.start, edit.range.end));
        Ok(scan)
    }

    pub fn confines(&self) -> bool {
        self.confine != Confine::No
            && self.edits.iter().any(|edit| edit.with == Replacement::Confinement)
    }

    pub fn renames_keyframes(&self) -> bool {
        self.renames_keyframes
    }

    pub fn rewrite(&self, source: &str, prefix: &str) -> String {
        let mut css = String::with_capacity(source.len() + self.edits.len() * (prefix.len() + 1));
        let mut copied = 0;
        for Edit { range, with } in &self.edits {
            css.push_str(&source[copied..range.start.max(copied)]);
            copied = range.end.max(copied);
            match with {
                Replacement::Prefix => css.extend([prefix, "-"]),
                Replacement::Text(text) => css.push_str(text),
                Replacement::Confinement => {
                    let root = root_attribute(prefix);
                    css.extend([":where([", &root, "],[", &root, "] *)"]);
                }
            }
        }
        css + &source[copied..]
    }

    fn offset(&self, parser: &Parser<'i>) -> usize {
        self.base + parser.position().byte_index()
    }

    fn insert(&mut self, at: usize, with: Replacement) {
        self.edits.push(Edit { range: at..at, with });
    }

    fn replace(&mut self, range: Range<usize>, text: &'static str) {
        self.edits.push(Edit { range, with: Replacement::Text(text) });
    }
}
