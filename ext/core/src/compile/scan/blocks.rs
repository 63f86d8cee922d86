//! Stepping into and over brackets, with the depth limit held everywhere.

use cssparser::{ParseError, ParseErrorKind, Parser, Token};

use super::{Result, Scan};
use crate::error::ErrorKind;

/// What ended a prelude or a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum End {
    /// A `{`, not yet entered.
    Block,
    Semicolon,
    Input,
}

pub fn opens_block(token: &Token<'_>) -> bool {
    matches!(
        token,
        Token::Function(_)
            | Token::ParenthesisBlock
            | Token::SquareBracketBlock
            | Token::CurlyBracketBlock
    )
}

impl<'i> Scan<'i> {
    /// Runs `walk` inside the block that the last token opened, and skips what it leaves.
    pub(super) fn enter<T>(
        &mut self,
        parser: &mut Parser<'i>,
        walk: impl FnOnce(&mut Self, &mut Parser<'i>) -> Result<T>,
    ) -> Result<T> {
        let bracket = self.offset(parser) - 1;
        let mut content_end = bracket;
        let walked = parser.parse_nested_block(|inner| {
            let found = walk(self, inner).map_err(ParseError::custom)?;
            self.skip_rest(inner).map_err(ParseError::custom)?;
            content_end = self.offset(inner);
            Ok(found)
        });
        // No closing bracket was read.
        if self.offset(parser) == content_end {
            self.trace.iter_mut().for_each(|trace| trace.left_open(bracket));
        }
        walked.map_err(|error| match error.kind {
            ParseErrorKind::Custom(error) => error,
            ParseErrorKind::Basic(_) => ErrorKind::NestedTooDeep.at(bracket),
        })
    }

    pub(super) fn skip_block(&mut self, parser: &mut Parser<'i>) -> Result<()> {
        self.enter(parser, |_, _| Ok(()))
    }

    pub(super) fn skip_to_end(&mut self, parser: &mut Parser<'i>) -> Result<End> {
        loop {
            match parser.next() {
                Err(_) => return Ok(End::Input),
                Ok(Token::Semicolon) => return Ok(End::Semicolon),
                Ok(Token::CurlyBracketBlock) => return Ok(End::Block),
                Ok(token) if opens_block(token) => self.skip_block(parser)?,
                Ok(_) => {}
            }
        }
    }

    fn skip_rest(&mut self, parser: &mut Parser<'i>) -> Result<()> {
        while let Ok(token) = parser.next() {
            if opens_block(token) {
                self.skip_block(parser)?;
            }
        }
        Ok(())
    }
}
