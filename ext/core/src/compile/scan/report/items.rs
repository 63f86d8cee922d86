//! The walk's calls: it has told what an item is, and this looks it over.

use cssparser::{Parser, ParserState, Token};

use super::{Mistake, preludes, tokens, values};
use crate::compile::scan::blocks::End;
use crate::compile::scan::context::Context;
use crate::compile::scan::guards::Guard;
use crate::compile::scan::{Result, Scan};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Item {
    Declaration,
    CustomProperty,
    /// Or what is left when the text is nothing else.
    Rule,
    AtRule,
}

impl<'i> Scan<'i> {
    /// Reads the item at `start` again, as far as its block, and leaves `parser` where it was.
    #[inline]
    pub(in crate::compile::scan) fn look_over(
        &mut self,
        parser: &mut Parser<'i>,
        start: &ParserState,
        item: Item,
        context: &Context<'_>,
    ) -> Result<()> {
        if self.notes.is_none() { Ok(()) } else { self.read_again(parser, start, item, context) }
    }

    #[cold]
    fn read_again(
        &mut self,
        parser: &mut Parser<'i>,
        start: &ParserState,
        item: Item,
        context: &Context<'_>,
    ) -> Result<()> {
        let (state, mut pieces) = (parser.state(), Vec::new());
        parser.reset(start);
        let end = self.pieces(parser, 0, item != Item::CustomProperty, &mut pieces)?;
        let item_end = self.offset(parser);
        parser.reset(&state);
        let Some(notes) = &mut self.notes else { return Ok(()) };

        let in_structure = match item {
            Item::Declaration | Item::CustomProperty => {
                values::note_variables(&pieces, &mut notes.variables);
                values::mistake(&pieces, item, context)
            }
            Item::AtRule => preludes::in_at_rule(&pieces, end, notes.has_rule),
            Item::Rule if context.is_unknown || context.in_keyframes => None,
            Item::Rule if end == End::Block => {
                preludes::in_selectors(&pieces, context, self.confine)
            }
            Item::Rule if notes.unclosed.is_some() => None,
            Item::Rule => values::in_leftover(&pieces, context),
        };
        notes.has_rule |= end == End::Block;
        // A Sass rule explains its variables. Otherwise a bad token explains the rest.
        let found = match in_structure {
            Some((_, Mistake::SassRule(_))) => in_structure,
            _ => tokens::mistake(&pieces, item).or(in_structure),
        };
        let Some((offset, mistake)) = found else { return Ok(()) };
        let unreadable = match mistake {
            Mistake::LineComment | Mistake::SassInterpolation => {
                self.line_end(offset).max(item_end)
            }
            Mistake::SassRule(_) | Mistake::SassNestedProperty(_) if end == End::Block => {
                self.block_end(parser, start)?
            }
            // The selector is sound, and its classes count.
            Mistake::OutsideShadowRoot(_) => offset,
            _ => item_end,
        };
        self.find(offset, mistake);
        self.mute(offset + 1, unreadable);
        Ok(())
    }

    fn line_end(&self, offset: usize) -> usize {
        // Bounded, since all of a minified file is one line.
        let rest = self.source.as_bytes()[offset..].iter().take(200);
        offset + rest.take_while(|byte| !b"\r\n".contains(byte)).count()
    }

    fn block_end(&mut self, parser: &mut Parser<'i>, start: &ParserState) -> Result<usize> {
        let state = parser.state();
        parser.reset(start);
        self.skip_to_end(parser)?;
        self.skip_block(parser)?;
        let end = self.offset(parser);
        parser.reset(&state);
        Ok(end)
    }

    /// A `;` has been read where an item could start.
    pub(in crate::compile::scan) fn look_past_semicolon(
        &mut self,
        parser: &mut Parser<'i>,
        at: usize,
    ) {
        let state = parser.state();
        if parser.next().is_ok_and(|token| *token != Token::Semicolon) {
            self.find(at, Mistake::StraySemicolon);
        }
        parser.reset(&state);
    }

    /// A test is going into the CSS.
    pub(in crate::compile::scan) fn look_over_guard(&mut self, test: &Guard) {
        if let (Some(notes), Some(written)) = (&mut self.notes, &test.only_root) {
            let text = self.source[written.clone()].to_owned();
            let is_scope = text.contains('&') || text.to_ascii_lowercase().contains(":scope");
            let mistake = if is_scope { Mistake::ScopeOutsideScope } else { Mistake::OnlyDocument };
            notes.find(written.start, mistake(text));
        }
    }

    pub(super) fn find(&mut self, offset: usize, mistake: Mistake) {
        if let Some(notes) = &mut self.notes {
            notes.find(offset, mistake);
        }
    }

    pub(in crate::compile::scan) fn mute(&mut self, from: usize, to: usize) {
        if let Some(notes) = &mut self.notes {
            notes.mute(from..to);
        }
    }
}
