//! What a caller may want to know about a source's CSS, so that it need not read any itself.

use cssparser::{ParseError, Parser, Token};

use super::blocks::opens_block;
use crate::limits::MAX_DEPTH;
use crate::source::css_ranges;

const AFTER: &str = "scoped_css:after";

/// Which features a source's selectors use. Comments, strings and values do not count.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Facts {
    /// `:deep()`, where it is read. The helper leaves it as it is.
    pub has_deep: bool,
    /// `:global()`
    pub has_global: bool,
    /// `:slotted()`, under attribute scoping.
    pub has_slotted: bool,
    /// `:child()`, under attribute scoping.
    pub has_child: bool,
    /// `>`
    pub has_child_combinator: bool,
}

/// The path in each `/* scoped_css:after PATH */`.
pub fn follows(source: &str) -> Vec<&str> {
    let mut paths = Vec::new();
    if memchr::memmem::find(source.as_bytes(), AFTER.as_bytes()).is_some() {
        for range in css_ranges(source) {
            let mut parser = Parser::new(&source[range]);
            parser.set_nested_block_limit(MAX_DEPTH);
            add_paths(&mut parser, &mut paths);
        }
    }
    paths
}

fn add_paths<'i>(parser: &mut Parser<'i>, paths: &mut Vec<&'i str>) {
    while let Ok(token) = parser.next_including_whitespace_and_comments() {
        if let Token::Comment(text) = *token {
            let mut words = text.split_ascii_whitespace();
            if let (Some(AFTER), Some(path), None) = (words.next(), words.next(), words.next()) {
                paths.push(path);
            }
        } else if opens_block(token) {
            // It fails only past the depth limit, for which the walk refuses the source.
            _ = parser.parse_nested_block(|inner| {
                add_paths(inner, paths);
                Ok::<_, ParseError<()>>(())
            });
        }
    }
}
