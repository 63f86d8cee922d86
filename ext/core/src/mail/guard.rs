//! The `:where(…)` guards that scoping adds to selectors.

use std::ops::Range;

use cssparser::{Parser, Token};
use foldhash::HashMap;
use memchr::memmem;

use crate::guest;
use crate::prefix::is_prefix;
use crate::source::style_elements;

pub struct Guard<'a> {
    pub text: &'a str,
    pub alternatives: Vec<Alternative>,
}

/// `[data-P~="name"]>*`
pub struct Alternative {
    pub attribute: String,
    pub value: Value,
    pub picks: Picks,
}

#[derive(PartialEq, Eq, Hash)]
pub enum Value {
    Any,
    Exactly(Vec<u8>),
    Word(Vec<u8>),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Picks {
    Itself,
    Children,
    Descendants,
}

#[derive(Default)]
pub struct Guards<'a> {
    /// Each distinct guard, in order of first use.
    pub all: Vec<Guard<'a>>,
    /// Where each guard is written, with its index in `all`.
    pub uses: Vec<(Range<usize>, usize)>,
}

impl<'a> Guards<'a> {
    pub fn of(html: &'a [u8]) -> Self {
        let (mut found, mut numbers) = (Self::default(), HashMap::default());
        for style in style_elements(html) {
            // A mail may be in another encoding, but our guards are still ASCII.
            let mut offset = style.text.start;
            for chunk in html[style.text].utf8_chunks() {
                let css = chunk.valid();
                let mut starts = memmem::find_iter(css.as_bytes(), ":where([data-a").peekable();
                while let Some(start) = starts.next() {
                    let end = starts.peek().copied().unwrap_or(css.len());
                    let Some(guard) = Guard::parse(&css[start..end]) else { continue };
                    let span = offset + start..offset + start + guard.text.len();
                    let number = *numbers.entry(guard.text).or_insert_with(|| {
                        found.all.push(guard);
                        found.all.len() - 1
                    });
                    found.uses.push((span, number));
                }
                offset += css.len() + chunk.invalid().len();
            }
        }
        found
    }
}

impl<'a> Guard<'a> {
    /// `None` unless `css` starts with a guard of ours.
    fn parse(css: &'a str) -> Option<Self> {
        let mut parser = Parser::new(css);
        let start = parser.position();
        parser.expect_colon().ok()?;
        parser.expect_function().ok()?;
        let alternatives = inside(&mut parser, |list| {
            let each = list.parse_comma_separated(|one| {
                let known = one.try_parse(|one| Alternative::parse(one).ok_or(()));
                known.map(Some).or_else(|()| skip_relational(one).map(|()| None).ok_or(failure()))
            });
            Some(Vec::from_iter(each.ok()?.into_iter().flatten()))
        })
        .filter(|alternatives| !alternatives.is_empty())?;
        // The parser accepts a guard that is cut short. A user's text could end such a guard with
        // half of an end tag, and have it put back in front of the other half.
        let text = parser.slice_from(start);
        text.ends_with(')').then_some(Self { text, alternatives })
    }
}

impl Alternative {
    fn parse(parser: &mut Parser<'_>) -> Option<Self> {
        parser.expect_square_bracket_block().ok()?;
        let (attribute, value) = inside(parser, |brackets| {
            let attribute = brackets.expect_ident().ok()?.to_string();
            let value = match brackets.next() {
                Err(_) => return Some((attribute, Value::Any)),
                Ok(Token::Delim('=')) => Value::Exactly,
                Ok(Token::IncludeMatch) => Value::Word,
                Ok(_) => return None,
            };
            Some((attribute, value(brackets.expect_ident_or_string().ok()?.as_bytes().to_vec())))
        })?;
        _ = parser.try_parse(|rest| skip_unless_root(rest).ok_or(()));
        let picks = match parser.next() {
            Err(_) => Picks::Itself,
            Ok(Token::Delim('*')) => Picks::Descendants,
            Ok(Token::Delim('>')) => parser.expect_delim('*').ok().map(|()| Picks::Children)?,
            Ok(_) => return None,
        };
        let is_ours = is_prefix(guest::without_ending(attribute.strip_prefix("data-")?.as_bytes()));
        is_ours.then_some(Self { attribute, value, picks })
    }
}

/// Skips the `:not(…)` in a layout's guard. It is about the `<html>` that Turbo keeps between
/// pages, which does not apply to a mail.
fn skip_unless_root(parser: &mut Parser<'_>) -> Option<()> {
    parser.expect_colon().ok()?;
    parser.expect_function_matching("not").ok()?;
    inside(parser, |argument| {
        let text = rest(argument);
        ["html", ":is(html:has(>body))"].contains(&text).then_some(())
    })
}

/// An alternative with `:has()` is for an element that an inliner does not see: a root that Turbo
/// kept, or a part of a table that a browser adds. One with `]:is(` is in a rule that has `:is()` or
/// nesting itself, and that no inliner can apply.
fn skip_relational(parser: &mut Parser<'_>) -> Option<()> {
    let text = rest(parser);
    (text.contains(":has(>") || text.contains("]:is(")).then_some(())
}

fn rest<'a>(parser: &mut Parser<'a>) -> &'a str {
    let start = parser.position();
    while parser.next().is_ok() {}
    parser.slice_from(start)
}

fn inside<'a, T>(
    parser: &mut Parser<'a>,
    parse: impl FnOnce(&mut Parser<'a>) -> Option<T>,
) -> Option<T> {
    parser.parse_nested_block(|block| parse(block).ok_or(failure())).ok()
}

fn failure() -> cssparser::ParseError<()> {
    cssparser::ParseError::custom(())
}
