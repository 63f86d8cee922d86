//! A declaration or a prelude as a flat list of tokens, for patterns to be looked for in.

use std::ops::Range;

use cssparser::{Parser, Token};

use super::Mistake;
use crate::compile::scan::blocks::{End, opens_block};
use crate::compile::scan::{Result, Scan};

/// A mistake and its offset.
pub type Found = Option<(usize, Mistake)>;

pub struct Piece<'i> {
    pub token: Token<'i>,
    pub text: &'i str,
    /// With the content of the block that it opens.
    pub span: Range<usize>,
    /// How many brackets are around it.
    pub depth: usize,
    /// The whitespace before it.
    pub gap: Gap,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Space,
    NewLine,
}

impl Piece<'_> {
    pub fn touches(&self) -> bool {
        self.gap == Gap::None
    }

    pub fn is_word(&self, word: &str) -> bool {
        matches!(&self.token, Token::Ident(name) if name.eq_ignore_ascii_case(word))
    }

    pub fn has(&self, mistake: Mistake) -> Found {
        Some((self.span.start, mistake))
    }
}

impl<'i> Scan<'i> {
    /// Reads to a `;`, and if `stops_at_block` to a `{`, which is the last piece then.
    pub(super) fn pieces(
        &mut self,
        parser: &mut Parser<'i>,
        depth: usize,
        stops_at_block: bool,
        pieces: &mut Vec<Piece<'i>>,
    ) -> Result<End> {
        loop {
            let gap = self.gap(parser).0;
            let start = self.offset(parser);
            let token = match parser.next() {
                Err(_) => return Ok(End::Input),
                Ok(Token::Semicolon) if depth == 0 => return Ok(End::Semicolon),
                Ok(token) => token.clone(),
            };
            let (index, span) = (pieces.len(), start..self.offset(parser));
            let (is_block, opens) = (token == Token::CurlyBracketBlock, opens_block(&token));
            pieces.push(Piece { token, text: &self.source[span.clone()], span, depth, gap });
            if is_block && stops_at_block {
                return Ok(End::Block);
            }
            if opens {
                self.enter(parser, |scan, inner| scan.pieces(inner, depth + 1, false, pieces))?;
                pieces[index].span.end = self.offset(parser);
            }
        }
    }

    /// Steps over whitespace and comments. Also returns whether one of those asks for silence.
    pub(in crate::compile::scan) fn gap(&mut self, parser: &mut Parser<'i>) -> (Gap, bool) {
        let (mut gap, mut silences) = (Gap::None, false);
        loop {
            let (state, start) = (parser.state(), self.offset(parser));
            match parser.next_including_whitespace_and_comments() {
                Ok(Token::WhiteSpace(text)) if text.contains(['\n', '\r']) => gap = Gap::NewLine,
                Ok(Token::WhiteSpace(_)) => gap = gap.max(Gap::Space),
                Ok(&Token::Comment(text)) => {
                    silences |= text.trim_start().starts_with("scoped_css:ignore");
                    let is_closed = self.offset(parser) - start == text.len() + "/**/".len();
                    if !is_closed || ends_in_another(text) {
                        self.find(start, Mistake::UnclosedComment);
                    }
                }
                _ => {
                    parser.reset(&state);
                    return (gap, silences);
                }
            }
        }
    }
}

/// Whether a comment has run over some CSS, to the end of the next comment.
fn ends_in_another(comment: &str) -> bool {
    comment.split_once("/*").is_some_and(|(before, _)| {
        before.ends_with(char::is_whitespace)
            && before.contains('\n')
            && before.contains(['{', ';'])
    })
}
