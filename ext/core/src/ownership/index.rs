//! Finds pieces by their bytes, where a helper has wrapped them or the template has kept them.

use std::borrow::Cow;
use std::cell::Cell;
use std::collections::BTreeMap;
use std::ops::Bound;

use super::Stretch;

/// Where a piece should turn up. The same bytes elsewhere are the template's own.
pub enum Expected<'a> {
    /// It was printed in a block, after this text.
    Once { from: usize, after: &'a [u8] },
    /// It was not printed at once, so it can be printed any number of times.
    From(usize),
}

#[derive(Default)]
struct Entry<'a> {
    order: usize,
    marked: Option<Cow<'a, [u8]>>,
    singles: Vec<(usize, &'a [u8])>,
    singles_met: Cell<usize>,
    free_from: Cell<Option<usize>>,
    is_found: Cell<bool>,
}

#[derive(Default)]
pub struct Index<'a> {
    entries: BTreeMap<Cow<'a, [u8]>, Entry<'a>>,
}

impl<'a> Index<'a> {
    pub fn add(&mut self, html: Cow<'a, [u8]>, marked: Option<Cow<'a, [u8]>>, at: Expected<'a>) {
        let order = self.entries.len();
        let entry = self.entries.entry(html).or_insert(Entry { order, marked, ..Entry::default() });
        match at {
            Expected::Once { from, after } => entry.singles.push((from, after)),
            Expected::From(from) => {
                entry.free_from.set(Some(entry.free_from.get().map_or(from, |old| old.min(from))));
            }
        }
    }

    /// Adds a copy, which is expected anywhere.
    pub fn keep(&mut self, html: &[u8], marked: Option<&[u8]>) {
        self.add(html.to_vec().into(), marked.map(|it| it.to_vec().into()), Expected::From(0));
    }

    /// The piece that starts at `at`, wherever it was expected.
    pub fn anywhere(&self, html: &[u8], at: usize) -> Option<Stretch<'_>> {
        self.longest_at(&html[at..]).map(|(length, entry)| entry.stretch(at, length))
    }

    /// To be asked in order of `at`.
    pub fn as_expected(&self, html: &[u8], at: usize) -> Option<Stretch<'_>> {
        let (length, entry) = self.longest_at(&html[at..])?;
        let met = entry.singles_met.get();
        let is_next = entry
            .singles
            .get(met)
            .is_some_and(|(from, after)| at >= *from && html[..at].ends_with(after));
        entry.singles_met.set(met + usize::from(is_next));
        (is_next || entry.free_from.get().is_some_and(|from| at >= from)).then(|| {
            entry.is_found.set(true);
            entry.stretch(at, length)
        })
    }

    /// A helper can reorder its blocks. Returns whether any piece was not where it was expected.
    pub fn expect_the_rest_anywhere(&self) -> bool {
        let mut is_any_missing = false;
        for entry in self.entries.values() {
            if !entry.is_found.get() || entry.singles_met.get() < entry.singles.len() {
                entry.free_from.set(Some(0));
                is_any_missing = true;
            }
        }
        self.start_again();
        is_any_missing
    }

    pub fn start_again(&self) {
        self.entries.values().for_each(|entry| entry.singles_met.set(0));
    }

    /// The pieces that were not found, in the order they were made, each with its marked form.
    pub fn lost(&self) -> impl Iterator<Item = (&[u8], Option<&[u8]>)> {
        let mut lost: Vec<_> =
            self.entries.iter().filter(|(_, entry)| !entry.is_found.get()).collect();
        lost.sort_by_key(|(_, entry)| entry.order);
        lost.into_iter().map(|(html, entry)| (&**html, entry.marked.as_deref()))
    }

    /// Most templates have no piece to look for, and this is asked at each of their tags.
    #[inline]
    fn longest_at(&self, text: &[u8]) -> Option<(usize, &Entry<'a>)> {
        if self.entries.is_empty() { None } else { self.search(text) }
    }

    fn search(&self, mut text: &[u8]) -> Option<(usize, &Entry<'a>)> {
        loop {
            let up_to_text = (Bound::Unbounded, Bound::Included(text));
            let (html, entry) = self.entries.range::<[u8], _>(up_to_text).next_back()?;
            if text.starts_with(html) {
                return Some((html.len(), entry));
            }
            // A piece that the text starts with sorts before this one, and so starts it too.
            text = &text[..text.iter().zip(html.iter()).take_while(|(a, b)| a == b).count()];
        }
    }
}

impl Entry<'_> {
    fn stretch(&self, at: usize, length: usize) -> Stretch<'_> {
        Stretch::new(at, length, self.marked.as_deref())
    }
}
