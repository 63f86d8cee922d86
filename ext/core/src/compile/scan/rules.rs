//! Tells rules from declarations: <https://drafts.csswg.org/css-syntax-3/#consume-block-contents>

use std::ops::Range;

use cssparser::{Parser, Token};

use super::blocks::End;
use super::context::Context;
use super::edits::Passage;
use super::keyframes;
use super::nesting::Need;
use super::parent::Parent;
use super::selectors::{SelectorContext, SelectorList};
use super::trace::ItemKind;
use super::{Replacement, Result, Scan};

impl<'i> Scan<'i> {
    pub(super) fn contents(
        &mut self,
        parser: &mut Parser<'i>,
        context: &Context<'_>,
    ) -> Result<()> {
        // Declarations in a row that style the root of a `@scope`.
        let mut run: Option<Range<usize>> = None;
        loop {
            let gap_start = self.offset(parser);
            parser.skip_whitespace();
            let start = self.offset(parser);
            if self.maps_items && !parser.is_exhausted() {
                self.insert(start, Replacement::Item);
            }
            let kind = self.next_item(parser, context, &mut run)?;
            let span = start..self.offset(parser);
            if let Some(trace) = &mut self.trace {
                trace.item(kind, gap_start, span, context);
            }
            if kind == ItemKind::End {
                return self.confine_scope_root(run, context);
            }
        }
    }

    fn next_item(
        &mut self,
        parser: &mut Parser<'i>,
        context: &Context<'_>,
        run: &mut Option<Range<usize>>,
    ) -> Result<ItemKind> {
        let (state, start) = (parser.state(), self.offset(parser));
        let at_rule = match parser.next_including_whitespace_and_comments() {
            Err(_) => return Ok(ItemKind::End),
            Ok(Token::Semicolon) => return Ok(ItemKind::Semicolon),
            Ok(Token::CDO | Token::CDC) => return Ok(ItemKind::HtmlCommentToken),
            Ok(Token::AtKeyword(name)) => Some(name.clone()),
            Ok(Token::Ident(name)) if context.in_block => {
                let name = name.clone();
                if self.declaration(parser, &name, start, context)? {
                    if context.styles_scope_root {
                        run.get_or_insert(start..start).end = self.offset(parser);
                    }
                    let is_custom = name.starts_with("--");
                    return Ok(if is_custom {
                        ItemKind::CustomProperty
                    } else {
                        ItemKind::Declaration
                    });
                }
                None
            }
            Ok(_) => None,
        };
        self.confine_scope_root(run.take(), context)?;
        if let Some(name) = at_rule {
            self.at_rule(parser, &name, start, context)?;
            return Ok(ItemKind::AtRule);
        }
        parser.reset(&state);
        self.style_rule(parser, context)?;
        Ok(ItemKind::Rule)
    }

    /// False if this is a nested rule such as `a:hover { }`. That shows at its `{`, so no block
    /// is ever read twice.
    fn declaration(
        &mut self,
        parser: &mut Parser<'i>,
        name: &str,
        start: usize,
        context: &Context<'_>,
    ) -> Result<bool> {
        if parser.expect_colon().is_err() {
            return Ok(false);
        }
        let value = parser.state();
        if name.starts_with("--") {
            while self.skip_to_end(parser)? == End::Block {
                self.skip_block(parser)?;
            }
        } else if self.skip_to_end(parser)? == End::Block {
            return Ok(false);
        }
        let end = parser.state();
        if name.eq_ignore_ascii_case("composes") && !context.in_keyframes {
            self.replace(start..self.offset(parser), "");
            parser.reset(&value);
            let earlier = self.compositions.len();
            if let Err(error) = self.composes(parser, start, context.composers.clone()) {
                self.compositions.truncate(earlier);
                self.errors.push(*error);
            }
            parser.reset(&end);
            return Ok(true);
        }
        if let Some(property) =
            self.keyframes.as_ref().and_then(|_| keyframes::Property::named(name))
            && !name.starts_with("--")
            && !context.in_keyframes
        {
            parser.reset(&value);
            self.animation_value(parser, property)?;
            parser.reset(&end);
        }
        if self.reads_addresses {
            parser.reset(&value);
            self.addresses_in(parser, false)?;
            parser.reset(&end);
        }
        if context.is_in_body() {
            self.item(start, Need::Guarded)?;
        }
        Ok(true)
    }

    fn style_rule(&mut self, parser: &mut Parser<'i>, context: &Context<'_>) -> Result<()> {
        if context.in_keyframes {
            return self.keyframe(parser, context);
        }
        let (start, first_edit) = (self.offset(parser), self.edits.len());
        let first_class = self.classes.len();
        let Some(list) = self.prelude(parser, Parent::context_within(context.parent))? else {
            return Ok(());
        };
        let may_compose = list.only_single_classes && !context.in_style_rule;
        let inner = Context {
            in_block: true,
            in_style_rule: true,
            takes_declarations: true,
            composers: may_compose.then_some(first_class..self.classes.len()),
            ..Context::default()
        };
        if self.is_helper {
            return self.enter(parser, |scan, block| scan.contents(block, &inner));
        }

        let rule = Parent::new(list.selectors, context.parent, self.confine);
        let inner = Context { parent: Some(&rule), ..inner };
        if self.mark.is_none() {
            rule.guards.iter().try_for_each(|guard| self.add_guard(guard, rule.outer))?;
            return self.enter(parser, |scan, block| scan.contents(block, &inner));
        }
        let opening =
            Passage { text: start..self.offset(parser), edits: first_edit..self.edits.len() };
        self.bodies.push(Default::default());
        self.enter(parser, |scan, block| scan.contents(block, &inner))?;
        let need = self.end_rule(&rule, &opening)?;
        if context.is_in_body() { self.item(start, need) } else { Ok(()) }
    }

    /// Reads a rule's selectors. If no block follows they were a broken declaration, such as
    /// `*filter: a.b;`, and leave no trace.
    fn prelude(
        &mut self,
        parser: &mut Parser<'i>,
        within: SelectorContext,
    ) -> Result<Option<SelectorList>> {
        let (start, edits, classes) = (self.offset(parser), self.edits.len(), self.classes.len());
        let selectors = self.selector_list(parser, within)?;
        if selectors.end == End::Block {
            return Ok(Some(selectors));
        }
        while self.errors.pop_if(|error| error.offset >= start).is_some() {}
        self.edits.truncate(edits);
        self.classes.truncate(classes);
        self.trace.iter_mut().for_each(|trace| trace.forget_classes(start));
        Ok(None)
    }
}
