//! Takes the CSS out of a scoped source for another tool, such as Tailwind, and puts the tool's
//! result back in its place.

use cssparser::{ParseError, Parser, Token};

use crate::compile::{in_layer, layer_order, opens_block};
use crate::limits::MAX_DEPTH;
use crate::prefix;
use crate::source::{css_ranges, split_at_cdata};
use crate::splice::Splice;

pub(crate) const TAILWIND_RULES: [&str; 11] = [
    "apply",
    "variant",
    "custom-variant",
    "tailwind",
    "screen",
    "theme",
    "utility",
    "reference",
    "config",
    "plugin",
    "source",
];
pub(crate) const TAILWIND_FUNCTIONS: [&str; 4] = ["theme", "screen", "--spacing", "--alpha"];

#[derive(Debug, PartialEq, Eq)]
pub struct Transformed {
    pub css: String,
    /// The new id of the sheet, which differs whenever the CSS does.
    pub id: String,
    /// The order of the sheet's cascade layers, as [`layer_order`] gives it.
    pub layers: Option<String>,
}

/// The CSS of each `<style>`. What one leaves open is closed, so that they can be joined.
pub fn texts(source: &str) -> Vec<String> {
    let text = |range| {
        let (stretches, _) = split_at_cdata(source, range);
        let mut css = String::from_iter(stretches.into_iter().filter_map(|it| source.get(it)));
        let mut ending = String::new();
        close(&mut parser_of(&css), &mut ending);
        css.push_str(&ending);
        css
    };
    css_ranges(source).into_iter().map(text).collect()
}

/// The scoped source of the sheet `id`, with `texts` as the CSS of its `<style>` elements. The layer
/// comes last, because tools drop the comments that flag it and merge its blocks across sheets.
pub fn with_texts(source: &str, id: &str, texts: &[String], layer: Option<&str>) -> Transformed {
    let mut result = Splice::of_str(source, 0..source.len(), 0);
    for (range, text) in css_ranges(source).into_iter().zip(texts) {
        result.cut(range).push_str(&without_end_tags(text));
    }
    let mut css: String = result.finish();
    if let Some(layer) = layer {
        css = in_layer(&css, layer, &mut []);
    }
    Transformed { id: prefix::id_with(id.into(), &css), layers: layer_order(&css), css }
}

/// Each at-rule and function that only Tailwind reads, as `@apply` or `theme(`, with its offset.
pub fn tailwind_syntax(source: &str) -> Vec<(usize, &str)> {
    let mut found = Vec::new();
    for range in css_ranges(source) {
        let css = source.get(range.clone()).unwrap_or_default();
        find_tailwind(&mut parser_of(css), range.start, &mut found);
    }
    found
}

fn find_tailwind<'i>(parser: &mut Parser<'i>, base: usize, found: &mut Vec<(usize, &'i str)>) {
    loop {
        parser.skip_whitespace();
        let start = parser.position();
        let Ok(token) = parser.next().cloned() else { return };
        let text = parser.slice_from(start);
        let is_tailwinds = match &token {
            // CSS has an `@apply` too, for mixins whose names start with `--`.
            Token::AtKeyword(name) => TAILWIND_RULES.contains(&&**name) && !names_mixin(parser),
            Token::Function(name) => TAILWIND_FUNCTIONS.contains(&&**name) || &**name == "--theme",
            _ => false,
        };
        found.extend(is_tailwinds.then_some((base + start.byte_index(), text)));
        if opens_block(&token) {
            _ = parser.parse_nested_block(|block| {
                find_tailwind(block, base, found);
                Ok::<_, ParseError<()>>(())
            });
        }
    }
}

fn names_mixin(parser: &mut Parser<'_>) -> bool {
    let state = parser.state();
    let is_dashed = matches!(parser.next(), Ok(Token::Ident(name) | Token::Function(name)) if name.starts_with("--"));
    parser.reset(&state);
    is_dashed
}

/// Appends to `ending` what closes the comment, the string and the blocks that the CSS ends in.
fn close(parser: &mut Parser<'_>, ending: &mut String) {
    loop {
        let start = parser.position();
        let Ok(token) = parser.next_including_whitespace_and_comments().cloned() else { return };
        let text = parser.slice_from(start);
        let closing = match token {
            Token::Function(_) | Token::ParenthesisBlock => ')',
            Token::SquareBracketBlock => ']',
            Token::CurlyBracketBlock => '}',
            _ => {
                ending.push_str(end_of_token(&token, text));
                continue;
            }
        };
        let mut content_end = parser.position();
        let entered = parser.parse_nested_block(|block| {
            close(block, ending);
            content_end = block.position();
            Ok::<_, ParseError<()>>(())
        });
        ending.extend((entered.is_ok() && parser.position() == content_end).then_some(closing));
    }
}

/// What a token lacks if the end of the CSS has cut it short.
fn end_of_token<'i>(token: &Token<'_>, text: &'i str) -> &'i str {
    let lacks = |opening: usize, end| !text.get(opening..).unwrap_or_default().ends_with(end);
    let quote = text.get(..1).unwrap_or_default();
    match token {
        Token::Comment(_) if lacks(2, "*/") => "*/",
        Token::QuotedString(_) if lacks(1, quote) => quote,
        Token::UnquotedUrl(_) | Token::BadUrl(_) if lacks(0, ")") => ")",
        _ => "",
    }
}

/// `\/` is `/` to CSS, but does not end the element. A minifier may have removed that escape.
fn without_end_tags(css: &str) -> String {
    let mut parts = css.split("</");
    let mut result = String::from(parts.next().unwrap_or_default());
    for part in parts {
        let is_style = part.get(..5).is_some_and(|name| name.eq_ignore_ascii_case("style"));
        result.extend([if is_style { "<\\/" } else { "</" }, part]);
    }
    result
}

fn parser_of(css: &str) -> Parser<'_> {
    let mut parser = Parser::new(css);
    parser.set_nested_block_limit(MAX_DEPTH);
    parser
}
