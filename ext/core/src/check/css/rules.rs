//! The style rules of a plain stylesheet, each with what it styles and what it sets.

use cssparser::Token;

use super::pieces::{Head, Piece};
use super::selector::{Selector, selectors};
use super::{Mistake, report};
use crate::compile::trace::ItemKind;
use crate::compile::{self, Options};
use crate::error::Error;

const MAX_QUOTED_CHARS: usize = 80;

#[derive(Debug)]
pub struct Rule {
    pub offset: usize,
    /// The offset at which the rule's block ends.
    pub end: usize,
    /// Its selectors as they are written, on one line and perhaps cut short.
    pub text: String,
    pub selectors: Vec<Selector>,
    /// The rule's own declarations, including those in an at-rule that is nested in it.
    pub declarations: Vec<Declaration>,
    /// The name of the innermost `@layer` block around it.
    pub layer: Option<String>,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Declaration {
    pub property: String,
    pub is_important: bool,
}

/// A block that the reading is inside of.
#[derive(Clone, Default)]
struct Block {
    end: usize,
    rule: Option<usize>,
    layer: Option<String>,
}

/// The rules of `source` in order, without those that only hold other rules. If the source has
/// Sass, whose rules we cannot work out, the inner error is the offset of that Sass.
pub fn rules(source: &str) -> Result<Result<Vec<Rule>, usize>, Box<Error>> {
    let mistakes = report(source, Options::default())?.mistakes;
    if let Some(found) = mistakes.iter().find(|found| is_sass(&found.mistake)) {
        return Ok(Err(found.offset));
    }
    let (trace, _) = compile::trace(source, Options::default())?;
    let (mut rules, mut open) = (Vec::<Rule>::new(), Vec::<Block>::new());
    for item in trace.sections.iter().flat_map(|section| &section.items) {
        while open.pop_if(|block| block.end <= item.span.start).is_some() {}
        let mut block = Block { end: item.span.end, ..open.last().cloned().unwrap_or_default() };
        let head = Head::read(source, item, &mut Vec::new());
        let prelude = head.pieces.split_last().map_or(&[][..], |(_, prelude)| prelude);
        match item.kind {
            _ if !item.enclosure.has_selectors => continue,
            ItemKind::Declaration | ItemKind::CustomProperty => {
                if let Some(rule) = block.rule.and_then(|index| rules.get_mut(index)) {
                    rule.declarations.extend(declaration(&head.pieces));
                }
                continue;
            }
            ItemKind::Rule if head.has_block => {
                let outer = block.rule.and_then(|index| rules.get(index));
                let selectors = selectors(prelude, outer.map(|rule| &rule.selectors[..]));
                let (offset, text, layer) =
                    (item.span.start, text(source, prelude), block.layer.clone());
                block.rule = Some(rules.len());
                rules.push(Rule {
                    offset,
                    end: block.end,
                    text,
                    selectors,
                    declarations: Vec::new(),
                    layer,
                });
            }
            ItemKind::AtRule if head.has_block => match prelude {
                [name, rest @ ..] if name.text == "@layer" => {
                    block.layer = Some(text(source, rest))
                }
                // In `@scope`, `&` is the root of the scope, and not the enclosing rule's element.
                [name, ..] if name.text == "@scope" => block.rule = None,
                _ => {}
            },
            _ => continue,
        }
        open.push(block);
    }
    let starts = Vec::from_iter(rules.iter().map(|rule| rule.offset));
    let mut next_starts = starts.into_iter().skip(1);
    rules.retain(|rule| {
        let holds_rules = next_starts.next().is_some_and(|start| start < rule.end);
        !(holds_rules && rule.declarations.is_empty())
    });
    Ok(Ok(rules))
}

fn is_sass(mistake: &Mistake) -> bool {
    matches!(
        mistake,
        Mistake::SassVariable(_)
            | Mistake::SassSuffix(_)
            | Mistake::SassRule(_)
            | Mistake::SassInterpolation
            | Mistake::SassPlaceholder(_)
    )
}

fn declaration(pieces: &[Piece<'_>]) -> Option<Declaration> {
    let Token::Ident(name) = &pieces.first()?.token else { return None };
    let property =
        if name.starts_with("--") { name.to_string() } else { name.to_ascii_lowercase() };
    Some(Declaration { property, is_important: pieces.last()?.is_word("important") })
}

fn text(source: &str, pieces: &[Piece<'_>]) -> String {
    let start = pieces.first().map_or(0, |piece| piece.span.start);
    let end = pieces.iter().map(|piece| piece.span.end).max().unwrap_or(start);
    let words = source.get(start..end).unwrap_or_default().split_ascii_whitespace();
    let line = Vec::from_iter(words).join(" ");
    match line.char_indices().nth(MAX_QUOTED_CHARS) {
        Some((cut, _)) => format!("{}…", &line[..cut]),
        None => line,
    }
}
