//! The compounds of a sheet's selectors, such as `a.on:hover`, and the names in them.

use std::ops::Range;

use cssparser::Token;

use super::pieces::Piece;
use super::{NameKind, NeededName};
use crate::compile::Location;
use crate::compile::parts::{self, Lead, Part};
use crate::compile::trace::GuardOfClass;

/// Each finding copies its compound, so without this limit memory could grow quadratically.
const MAX_QUOTED_BYTES: usize = 200;

#[derive(Default)]
pub struct Compounds<'i> {
    /// The scoper's reading of all the sheet's selectors.
    pub parts: Vec<Part<'i>>,
    /// Every compound, in the order of the source.
    all: Vec<Compound>,
    /// For each rule that is still open, where it ends and its last compound.
    open: Vec<(usize, usize)>,
}

struct Compound {
    span: Range<usize>,
    names: Vec<(NameKind, String, usize)>,
    /// The index of the previous compound, in the same selector or in the enclosing rule's.
    before: Option<usize>,
    has_nesting: bool,
}

impl Compounds<'_> {
    /// `pieces` are a rule's selectors and its `{`, and the rule goes on to `end`.
    pub fn add_rule(&mut self, pieces: &[Piece<'_>], end: usize) {
        let start = pieces.first().map_or(end, |piece| piece.span.start);
        while self.open.pop_if(|(end, _)| *end <= start).is_some() {}
        let parent = self.open.last().map(|(_, last)| *last);
        let index = |offset| self.parts.partition_point(|part| part.span.start < offset);
        let brace = pieces.last().map_or(end, |piece| piece.span.start);
        for selector in parts::selectors(&self.parts[index(start)..index(brace)]) {
            let mut before = parent;
            for parts in parts::compounds(selector) {
                let has_nesting = parts.iter().any(|part| part.token == Token::Delim('&'));
                let (span, names) = (parts::span(parts), names(parts));
                self.all.push(Compound { span, names, before, has_nesting });
                before = Some(self.all.len() - 1);
            }
        }
        self.open.extend(self.all.len().checked_sub(1).map(|last| (end, last)));
    }

    /// The tags and ids of the compounds that have one of `guards`.
    pub fn tags_and_ids(
        &self,
        source: &str,
        mut guards: Vec<(usize, GuardOfClass)>,
    ) -> Vec<NeededName> {
        guards.sort_by_key(|(at, _)| *at);
        guards.dedup_by_key(|(at, _)| *at);
        let mut found = Vec::new();
        for (at, guard) in guards {
            let names = self.at(at).into_iter().flat_map(|compound| &compound.names);
            let names = names.filter(|(kind, _, offset)| *kind != NameKind::Class && *offset < at);
            found.extend(
                names.map(|(kind, name, offset)| self.needed(source, *kind, name, *offset, guard)),
            );
        }
        found
    }

    /// The classes and ids that are not among `needed`, which is in order.
    pub fn all_but(&self, needed: &[NeededName], source: &str) -> Vec<NeededName> {
        let names = self.all.iter().flat_map(|compound| &compound.names);
        names
            .filter(|(kind, ..)| *kind != NameKind::Tag)
            .filter(|(.., offset)| needed.binary_search_by_key(offset, |it| it.offset).is_err())
            .map(|(kind, name, offset)| {
                self.needed(source, *kind, name, *offset, GuardOfClass::default())
            })
            .collect()
    }

    pub fn needed(
        &self,
        source: &str,
        kind: NameKind,
        name: &str,
        offset: usize,
        guard: GuardOfClass,
    ) -> NeededName {
        let compound = self.at(offset);
        let is_short = |it: &&Compound| it.span.len() <= MAX_QUOTED_BYTES;
        let mut earlier =
            std::iter::successors(compound, |it| self.all.get(it.before?)).skip(1).take(4);
        let after = earlier.find_map(|it| Some(it).filter(is_short)?.names.last());
        let quoted = compound.filter(is_short).filter(|it| !it.has_nesting);
        NeededName {
            kind,
            name: name.to_owned(),
            offset,
            may_be_childs: guard.admits_children,
            is_inside: guard.location == Location::ByAnother,
            compound: quoted.map(|it| source[it.span.clone()].to_owned()),
            after: after.map(|(kind, name, _)| (*kind, name.clone())),
        }
    }

    fn at(&self, offset: usize) -> Option<&Compound> {
        let started = self.all.partition_point(|compound| compound.span.start <= offset);
        self.all[..started].last().filter(|compound| offset <= compound.span.end)
    }
}

/// A compound's own names, and the tags and ids that are a whole choice, as `h1` is in `:is(h1, h2)`.
fn names(compound: &[Part<'_>]) -> Vec<(NameKind, String, usize)> {
    let mut in_list = false;
    let named = compound.iter().enumerate().filter_map(|(index, part)| {
        let (is_own, next) = (part.depth == 0, compound.get(index + 1));
        in_list = if is_own { part.is_pseudo_class(&["is", "where"]) } else { in_list };
        let is_listed = in_list
            && (part.depth, part.starts_selector) == (1, true)
            && next.is_none_or(|next| next.depth == 0 || next.starts_selector);
        let is_type = index == 0 && next.is_none_or(|next| next.token != Token::Delim('|'));
        let (kind, name) = match (part.lead, &part.token) {
            (Lead::None, Token::Ident(name)) if is_type || is_listed => {
                (NameKind::Tag, name.to_ascii_lowercase())
            }
            (Lead::Dot, Token::Ident(name)) if is_own => (NameKind::Class, name.to_string()),
            (_, Token::IDHash(name)) if is_own || is_listed => (NameKind::Id, name.to_string()),
            _ => return None,
        };
        Some((kind, name, part.span.start))
    });
    named.collect()
}
