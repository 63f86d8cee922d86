//! The parts of the selectors that the walk reads, so that the check and the console need not read any.

use std::ops::Range;

use cssparser::Token;

/// The punctuation just before a name, which gives the name its meaning.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lead {
    None,
    Dot,
    Colon(usize),
    TwoColons(usize),
}

/// A simple selector such as `.a` or `:is(b)`, or one of `>`, `+` and `~`. The parts of its argument follow it.
pub struct Part<'i> {
    pub lead: Lead,
    pub token: Token<'i>,
    /// The part's range, including its lead and its argument.
    pub span: Range<usize>,
    /// How many other parts have this one in their argument.
    pub depth: usize,
    pub starts_selector: bool,
    pub starts_compound: bool,
}

impl Part<'_> {
    pub fn is_pseudo_class(&self, names: &[&str]) -> bool {
        let (Token::Ident(name) | Token::Function(name)) = &self.token else { return false };
        matches!(self.lead, Lead::Colon(_)) && names.iter().any(|it| name.eq_ignore_ascii_case(it))
    }
}

/// The parts of each selector of a list.
pub fn selectors<'p, 'i>(parts: &'p [Part<'i>]) -> impl Iterator<Item = &'p [Part<'i>]> {
    parts.chunk_by(|_, next| next.depth > 0 || !next.starts_selector)
}

/// The parts of each compound, without the combinators.
pub fn compounds<'p, 'i>(parts: &'p [Part<'i>]) -> impl Iterator<Item = &'p [Part<'i>]> {
    parts
        .split(|part| part.depth == 0 && matches!(part.token, Token::Delim('>' | '+' | '~')))
        .flat_map(|run| run.chunk_by(|_, next| next.depth > 0 || !next.starts_compound))
}

/// From the first of `parts` to the last. It is empty if there are none.
pub fn span(parts: &[Part<'_>]) -> Range<usize> {
    let end = parts.iter().map(|part| part.span.end).max();
    parts.first().zip(end).map_or(0..0, |(first, end)| first.span.start..end)
}

/// False for a token that only stands between parts.
pub fn is_part(token: &Token<'_>) -> bool {
    use Token::{Comma, Comment, CurlyBracketBlock, Semicolon, WhiteSpace};
    !matches!(token, WhiteSpace(_) | Comment(_) | Comma | Semicolon | CurlyBracketBlock)
}
