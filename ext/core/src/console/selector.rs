//! Makes one selector's text from another's.

use std::ops::Range;

use cssparser::{ParseError, Parser, Token};

use crate::compile::opens_block;
use crate::limits::MAX_DEPTH;

/// Fixes are offered at this many of a selector's last combinators.
const MAX_SPLITS: usize = 6;
/// Matches any element, and can stand anywhere in a compound.
const ANY: &str = ":is(*)";
const OLD_PSEUDO_ELEMENTS: [&str; 4] = ["before", "after", "first-line", "first-letter"];
const STATE_ATTRIBUTES: [&str; 7] =
    ["aria-", "data-state", "open", "hidden", "disabled", "busy", "selected"];

/// The top-level tokens as far as a `{`, each with the span of all that it encloses.
pub fn tokens(text: &str) -> Vec<(Token<'_>, Range<usize>)> {
    let (mut parser, mut tokens) = (Parser::new(text), Vec::new());
    parser.set_nested_block_limit(MAX_DEPTH);
    loop {
        let start = parser.position().byte_index();
        let token = match parser.next_including_whitespace_and_comments() {
            Ok(Token::CurlyBracketBlock) | Err(_) => return tokens,
            Ok(token) => token.clone(),
        };
        if opens_block(&token) {
            _ = parser.parse_nested_block(|_| Ok::<_, ParseError<()>>(()));
        }
        tokens.push((token, start..parser.position().byte_index()));
    }
}

/// What comes before a rule's block.
pub fn prelude(rule: &str) -> &str {
    trimmed(rule, &tokens(rule))
}

pub fn list(text: &str) -> impl Iterator<Item = &str> {
    let tokens = tokens(text);
    let selectors = tokens.split(|(token, _)| *token == Token::Comma);
    Vec::from_iter(selectors.map(|tokens| trimmed(text, tokens))).into_iter()
}

/// A nested list as one that stands alone: <https://drafts.csswg.org/css-nesting-1/#nest-selector>
pub fn unnested(nested: &str, parent: Option<&str>) -> String {
    let Some(parent) = parent else { return nested.to_owned() };
    let enclosed = format!(":is({parent})");
    let leading = if list(parent).count() == 1 { parent } else { &enclosed };
    let unnest = |selector: &str| {
        let replaced = replace_nesting(selector, &enclosed, 0);
        match selector.strip_prefix('&') {
            Some(_) => format!("{leading}{}", &replaced[enclosed.len()..]),
            None if replaced == selector || selector.starts_with(['>', '+', '~']) => {
                format!("{leading} {replaced}")
            }
            None => replaced,
        }
    };
    Vec::from_iter(list(nested).map(unnest)).join(",")
}

/// `a::before` becomes the `a`, since `querySelector` finds only elements.
pub fn without_pseudo_element(selector: &str) -> String {
    let start = tokens(selector).windows(2).find_map(|two| match two {
        [(Token::Colon, span), (Token::Colon, _)] => Some(span.start),
        [(Token::Colon, span), (name, _)] if is_named(name, &OLD_PSEUDO_ELEMENTS) => {
            Some(span.start)
        }
        _ => None,
    });
    start.map_or_else(|| selector.to_owned(), |start| format!("{}{ANY}", &selector[..start]))
}

/// Leaves out what comes and goes: pseudo-classes, attributes such as `[open]`, and the classes and
/// attributes after a compound's first class, as in `.tab.on`.
pub fn in_any_state(selector: &str) -> String {
    let (mut result, mut has_class) = (String::new(), false);
    let mut tokens = tokens(selector).into_iter().peekable();
    while let Some((token, span)) = tokens.next() {
        let is_state = match token {
            Token::Colon => tokens.next_if(|(name, _)| !is_named(name, &["is", "where"])).is_some(),
            Token::Delim('.') => std::mem::replace(&mut has_class, true) && tokens.next().is_some(),
            Token::SquareBracketBlock => {
                let test = selector[span.start + 1..].trim_start();
                has_class || STATE_ATTRIBUTES.iter().any(|name| test.starts_with(name))
            }
            _ => {
                has_class &= !(is_combinator(&token) || token == Token::Comma);
                false
            }
        };
        result.push_str(if is_state { ANY } else { &selector[span] });
    }
    result
}

/// Whether it has `:deep()` or `:global()`.
pub fn reaches_out(selector: &str) -> bool {
    let tokens = tokens(selector);
    tokens
        .iter()
        .any(|(it, _)| matches!(it, Token::Function(_)) && is_named(it, &["deep", "global"]))
}

/// Ways to make a selector reach further, the narrowest first.
pub fn wider(selector: &str) -> Vec<String> {
    let tokens = tokens(selector);
    let mut starts = Vec::from_iter(tokens.windows(2).filter_map(|two| {
        (is_combinator(&two[0].0) && !is_combinator(&two[1].0)).then_some(two[1].1.start)
    }));
    starts.reverse();
    starts.truncate(MAX_SPLITS);
    let splits = starts.iter().map(|&start| selector.split_at(start));
    let deep = splits.clone().chain([("", selector)]).filter(|(_, rest)| !rest.contains('&'));
    // The start of the selector may match outside the template, as `.dark` does on `<html>`.
    let from_outside = splits.map(|(lead, rest)| (lead.trim_end(), rest));
    let from_outside = from_outside.filter(|(lead, _)| !lead.ends_with(['>', '+', '~']));
    deep.map(|(lead, rest)| format!("{lead}:deep({rest})"))
        .chain(from_outside.map(|(lead, rest)| format!(":global({lead}) :deep({rest})")))
        .chain([format!(":global({selector})")])
        .collect()
}

fn replace_nesting(text: &str, parent: &str, depth: u8) -> String {
    let mut result = String::new();
    for (token, span) in tokens(text) {
        let written = &text[span];
        match (token, written.strip_suffix(')').and_then(|call| call.split_once('('))) {
            (Token::Delim('&'), _) => result.push_str(parent),
            (Token::Function(_), Some((name, inside))) if depth < u8::MAX => {
                result.extend([name, "(", &replace_nesting(inside, parent, depth + 1), ")"]);
            }
            _ => result.push_str(written),
        }
    }
    result
}

fn trimmed<'i>(text: &'i str, tokens: &[(Token<'_>, Range<usize>)]) -> &'i str {
    let mut solid =
        tokens.iter().filter(|(it, _)| !matches!(it, Token::WhiteSpace(_) | Token::Comment(_)));
    let Some((_, first)) = solid.next() else { return "" };
    &text[first.start..solid.next_back().map_or(first.end, |(_, last)| last.end)]
}

fn is_combinator(token: &Token<'_>) -> bool {
    matches!(token, Token::WhiteSpace(_) | Token::Delim('>' | '+' | '~'))
}

fn is_named(token: &Token<'_>, names: &[&str]) -> bool {
    let (Token::Ident(name) | Token::Function(name)) = token else { return false };
    names.iter().any(|known| name.eq_ignore_ascii_case(known))
}
