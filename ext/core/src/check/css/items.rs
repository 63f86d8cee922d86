//! Looks over each rule and declaration, and reports at most one mistake in each.

use std::ops::Range;

use super::compounds::Compounds;
use super::pieces::{self, Found, Head};
use super::variables::Variables;
use super::{Mistake, pasted, preludes, tokens, values};
use crate::compile::Extent;
use crate::compile::trace::{Item, ItemKind, Section};

pub struct Inspector<'i> {
    source: &'i str,
    extent: Extent,
    /// Each mistake with its offset.
    pub mistakes: Vec<(usize, Mistake)>,
    /// The mistakes that fail only a strict check, each with its offset.
    pub warnings: Vec<(usize, Mistake)>,
    pub compounds: Compounds<'i>,
    /// Where nothing is reported: what a comment has silenced, and what a mistake has made unreadable.
    pub muted: Vec<Range<usize>>,
    pub variables: Variables<'i>,
    /// The section has had a rule, so an `@import` comes too late.
    has_rule: bool,
    /// The offset of a bracket that an item of the section leaves open. The scoper may not have
    /// seen it, if it is inside a block that the scoper skipped.
    unclosed: Option<usize>,
}

impl<'i> Inspector<'i> {
    pub fn new(source: &'i str, extent: Extent) -> Self {
        let (mistakes, warnings, compounds, muted, variables) = Default::default();
        Self {
            source,
            extent,
            mistakes,
            warnings,
            compounds,
            muted,
            variables,
            has_rule: false,
            unclosed: None,
        }
    }

    pub fn section(&mut self, section: &Section) {
        let first = self.mistakes.len();
        self.has_rule = false;
        for (index, item) in section.items.iter().enumerate() {
            if pieces::gap_silences(
                self.source,
                item.gap_start..item.span.start,
                &mut self.mistakes,
            ) {
                self.muted.push(item.span.clone());
            }
            match item.kind {
                ItemKind::End | ItemKind::HtmlCommentToken => {}
                ItemKind::Semicolon => self.semicolon(item, section.items.get(index + 1)),
                _ => self.item(item),
            }
        }
        // A string or a comment that runs on may have swallowed the closing bracket.
        let has_run_on = self.mistakes[first..].iter().any(|(_, mistake)| {
            matches!(mistake, Mistake::UnclosedString | Mistake::UnclosedComment | Mistake::BadUrl)
        });
        if let Some(offset) = self.unclosed.take().or(section.unclosed).filter(|_| !has_run_on) {
            let bracket = char::from(self.source.as_bytes()[offset]);
            self.mistakes.push((offset, Mistake::UnclosedBracket(bracket)));
            self.muted.extend((bracket != '{').then_some(offset + 1..section.end + 1));
        }
    }

    /// Between rules, a browser takes a `;` for the start of the next rule's selector.
    fn semicolon(&mut self, item: &Item, next: Option<&Item>) {
        let is_before_rule =
            next.is_some_and(|next| !matches!(next.kind, ItemKind::Semicolon | ItemKind::End));
        if is_before_rule && !item.enclosure.takes_declarations {
            self.mistakes.push((item.span.start, Mistake::StraySemicolon));
        }
    }

    fn item(&mut self, item: &Item) {
        let head = Head::read(self.source, item, &mut self.mistakes);
        let in_structure = self.in_structure(item, &head);
        self.has_rule |= head.has_block;
        self.unclosed = self.unclosed.or(head.unclosed);
        // Only one mistake is reported. A Sass at-rule is the cause of the Sass variables in it,
        // and otherwise a bad token is the likely cause of the rest.
        let found = match in_structure {
            Some((_, Mistake::SassRule(_))) => in_structure,
            _ => tokens::mistake(&head.pieces, item.kind).or(in_structure),
        };
        if item.kind == ItemKind::Rule && head.has_block && item.enclosure.has_selectors {
            self.compounds.add_rule(&head.pieces, item.span.end);
        }
        let character = pasted::character(&head.pieces, item.kind);
        let Some((offset, mistake)) = found else {
            return self.warnings.extend(character.or_else(|| pasted::syntax(&head.pieces)));
        };
        let unreadable_to = match mistake {
            Mistake::LineComment | Mistake::SassInterpolation => {
                self.line_end(offset).max(head.end)
            }
            Mistake::SassRule(_) | Mistake::SassNestedProperty(_) => item.span.end,
            // The selector is sound, and its classes count.
            Mistake::OutsideShadowRoot(_) => offset,
            _ => head.end,
        };
        // A wrong character is the cause of whatever else is wrong, unless it is in a comment.
        let is_comment = matches!(mistake, Mistake::LineComment | Mistake::HtmlComment);
        let (offset, mistake) = character.filter(|_| !is_comment).unwrap_or((offset, mistake));
        self.mistakes.push((offset, mistake));
        self.muted.push(offset + 1..unreadable_to);
    }

    fn in_structure(&mut self, item: &Item, head: &Head<'i>) -> Found {
        let (pieces, enclosure) = (&head.pieces[..], item.enclosure);
        match item.kind {
            ItemKind::Declaration | ItemKind::CustomProperty => {
                self.variables.note(pieces);
                values::mistake(pieces, item.kind, enclosure)
            }
            ItemKind::AtRule => preludes::in_at_rule(pieces, head.has_block, self.has_rule),
            _ if !enclosure.has_selectors => None,
            _ if head.has_block => preludes::in_selectors(pieces, enclosure, self.extent),
            // The unclosed bracket is why the item has no block, so only the bracket is reported.
            _ if head.unclosed.is_some() => None,
            _ => values::in_leftover(pieces, enclosure),
        }
    }

    fn line_end(&self, offset: usize) -> usize {
        // The search is limited, since all of a minified file is one line.
        let rest = self.source.as_bytes()[offset..].iter().take(200);
        offset + rest.take_while(|byte| !b"\r\n".contains(byte)).count()
    }
}
