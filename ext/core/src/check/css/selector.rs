//! What a selector asks of the element that it styles, with `&` and `:is()` written out.

use cssparser::Token;

use super::NameKind;
use super::pieces::Piece;

/// Lists that are nested in lists multiply. Past this many, a selector is taken to style anything.
const MAX_CHOICES: usize = 64;
/// Names past this many are dropped, which only makes a selector seem to match more.
const MAX_NAMES: usize = 16;

pub type Name = (NameKind, String);

/// One of the ways in which a rule can match.
#[derive(Debug, Clone, Default)]
pub struct Selector {
    /// The names that the styled element must have.
    pub names: Vec<Name>,
    /// The names that its parent must have, if the selector has a `>` before it.
    pub parent: Vec<Name>,
    /// The names that its ancestors must have.
    pub ancestors: Vec<Name>,
    /// The counts of ids, classes and tags.
    pub specificity: [usize; 3],
    pub pseudo_element: Option<String>,
}

/// `pieces` are a list of selectors, and `outer` is what `&` stands for in it.
pub fn selectors(pieces: &[Piece<'_>], outer: Option<&[Selector]>) -> Vec<Selector> {
    let unknown = [Selector::default()];
    list(pieces, outer.unwrap_or(&unknown), outer.is_some())
}

fn list(pieces: &[Piece<'_>], outer: &[Selector], is_nested: bool) -> Vec<Selector> {
    let depth = pieces.first().map_or(0, |piece| piece.depth);
    let each = pieces.split(|piece| piece.depth == depth && piece.token == Token::Comma);
    each.flat_map(|pieces| complex(pieces, outer, is_nested)).collect()
}

fn complex(mut pieces: &[Piece<'_>], outer: &[Selector], is_nested: bool) -> Vec<Selector> {
    let starts_with_combinator =
        pieces.first().is_some_and(|piece| matches!(piece.token, Token::Delim('>' | '+' | '~')));
    let implies_outer =
        is_nested && (starts_with_combinator || !pieces.iter().any(|piece| piece.text == "&"));
    let (mut choices, mut specificity) = (vec![Selector::default()], [0; 3]);
    let (mut combinator, mut previous, mut pseudo_element) = (None, "", None);
    if implies_outer {
        (choices, specificity, combinator) = (both(&choices, outer), highest(outer), Some(' '));
    }
    while let Some((piece, rest)) = pieces.split_first() {
        let inner;
        (inner, pieces) =
            rest.split_at(rest.iter().take_while(|it| it.depth > piece.depth).count());
        if let Token::Delim(sign @ ('>' | '+' | '~')) = piece.token {
            combinator = Some(sign);
            continue;
        }
        let is_apart = !piece.touches() && !previous.is_empty();
        if let Some(sign) = combinator.take().or(is_apart.then_some(' ')) {
            choices.iter_mut().for_each(|choice| choice.step(sign));
        }
        let mut add = |kind, name: String| {
            let with_room = choices.iter_mut().filter(|choice| choice.names.len() < MAX_NAMES);
            with_room.for_each(|choice| choice.names.push((kind, name.clone())));
        };
        let weight = match (&piece.token, previous) {
            (Token::Ident(name), ".") => {
                add(NameKind::Class, name.to_string());
                [0, 1, 0]
            }
            (Token::IDHash(name), _) => {
                add(NameKind::Id, name.to_string());
                [1, 0, 0]
            }
            (Token::Ident(name) | Token::Function(name), "::" | ":")
                if previous == "::" || piece.is_word("before") || piece.is_word("after") =>
            {
                pseudo_element = Some(name.to_ascii_lowercase());
                [0, 0, 1]
            }
            (Token::Ident(_), ":") if piece.is_word("root") => {
                add(NameKind::Tag, "html".into());
                [0, 1, 0]
            }
            (Token::Ident(_), ":") | (Token::SquareBracketBlock, _) => [0, 1, 0],
            (Token::Ident(name), _) => {
                add(NameKind::Tag, name.to_ascii_lowercase());
                [0, 0, 1]
            }
            (Token::Delim('&'), _) => {
                choices = both(&choices, outer);
                highest(outer)
            }
            (Token::Function(name), _) => match &*name.to_ascii_lowercase() {
                name @ ("is" | "where") => {
                    let mut listed = list(inner, outer, false);
                    // A scoped rule reaches other templates' elements only by a `>` outside brackets.
                    listed.iter_mut().for_each(|it| it.parent.clear());
                    choices = both(&choices, &listed);
                    if name == "is" { highest(&listed) } else { [0; 3] }
                }
                "not" | "has" => highest(&list(inner, outer, false)),
                _ => [0, 1, 0],
            },
            _ => [0; 3],
        };
        specificity = [0, 1, 2].map(|index| specificity[index].saturating_add(weight[index]));
        previous = if (previous, piece.text) == (":", ":") { "::" } else { piece.text };
    }
    let finish =
        |choice| Selector { specificity, pseudo_element: pseudo_element.clone(), ..choice };
    choices.into_iter().map(finish).collect()
}

impl Selector {
    /// Moves past a combinator. The names so far become an ancestor's, or are dropped if they are a
    /// sibling's.
    fn step(&mut self, combinator: char) {
        let names = std::mem::take(&mut self.names);
        if matches!(combinator, ' ' | '>') {
            self.ancestors = joined(&names, &self.ancestors);
            self.parent = if combinator == '>' { names } else { Vec::new() };
        }
    }
}

/// The ways in which one element can match one of `these` and one of `those`.
fn both(these: &[Selector], those: &[Selector]) -> Vec<Selector> {
    if these.len() * those.len() > MAX_CHOICES {
        return vec![Selector::default()];
    }
    let pairs = these.iter().flat_map(|this| those.iter().map(move |that| (this, that)));
    let merge = |(this, that): (&Selector, &Selector)| Selector {
        names: joined(&this.names, &that.names),
        parent: joined(&this.parent, &that.parent),
        ancestors: joined(&this.ancestors, &that.ancestors),
        ..Selector::default()
    };
    pairs.map(merge).collect()
}

fn joined(first: &[Name], second: &[Name]) -> Vec<Name> {
    first.iter().chain(second).take(MAX_NAMES).cloned().collect()
}

fn highest(selectors: &[Selector]) -> [usize; 3] {
    selectors.iter().map(|it| it.specificity).max().unwrap_or_default()
}
