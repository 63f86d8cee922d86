//! Copies CSS token by token, less its comments and spare whitespace, and closes what it leaves
//! open just as the end of a `<style>` does.

use cssparser::{
    ParseError, Parser, ToCss, Token, TokenSerializationType, match_ignore_ascii_case,
};

use super::{File, MustStayInline};
use crate::compile::source_map::Segment;
use crate::compile::{is_grouping, unprefixed};
use crate::limits::MAX_DEPTH;

type Result<T> = std::result::Result<T, MustStayInline>;

/// What was dropped between two tokens.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Gap {
    None,
    Comment,
    Space,
}

pub struct Compactor<'a> {
    css: &'a str,
    /// The segments of the source's map that the copy has yet to reach.
    segments: &'a [Segment<usize>],
    file: &'a mut File,
    gap: Gap,
    /// The last token written, unless it needs nothing after it, as `{` does.
    last: Option<(TokenSerializationType, &'a str)>,
}

impl<'a> Compactor<'a> {
    pub fn new(css: &'a str, segments: &'a [Segment<usize>], file: &'a mut File) -> Self {
        Self { css, segments, file, gap: Gap::None, last: None }
    }

    pub fn media_queries(mut self) -> Result<()> {
        let mut parser = self.parser();
        while let Some((token, text)) = self.next(&mut parser) {
            if matches!(
                token,
                Token::CurlyBracketBlock | Token::CloseCurlyBracket | Token::Semicolon
            ) {
                return Err(MustStayInline);
            }
            self.copy(&mut parser, &token, text, false)?;
        }
        Ok(())
    }

    /// `is_wrapped`: the rules go into a block, where a stray `}` or `;` would mean something else.
    pub fn rules(mut self, is_wrapped: bool) -> Result<()> {
        let mut parser = self.parser();
        while let Some((first, text)) = self.next(&mut parser) {
            let start = self.file.css.len();
            let is_kept = match &first {
                Token::CDO | Token::CDC => continue,
                Token::AtKeyword(name) => match_ignore_ascii_case! { name,
                    // These rules work only at the top of a file, and then apply to all of it.
                    "import" | "namespace" => return Err(MustStayInline),
                    "charset" => false,
                    _ => self.keeps(&first),
                },
                _ => true,
            };
            if !(self.rule(&mut parser, (first, text), is_wrapped)? && is_kept) {
                self.file.truncate(start);
            } else if !is_wrapped {
                self.file.drop_repeated_statement(start);
            }
            self.last = None;
        }
        Ok(())
    }

    /// False if the CSS ends in a selector, which a browser drops.
    fn rule(
        &mut self,
        parser: &mut Parser<'a>,
        first: (Token<'a>, &'a str),
        is_wrapped: bool,
    ) -> Result<bool> {
        let is_at_rule = matches!(first.0, Token::AtKeyword(_));
        let holds_rules = holds_rules(&first.0);
        let mut next = Some(first);
        while let Some((token, text)) = next {
            self.copy(parser, &token, text, holds_rules)?;
            match token {
                Token::CurlyBracketBlock => return Ok(true),
                Token::Semicolon if is_at_rule => return Ok(true),
                Token::Semicolon | Token::CloseCurlyBracket if is_wrapped => {
                    return Err(MustStayInline);
                }
                _ => next = self.next(parser),
            }
        }
        self.file.css.push(';');
        Ok(is_at_rule)
    }

    /// The block of `@media` or its like.
    fn inner_rules(&mut self, parser: &mut Parser<'a>) -> Result<()> {
        while let Some((first, text)) = self.next(parser) {
            let start = self.file.css.len();
            let (is_kept, holds_rules) = (self.keeps(&first), holds_rules(&first));
            let mut next = Some((first, text));
            while let Some((token, text)) = next {
                self.copy(parser, &token, text, holds_rules)?;
                let is_last = matches!(token, Token::CurlyBracketBlock | Token::Semicolon);
                next = if is_last { None } else { self.next(parser) };
            }
            if !is_kept {
                self.file.truncate(start);
            }
        }
        Ok(())
    }

    /// False for an at-rule such as `@page` or `@font-face`, or one that we do not know. No guard
    /// keeps it to its template, so in the file it would apply to every page.
    fn keeps(&mut self, first: &Token<'_>) -> bool {
        let Token::AtKeyword(name) = first else { return true };
        let is_kept = holds_rules(first) || unprefixed(name).eq_ignore_ascii_case("keyframes");
        self.file.lacks_a_rule |= !is_kept;
        is_kept
    }

    fn parser(&self) -> Parser<'a> {
        let mut parser = Parser::new(self.css);
        parser.set_nested_block_limit(MAX_DEPTH);
        parser
    }

    /// The next token that counts, and its text.
    fn next(&mut self, parser: &mut Parser<'a>) -> Option<(Token<'a>, &'a str)> {
        loop {
            let start = parser.position();
            match parser.next_including_whitespace_and_comments().ok()?.clone() {
                Token::WhiteSpace(_) => self.gap = Gap::Space,
                Token::Comment(_) => self.gap = self.gap.max(Gap::Comment),
                token => return Some((token, parser.slice_from(start))),
            }
        }
    }

    /// `holds_rules`: a `{` here opens the block of `@media` or its like.
    fn copy(
        &mut self,
        parser: &mut Parser<'a>,
        token: &Token<'a>,
        text: &'a str,
        holds_rules: bool,
    ) -> Result<()> {
        if matches!(token, Token::AtKeyword(name) if name.eq_ignore_ascii_case("scope")) {
            // A `@scope` with no root is scoped to the parent of its `<style>`, so it must stay
            // inline.
            let state = parser.state();
            parser.expect_parenthesis_block().map_err(|_| MustStayInline)?;
            parser.reset(&state);
        }
        self.separate(token);
        let end = parser.position().byte_index();
        self.move_segments(end);
        self.write(token, text, end == self.css.len());
        let closing = match token {
            Token::Function(_) | Token::ParenthesisBlock => ')',
            Token::SquareBracketBlock => ']',
            Token::CurlyBracketBlock => '}',
            _ => return Ok(()),
        };
        let copied = parser.parse_nested_block(|inner| {
            if holds_rules && closing == '}' {
                return self.inner_rules(inner).map_err(ParseError::custom);
            }
            while let Some((token, text)) = self.next(inner) {
                self.copy(inner, &token, text, false).map_err(ParseError::custom)?;
            }
            Ok(())
        });
        copied.map_err(|_: ParseError<MustStayInline>| MustStayInline)?;
        self.file.css.push(closing);
        self.gap = Gap::None;
        self.last = (closing != '}').then_some((TokenSerializationType::Other, ""));
        Ok(())
    }

    /// The token that ends at `end` is about to be written.
    fn move_segments(&mut self, end: usize) {
        let reached = self.segments.iter().take_while(|segment| segment.at < end).count();
        let (reached, rest) = self.segments.split_at(reached);
        self.file.map.segments.extend(reached.last().map(|last| last.moved(self.file.css.len())));
        self.segments = rest;
    }

    fn separate(&mut self, token: &Token<'a>) {
        let gap = std::mem::replace(&mut self.gap, Gap::None);
        let Some((kind, text)) = self.last.filter(|_| gap != Gap::None) else { return };
        // Older browsers take `--empty: ;` but not `--empty:;`.
        if *token == Token::CurlyBracketBlock || (*token == Token::Semicolon && text != ":") {
            return;
        }
        // An escape at the end of a name would take in a digit or a space that came next.
        let may_be_open = text.contains('\\') && text.ends_with(|c: char| c.is_ascii_hexdigit());
        let would_join = kind.needs_separator_when_before(token.serialization_type())
            || matches!(text, "<" | "!" | "--" | "-");
        self.file.css.push_str(match gap {
            Gap::Space if may_be_open => "  ",
            Gap::Space => " ",
            _ if may_be_open || would_join => "/**/",
            _ => "",
        });
    }

    fn write(&mut self, token: &Token<'a>, text: &'a str, is_last: bool) {
        match token {
            // These tokens are ended by a line break, so the line break must stay.
            Token::BadString(_) | Token::Delim('\\') => self.file.css.extend([text, "\n"]),
            Token::BadUrl(_) if is_last => self.file.css.push_str("url(()"),
            Token::QuotedString(_) | Token::UnquotedUrl(_) if is_last => {
                _ = token.to_css(&mut self.file.css)
            }
            _ if is_last && text.ends_with('\\') => _ = token.to_css(&mut self.file.css),
            _ => self.file.css.push_str(text),
        }
        let needs_nothing = matches!(
            token,
            Token::Semicolon
                | Token::CurlyBracketBlock
                | Token::ParenthesisBlock
                | Token::Function(_)
        );
        self.last = (!needs_nothing).then_some((token.serialization_type(), text));
    }
}

fn holds_rules(first: &Token<'_>) -> bool {
    matches!(first, Token::AtKeyword(name) if is_grouping(name) || name.eq_ignore_ascii_case("scope"))
}
