//! The parts of the selectors that the walk reads, so that the check and the console need not read any.

use std::ops::Range;

use cssparser::Token;

const OLD_PSEUDO_ELEMENTS: [&str; 4] = ["before", "after", "first-line", "first-letter"];

/// The punctuation just before a name, which gives the name its meaning.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lead {
    None,
    Dot,
    Colon(usize),
    TwoColons(usize),
}

/// A simple selector such as `.a` or `:is(b)`, or one of `>`, `+` and `~`. The parts of its argument follow it.
pub struct Part {
    pub kind: PartKind,
    /// Unescaped, and without its punctuation.
    pub name: String,
    pub span: Range<usize>,
    /// How many parts it is in the argument of.
    pub depth: usize,
    pub starts_selector: bool,
    /// A combinator counts as a compound of its own.
    pub starts_compound: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PartKind {
    Combinator,
    Nesting,
    Tag,
    Class,
    Id,
    Attribute,
    PseudoClass,
    PseudoElement,
    Other,
}

impl Part {
    pub fn is_pseudo_class(&self, names: &[&str]) -> bool {
        self.kind == PartKind::PseudoClass && is_among(&self.name, names)
    }
}

/// `None` for a token that only stands between parts.
pub fn kind_and_name<'t>(lead: Lead, token: &'t Token<'_>) -> Option<(PartKind, &'t str)> {
    use Token::{Comma, Comment, CurlyBracketBlock, Function, Ident, Semicolon, WhiteSpace};
    Some(match (lead, token) {
        (_, WhiteSpace(_) | Comment(_) | Comma | Semicolon | CurlyBracketBlock) => return None,
        (_, Token::Delim('>' | '+' | '~')) => (PartKind::Combinator, ""),
        (_, Token::Delim('&')) => (PartKind::Nesting, ""),
        (_, Token::IDHash(name)) => (PartKind::Id, name),
        (_, Token::SquareBracketBlock) => (PartKind::Attribute, ""),
        (Lead::None, Ident(name)) => (PartKind::Tag, name),
        (Lead::Dot, Ident(name)) => (PartKind::Class, name),
        (Lead::Colon(_), Ident(name) | Function(name)) if !is_among(name, &OLD_PSEUDO_ELEMENTS) => {
            (PartKind::PseudoClass, name)
        }
        (Lead::Colon(_) | Lead::TwoColons(_), Ident(_) | Function(_)) => {
            (PartKind::PseudoElement, "")
        }
        _ => (PartKind::Other, ""),
    })
}

/// The parts of each selector of a list.
pub fn selectors(parts: &[Part]) -> impl Iterator<Item = &[Part]> {
    parts.chunk_by(|_, next| next.depth > 0 || !next.starts_selector)
}

/// The parts of each compound, without the combinators.
pub fn compounds(parts: &[Part]) -> impl Iterator<Item = &[Part]> {
    let all = parts.chunk_by(|_, next| next.depth > 0 || !next.starts_compound);
    all.filter(|parts| parts[0].kind != PartKind::Combinator)
}

/// From the first of `parts` to the last. It is empty if there are none.
pub fn span(parts: &[Part]) -> Range<usize> {
    let end = parts.iter().map(|part| part.span.end).max();
    parts.first().zip(end).map_or(0..0, |(first, end)| first.span.start..end)
}

fn is_among(name: &str, names: &[&str]) -> bool {
    names.iter().any(|known| name.eq_ignore_ascii_case(known))
}
