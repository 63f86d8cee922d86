//! The changes to a source, and the text that they give.

use std::ops::Range;

use super::root_guard::write_root_guard;
use super::{Result, Scan};
use crate::compile::source_map::ItemOffsets;
use crate::error::ErrorKind;
use crate::limits::MAX_ADDED_BYTES;
use crate::prefix::root_attribute;
use crate::splice::Splice;

#[derive(Clone, PartialEq, Eq)]
pub enum Replacement {
    /// The prefix and a hyphen. It is not known until the walk has ended.
    Prefix,
    /// The guard of prefix scoping, which has the prefix in it.
    RootGuard {
        or_host: bool,
        /// The template has the `<body>`.
        in_document: bool,
    },
    Text(&'static str),
    /// A stretch of `Scan::added`.
    Added(Range<usize>),
    /// A stretch of `Scan::added` that closes one rule and opens another.
    Reopening(Range<usize>),
    /// No text: an item starts here, which a source map needs to know.
    Item,
    /// Like `Item`, for a rule that is about to be reopened. It has the rule's offset in the
    /// source.
    Rule(usize),
}

#[derive(Clone)]
pub struct Edit {
    pub range: Range<usize>,
    pub with: Replacement,
}

/// A selector or a prelude, which may have to be written again.
#[derive(Clone, Default)]
pub struct Passage {
    pub text: Range<usize>,
    /// The entries of `Scan::edits` that fall in it.
    pub edits: Range<usize>,
}

impl Edit {
    /// Edits at one place stay in the order they were made in, but a rule is reopened before
    /// anything is added to its first item.
    pub fn order(&self) -> (usize, usize) {
        let is_reopening = matches!(self.with, Replacement::Reopening(_) | Replacement::Rule(_));
        (self.range.start, if is_reopening { 0 } else { self.range.end })
    }
}

/// `source[range]` with `edits`, which are in order and inside it. `offsets` is told where each
/// item starts.
fn apply(
    source: &str,
    range: Range<usize>,
    edits: &[Edit],
    added: &str,
    prefix: &str,
    offsets: &mut Vec<ItemOffsets>,
) -> String {
    let mut result = Splice::of_str(source, range, edits.len() * (prefix.len() + 1));
    for Edit { range, with } in edits {
        let css = result.cut(range.clone());
        match with {
            Replacement::Prefix => css.extend([prefix, "-"]),
            Replacement::Item => {
                offsets.push(ItemOffsets { scoped: css.len(), source: range.start })
            }
            Replacement::Rule(written) => {
                offsets.push(ItemOffsets { scoped: css.len(), source: *written })
            }
            Replacement::Text(text) => css.push_str(text),
            Replacement::Added(text) | Replacement::Reopening(text) => {
                css.push_str(&added[text.clone()]);
            }
            Replacement::RootGuard { or_host, in_document } => {
                write_root_guard(&root_attribute(prefix), *or_host, *in_document, css);
            }
        }
    }
    result.finish()
}

impl Scan<'_> {
    /// The scoped source, and if they were noted, where its items start.
    pub fn rewrite(&self, prefix: &str) -> (String, Vec<ItemOffsets>) {
        let (source, mut offsets) = (self.source, Vec::new());
        (apply(source, 0..source.len(), &self.edits, &self.added, prefix, &mut offsets), offsets)
    }

    /// The text of `passage` with its own edits and `more`. Only for attribute scoping, under which
    /// a prelude has no prefix.
    pub(super) fn copy(&self, passage: &Passage, more: impl IntoIterator<Item = Edit>) -> String {
        let mut edits = self.edits[passage.edits.clone()].to_vec();
        edits.extend(more);
        edits.sort_by_key(Edit::order);
        apply(self.source, passage.text.clone(), &edits, &self.added, "", &mut Vec::new())
    }

    pub(super) fn insert(&mut self, at: usize, with: Replacement) {
        self.edits.push(Edit { range: at..at, with });
    }

    pub(super) fn replace(&mut self, range: Range<usize>, text: &'static str) {
        self.edits.push(Edit { range, with: Replacement::Text(text) });
    }

    /// Stores `text` in `Scan::added` for an edit at `at`, and returns its range there.
    pub(super) fn add(&mut self, text: &str, at: usize) -> Result<Range<usize>> {
        self.spend(text.len(), at)?;
        self.added.push_str(text);
        Ok(self.added.len() - text.len()..self.added.len())
    }

    /// Counts work that nesting can make grow faster than the source.
    pub(super) fn spend(&mut self, bytes: usize, at: usize) -> Result<()> {
        self.spent += bytes;
        if self.spent > MAX_ADDED_BYTES { Err(ErrorKind::AddsTooMuch.at(at)) } else { Ok(()) }
    }
}
