//! A declaration or a prelude as a flat list of tokens, for patterns to be looked for in.

use std::ops::Range;

use cssparser::{ParseError, Parser, Token};

use super::Mistake;
use crate::compile::opens_block;
use crate::compile::trace::{Item, ItemKind};
use crate::limits::MAX_DEPTH;

/// A mistake and its offset.
pub type Found = Option<(usize, Mistake)>;

/// A token, and where it stands.
pub struct Piece<'i> {
    pub token: Token<'i>,
    pub text: &'i str,
    /// The token's range. For an opening bracket, this includes the content of the block.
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
    /// Whether no whitespace is between it and the piece before it.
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

/// An item as far as its `;` or the `{` of its block.
pub struct Head<'i> {
    /// The item's tokens. They include the `{` of a block, but not a closing `;`.
    pub pieces: Vec<Piece<'i>>,
    pub has_block: bool,
    pub end: usize,
    /// The offset of the innermost bracket in it that is never closed.
    pub unclosed: Option<usize>,
}

impl<'i> Head<'i> {
    /// Comments that are left open are added to `mistakes`.
    pub fn read(source: &'i str, item: &Item, mistakes: &mut Vec<(usize, Mistake)>) -> Self {
        let mut parser = Parser::new(&source[item.span.clone()]);
        parser.set_nested_block_limit(MAX_DEPTH);
        let (mut reader, mut pieces) =
            (Reader { base: item.span.start, mistakes, unclosed: None }, Vec::new());
        // A custom property's value may have a block.
        let stops_at_block = item.kind != ItemKind::CustomProperty;
        let has_block = reader.pieces(&mut parser, 0, stops_at_block, &mut pieces);
        Self { pieces, has_block, end: reader.offset(&parser), unclosed: reader.unclosed }
    }
}

/// Whether a comment in `gap` is `/* scoped_css:ignore */`, which silences the item after it.
/// Comments that are left open are added to `mistakes`.
pub fn gap_silences(source: &str, gap: Range<usize>, mistakes: &mut Vec<(usize, Mistake)>) -> bool {
    Reader { base: gap.start, mistakes, unclosed: None }.gap(&mut Parser::new(&source[gap])).1
}

struct Reader<'m> {
    /// Where the parser's text starts in the source.
    base: usize,
    mistakes: &'m mut Vec<(usize, Mistake)>,
    unclosed: Option<usize>,
}

impl Reader<'_> {
    /// Returns whether it stopped at a block.
    fn pieces<'i>(
        &mut self,
        parser: &mut Parser<'i>,
        depth: usize,
        stops_at_block: bool,
        pieces: &mut Vec<Piece<'i>>,
    ) -> bool {
        loop {
            let gap = self.gap(parser).0;
            let (position, start) = (parser.position(), self.offset(parser));
            let token = match parser.next() {
                Err(_) => return false,
                Ok(Token::Semicolon) if depth == 0 => return false,
                Ok(token) => token.clone(),
            };
            let (index, span) = (pieces.len(), start..self.offset(parser));
            let (is_block, opens) = (token == Token::CurlyBracketBlock, opens_block(&token));
            pieces.push(Piece { token, text: parser.slice_from(position), span, depth, gap });
            if is_block && stops_at_block {
                return true;
            }
            if opens {
                let bracket = self.offset(parser) - 1;
                let content_end = parser.parse_nested_block(|inner| {
                    self.pieces(inner, depth + 1, false, pieces);
                    Ok::<_, ParseError<()>>(self.offset(inner))
                });
                pieces[index].span.end = self.offset(parser);
                if content_end.is_ok_and(|end| end == self.offset(parser)) {
                    self.unclosed.get_or_insert(bracket);
                }
            }
        }
    }

    /// Steps over whitespace and comments. Also returns whether one is `/* scoped_css:ignore */`.
    fn gap(&mut self, parser: &mut Parser<'_>) -> (Gap, bool) {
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
                        self.mistakes.push((start, Mistake::UnclosedComment));
                    }
                }
                _ => {
                    parser.reset(&state);
                    return (gap, silences);
                }
            }
        }
    }

    fn offset(&self, parser: &Parser<'_>) -> usize {
        self.base + parser.position().byte_index()
    }
}

/// Whether a comment has run over some CSS, to the end of the next comment.
fn ends_in_another(comment: &str) -> bool {
    comment.split_once("/*").is_some_and(|(before, _)| {
        let is_css = |line: &str| {
            let line = line.trim_end();
            line.ends_with('{')
                || (line.contains(':') && line.ends_with([';', '}']))
                || line.ends_with("{}")
        };
        before.ends_with(char::is_whitespace) && before.contains('\n') && before.lines().any(is_css)
    })
}
