//! The order that a source gives its cascade layers: <https://drafts.csswg.org/css-cascade-5/#layer-ordering>

use cssparser::{Parser, Token};
use foldhash::HashSet;

use super::Scan;

/// Stands before each piece that the `layer` option adds, and that a mail must not have.
pub const ADDED: &str = "/*scoped_css*/";

#[derive(Default)]
pub struct Layers<'i> {
    /// Each layer name that is mentioned outside any block, as it is written.
    names: Vec<&'i str>,
    has_statement: bool,
}

impl<'i> Scan<'i> {
    /// Every top-level layer in one statement, if the source has an `@layer a, b;` of its own.
    pub fn layer_order(&self) -> Option<String> {
        self.layers.has_statement.then(|| {
            let mut seen = HashSet::default();
            let names = self.layers.names.iter().copied().filter(|name| seen.insert(*name));
            format!("@layer {};", Vec::from_iter(names).join(", "))
        })
    }

    /// Looks ahead at the prelude of the `@layer` at `start`. A browser ignores one that is not a list
    /// of names.
    pub(super) fn note_layers(&mut self, parser: &mut Parser<'i>, start: usize) {
        let (state, mut names) = (parser.state(), Vec::new());
        let is_statement = loop {
            let Some(name) = layer_name(parser) else { break None };
            names.push(name);
            match parser.next() {
                Ok(Token::Comma) => {}
                Ok(Token::Semicolon) | Err(_) => break Some(true),
                Ok(Token::CurlyBracketBlock) if names.len() == 1 => break Some(false),
                Ok(_) => break None,
            }
        };
        parser.reset(&state);
        if let Some(is_statement) = is_statement {
            // The statement that layering adds is in every sheet, so it need not be repeated ahead
            // of them.
            self.layers.has_statement |= is_statement && !self.source[..start].ends_with(ADDED);
            self.layers.names.append(&mut names);
        }
    }

    /// The inside of `layer()` in an `@import`.
    pub(super) fn note_imported_layer(&mut self, parser: &mut Parser<'i>) {
        self.layers.names.extend(parser.try_parse(|name| layer_name(name).ok_or(())));
    }
}

pub fn layer_name<'i>(parser: &mut Parser<'i>) -> Option<&'i str> {
    parser.skip_whitespace();
    let start = parser.position();
    loop {
        let Ok(Token::Ident(_)) = parser.next_including_whitespace() else { return None };
        let end = parser.state();
        if parser.next_including_whitespace() != Ok(&Token::Delim('.')) {
            parser.reset(&end);
            return Some(parser.slice_from(start));
        }
    }
}
