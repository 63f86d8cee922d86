use foldhash::HashSet;

use crate::template::ruby::Hints;
use crate::template::{JOINERS, Word};

/// Longer names are not compared piece by piece, so that a look-up stays cheap.
const MAX_PIECE: usize = 100;

/// A set of classes, some of which are known only by how they start or end.
#[derive(Default)]
pub struct Vocabulary {
    exact: HashSet<String>,
    starts: HashSet<String>,
    ends: HashSet<String>,
    /// Ruby computes a class that could be any.
    pub is_open: bool,
}

impl Vocabulary {
    pub fn add(&mut self, words: impl IntoIterator<Item = Word>) {
        for word in words {
            match word {
                Word::Exact(name) => _ = self.exact.insert(name),
                Word::Computed { start, .. } if !start.is_empty() => _ = self.starts.insert(start),
                Word::Computed { end, .. } if !end.is_empty() => _ = self.ends.insert(end),
                Word::Computed { .. } => self.is_open = true,
            }
        }
    }

    pub fn add_all(&mut self, other: &Self) {
        self.exact.extend(other.exact.iter().cloned());
        self.starts.extend(other.starts.iter().cloned());
        self.ends.extend(other.ends.iter().cloned());
    }

    /// Adds each word that could be a class in a list, a selector or a piece of HTML. A name that
    /// ends in a hyphen, as in `"is-" + state`, stands for all names with that start.
    pub fn add_text(&mut self, text: &str) {
        let is_apart = |char: char| char.is_whitespace() || "\"'`<=".contains(char);
        for word in text.split(is_apart).filter(|word| !word.is_empty()) {
            self.exact.insert(word.to_owned());
            for piece in word.split(|char| !in_name(char) && char != Hints::HOLE) {
                self.add_piece(piece);
            }
        }
    }

    /// Whether it has this class by name, or by a part of the name.
    pub fn names(&self, class: &str) -> bool {
        let cuts = || class.char_indices().map(|(index, _)| index).chain([class.len()]);
        self.exact.contains(class)
            || (!self.starts.is_empty()
                && cuts().take(MAX_PIECE).any(|cut| self.starts.contains(&class[..cut])))
            || (!self.ends.is_empty()
                && cuts().rev().take(MAX_PIECE).any(|cut| self.ends.contains(&class[cut..])))
    }

    pub fn spells_out(&self, name: &str) -> bool {
        self.exact.contains(name)
    }

    pub fn may_have(&self, class: &str) -> bool {
        self.is_open || self.names(class)
    }

    pub fn exact(&self) -> impl Iterator<Item = &str> + Clone {
        self.exact.iter().map(String::as_str)
    }

    /// All that it holds, for an index of many files.
    pub fn parts(&self) -> impl Iterator<Item = (Part, &str)> {
        [(Part::Whole, &self.exact), (Part::Start, &self.starts), (Part::End, &self.ends)]
            .into_iter()
            .flat_map(|(part, names)| names.iter().map(move |name| (part, name.as_str())))
    }

    fn add_piece(&mut self, piece: &str) {
        let has_letters = |name: &&str| !name.trim_matches(JOINERS).is_empty();
        for name in piece.split(Hints::HOLE).filter(has_letters) {
            if name.ends_with(JOINERS) {
                self.starts.insert(name.to_owned());
            } else if !self.exact.contains(name) {
                self.exact.insert(name.to_owned());
            }
        }
        if let Some(end) = piece.strip_prefix(Hints::HOLE).filter(has_letters)
            && end.starts_with(JOINERS)
        {
            self.ends.insert(end.to_owned());
        }
    }
}

/// How much of a name is known.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Part {
    Whole,
    Start,
    End,
}

/// The entries of [`Vocabulary::parts`] that would stand for this name.
pub fn parts_of(name: &str) -> impl Iterator<Item = (Part, &str)> {
    let cuts = || name.char_indices().map(|(index, _)| index).chain([name.len()]);
    let starts = cuts().take(MAX_PIECE).map(|cut| (Part::Start, &name[..cut]));
    let ends = cuts().rev().take(MAX_PIECE).map(|cut| (Part::End, &name[cut..]));
    [(Part::Whole, name)].into_iter().chain(starts).chain(ends)
}

/// Whether `text` reads like "Your note is saved", and so is not a list of classes.
pub fn is_sentence(text: &str) -> bool {
    let mut first_word = text.chars().take_while(|char| *char != ' ');
    first_word.next().is_some_and(char::is_uppercase)
        && first_word.all(char::is_lowercase)
        && text.contains(' ')
        && !text.contains('<')
}

pub fn in_name(char: char) -> bool {
    char.is_alphanumeric() || JOINERS.contains(&char)
}
