//! The compounds of a sheet's selectors, such as `a.on:hover`, and the names in them.

use std::ops::Range;

use cssparser::Token;

use super::pieces::Piece;
use super::{NameKind, NeededName};
use crate::compile::Location;
use crate::compile::trace::GuardOfClass;

/// Each finding copies its compound, so a longer one would make memory grow with the square.
const MAX_QUOTED_BYTES: usize = 200;

#[derive(Default)]
pub struct Compounds {
    /// In order.
    all: Vec<Compound>,
    /// For each rule that is still open, where it ends and its last compound.
    open: Vec<(usize, usize)>,
}

struct Compound {
    span: Range<usize>,
    names: Vec<(NameKind, String, usize)>,
    /// The one before it, in its selector or in the enclosing rule's.
    before: Option<usize>,
    has_nesting: bool,
}

impl Compounds {
    /// `pieces` are a rule's selectors and its `{`, and the rule goes on to `end`.
    pub fn add_rule(&mut self, pieces: &[Piece<'_>], end: usize) {
        let start = pieces.first().map_or(end, |piece| piece.span.start);
        while self.open.pop_if(|(end, _)| *end <= start).is_some() {}
        let parent = self.open.last().map(|(_, last)| *last);
        let (mut before, mut is_apart, mut in_list) = (parent, true, false);
        for (index, piece) in pieces.iter().enumerate() {
            if piece.depth == 0 {
                if matches!(
                    piece.token,
                    Token::Comma | Token::CurlyBracketBlock | Token::Delim('>' | '+' | '~')
                ) {
                    before = if piece.token == Token::Comma { parent } else { before };
                    is_apart = true;
                    continue;
                }
                if std::mem::take(&mut is_apart) || !piece.touches() {
                    let span = piece.span.clone();
                    self.all.push(Compound { span, names: Vec::new(), before, has_nesting: false });
                    before = Some(self.all.len() - 1);
                }
                in_list = matches!(piece.text, "is(" | "where(");
            }
            let Some(compound) = self.all.last_mut() else { continue };
            let previous = index.checked_sub(1).map(|index| pieces[index].text);
            let next = pieces.get(index + 1);
            // As `h1` is in `:is(h1, h2)`.
            let is_listed = in_list
                && piece.depth == 1
                && matches!(previous, Some("is(" | "where(" | ","))
                && next.is_none_or(|next| next.depth == 0 || next.token == Token::Comma);
            let is_first = piece.span.start == compound.span.start;
            let name = match &piece.token {
                Token::Ident(_) if next.is_some_and(|next| next.text == "|") => None,
                Token::Ident(name) if is_first || is_listed => {
                    Some((NameKind::Tag, name.to_ascii_lowercase()))
                }
                Token::Ident(name) if piece.depth == 0 && previous == Some(".") => {
                    Some((NameKind::Class, name.to_string()))
                }
                Token::IDHash(name) if piece.depth == 0 || is_listed => {
                    Some((NameKind::Id, name.to_string()))
                }
                _ => None,
            };
            compound.names.extend(name.map(|(kind, name)| (kind, name, piece.span.start)));
            compound.has_nesting |= piece.text == "&";
            compound.span.end = compound.span.end.max(piece.span.end);
        }
        self.open.extend(self.all.len().checked_sub(1).map(|last| (end, last)));
    }

    /// Those of the compounds that have `guards`.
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
        // A class starts at the dot before its name.
        let names =
            names.filter(|(kind, ..)| *kind != NameKind::Tag).map(|(kind, name, offset)| {
                (*kind, name, offset - usize::from(*kind == NameKind::Class))
            });
        names
            .filter(|(.., offset)| needed.binary_search_by_key(offset, |it| it.offset).is_err())
            .map(|(kind, name, offset)| {
                self.needed(source, kind, name, offset, GuardOfClass::default())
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
