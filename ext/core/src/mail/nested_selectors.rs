//! Puts a rule's selectors in the place of each `&` of a rule that is nested in it.
//!
//! `&` means `:is(the parent's selectors)`. Inliners cannot read `:is()`, so it is written only
//! where no plain selector matches the same elements.

use std::ops::Range;

use cssparser::{ParseError, Parser, Token};

use super::specificity::Specificity;
use crate::compile::opens_block;

/// The selectors of a list.
pub fn split(list: &str) -> Vec<String> {
    let mut parser = Parser::new(list);
    let selectors = parser.parse_comma_separated(|one| {
        one.skip_whitespace();
        let (start, mut text) = (one.position(), "");
        while let Ok(token) = one.next() {
            if opens_block(token) {
                _ = one.parse_nested_block(|_| Ok::<_, ParseError<()>>(()));
            }
            text = one.slice_from(start);
        }
        Ok::<_, ParseError<()>>(text.to_owned())
    });
    selectors.unwrap_or_default()
}

/// The flat selectors for `selectors` inside a rule for `parents`. `None` if they need more bytes than `room`.
pub fn nest(selectors: &[String], parents: &[String], room: &mut usize) -> Option<Vec<String>> {
    let parents = Parent::all(parents, room)?;
    let mut flat = Vec::new();
    // A browser drops a rule with an empty selector.
    if parents.is_empty() || selectors.iter().any(String::is_empty) {
        return Some(flat);
    }
    for selector in selectors {
        let is_relative = selector.starts_with(['>', '+', '~']) || ampersands(selector).is_empty();
        let selector = if is_relative { format!("& {selector}") } else { selector.clone() };
        let (mut made, mut copied) = (vec![String::new()], 0);
        for ampersand in ampersands(&selector) {
            let before = selector.get(copied..ampersand.span.start)?;
            made = joined(&made, before, &ampersand.choices(&parents), room)?;
            copied = ampersand.span.end;
        }
        flat.extend(joined(&made, selector.get(copied..)?, &[String::new()], room)?);
    }
    Some(flat)
}

/// Each of `starts`, then `between`, then each of `ends`.
fn joined(
    starts: &[String],
    between: &str,
    ends: &[String],
    room: &mut usize,
) -> Option<Vec<String>> {
    let pairs = starts.iter().flat_map(|start| ends.iter().map(move |end| (start, end)));
    pairs.map(|(start, end)| counted([start, between, end].concat(), room)).collect()
}

fn counted(text: String, room: &mut usize) -> Option<String> {
    *room = room.checked_sub(text.len() + 1)?;
    Some(text)
}

struct Parent {
    text: String,
    is_compound: bool,
}

impl Parent {
    /// `&` has the specificity of the most specific parent, and never stands for a pseudo-element.
    fn all(selectors: &[String], room: &mut usize) -> Option<Vec<Self>> {
        let weighed = selectors.iter().filter(|it| !it.is_empty());
        let weighed = Vec::from_iter(weighed.filter_map(|it| Some((it, Specificity::of(it)?))));
        let most = weighed.iter().map(|(_, own)| *own).max().unwrap_or_default();
        let parents = weighed.into_iter().map(|(text, own)| {
            let padded = counted(format!("{text}{}", own.padding_to(most)), room)?;
            Some(Self { text: padded, is_compound: is_compound(text) })
        });
        parents.collect()
    }
}

struct Ampersand {
    span: Range<usize>,
    is_in_brackets: bool,
    starts_compound: bool,
    /// As in Sass's `&--big`, which a browser drops. It must not become a name that works.
    runs_into_name: bool,
}

impl Ampersand {
    /// The texts that can replace this `&`. The selector is written once with each.
    fn choices(&self, parents: &[Parent]) -> Vec<String> {
        // `:not(&)` excludes all of the parents at once.
        if self.is_in_brackets && parents.len() > 1 {
            let list = Vec::from_iter(parents.iter().map(|parent| parent.text.as_str()));
            return vec![format!(":is({})", list.join(","))];
        }
        let each = parents.iter().map(|parent| {
            let can_join = self.starts_compound || parent.text.starts_with(['.', '#', '[', ':']);
            let fits = self.span.start == 0 || (parent.is_compound && can_join);
            let text = &parent.text;
            if fits && !self.runs_into_name { text.clone() } else { format!(":is({text})") }
        });
        each.collect()
    }
}

fn ampersands(selector: &str) -> Vec<Ampersand> {
    let mut found = Vec::new();
    find_ampersands(&mut Parser::new(selector), false, &mut found);
    found
}

fn find_ampersands(parser: &mut Parser<'_>, is_in_brackets: bool, found: &mut Vec<Ampersand>) {
    let mut starts_compound = true;
    while let Ok(token) = parser.next_including_whitespace().cloned() {
        if token == Token::Delim('&') {
            let state = parser.state();
            let end = state.position().byte_index();
            let runs_into_name = matches!(
                parser.next_including_whitespace(),
                Ok(Token::Ident(_)
                    | Token::Number { .. }
                    | Token::Dimension { .. }
                    | Token::Delim('-'))
            );
            parser.reset(&state);
            let span = end.saturating_sub(1)..end;
            found.push(Ampersand { span, is_in_brackets, starts_compound, runs_into_name });
        } else if matches!(token, Token::Function(_)) {
            _ = parser.parse_nested_block(|arguments| {
                find_ampersands(arguments, true, found);
                Ok::<_, ParseError<()>>(())
            });
        }
        starts_compound = token == Token::Comma || is_combinator(&token);
    }
}

fn is_compound(selector: &str) -> bool {
    let mut parser = Parser::new(selector);
    !std::iter::from_fn(|| parser.next_including_whitespace().ok().map(is_combinator)).any(|it| it)
}

fn is_combinator(token: &Token<'_>) -> bool {
    matches!(token, Token::WhiteSpace(_) | Token::Delim('>' | '+' | '~'))
}
