//! At-rules: the selectors in their preludes, and the rules in their blocks.

use std::ops::Range;

use cssparser::{Parser, Token, match_ignore_ascii_case};

use super::blocks::{End, opens_block};
use super::context::Context;
use super::edits::Passage;
use super::guard::Role;
use super::keyframes::unprefixed;
use super::nesting::Need;
use super::parent::{Parent, Standing};
use super::selectors::SelectorContext;
use super::{Replacement, Result, Scan};
use crate::compile::options::Extent;
use crate::error::ErrorKind;

impl<'i> Scan<'i> {
    pub(super) fn at_rule(
        &mut self,
        parser: &mut Parser<'i>,
        name: &str,
        start: usize,
        context: &Context<'_>,
    ) -> Result<()> {
        if context.in_keyframes {
            return self.keyframe(parser, context);
        }
        if self.reads_addresses && name.eq_ignore_ascii_case("import") {
            self.imported_address(parser)?;
        }
        let first_edit = self.edits.len();
        let end = match_ignore_ascii_case! { unprefixed(name),
            "keyframes" => return self.keyframes_rule(parser),
            "scope" => return self.scope_rule(parser, start, context),
            "supports" | "import" | "when" | "else" => self.condition(parser)?,
            "custom-selector" | "nest" => self.selector_list(parser, SelectorContext::default())?.end,
            "layer" if !context.in_block => {
                self.note_layers(parser, start);
                self.skip_to_end(parser)?
            },
            _ => self.skip_to_end(parser)?,
        };
        if end != End::Block {
            // An at-rule with no block may stand for declarations, as `@apply` does.
            return if context.is_in_body() { self.item(start, Need::Guarded) } else { Ok(()) };
        }
        let inner = Context {
            in_block: true,
            composers: None,
            styles_scope_root: context.styles_scope_root && is_grouping(name),
            takes_declarations: context.takes_declarations || !is_grouping(name),
            is_unknown: context.is_unknown || !is_grouping(name),
            ..*context
        };
        let opening =
            Passage { text: start..self.offset(parser), edits: first_edit..self.edits.len() };
        if let Some(body) = self.bodies.last_mut().filter(|_| context.is_in_body()) {
            body.open_group(opening);
        }
        // Any at-rule's block may hold rules, so grouping rules yet to be invented work too.
        self.enter(parser, |scan, block| scan.contents(block, &inner))?;
        if let Some(body) = self.bodies.last_mut().filter(|_| context.is_in_body()) {
            body.close_group();
        }
        Ok(())
    }

    /// `@scope (root) to (limit) { }`
    fn scope_rule(
        &mut self,
        parser: &mut Parser<'i>,
        start: usize,
        context: &Context<'_>,
    ) -> Result<()> {
        let mut scope = Parent::unknown_scope();
        let (mut is_root, mut has_root) = (true, false);
        let end = loop {
            let state = parser.state();
            match parser.next() {
                Ok(Token::ParenthesisBlock) => {
                    let within = SelectorContext {
                        is_optional: !is_root,
                        ..Parent::context_within(context.parent)
                    };
                    let selectors = self.selector_argument(parser, within)?.selectors;
                    if is_root {
                        let root = Parent::new(selectors, context.parent, self.confine);
                        scope = Parent { is_scope: true, ..root };
                        has_root = true;
                    }
                }
                Ok(Token::Ident(_)) => {}
                _ => {
                    parser.reset(&state);
                    break self.skip_to_end(parser)?;
                }
            }
            is_root = false;
        };
        if end != End::Block {
            return Ok(());
        }
        if !has_root && self.mark.is_some() {
            self.errors.push(*ErrorKind::ScopeWithoutRoot.at(start));
        }
        for guard in scope.guards.iter().filter(|guard| guard.role == Role::Leading) {
            self.add_guard(guard, scope.outer)?;
        }
        if context.is_in_body() {
            self.item(start, Need::Free)?;
        }
        let is_guarded =
            self.mark.is_some() || (self.confine != Extent::Unlimited && !scope.anchored);
        let inner = Context {
            in_block: true,
            takes_declarations: true,
            parent: Some(&scope).filter(|_| !self.is_helper),
            styles_scope_root: is_guarded && scope.standing == Standing::Own,
            composers: None,
            ..*context
        };
        self.enter(parser, |scan, block| scan.contents(block, &inner))
    }

    /// Puts declarations that stand directly in `@scope` into the rule that they are short for.
    pub(super) fn confine_scope_root(
        &mut self,
        declarations: Option<Range<usize>>,
        context: &Context<'_>,
    ) -> Result<()> {
        let (Some(run), Some(scope)) = (declarations, context.parent) else { return Ok(()) };
        self.add_guard(&scope.own_guard(run.start), Some(scope))?;
        self.insert(run.start, Replacement::Text("{"));
        // The end of the CSS closes the block too, and there a `}` could land in an unclosed string.
        if run.end < self.section.end {
            self.insert(run.end, Replacement::Text("}"));
        }
        Ok(())
    }

    /// A condition holds selectors only in `selector()`.
    fn condition(&mut self, parser: &mut Parser<'i>) -> Result<End> {
        loop {
            match parser.next() {
                Err(_) => return Ok(End::Input),
                Ok(Token::Semicolon) => return Ok(End::Semicolon),
                Ok(Token::CurlyBracketBlock) => return Ok(End::Block),
                Ok(Token::Function(name)) if name.eq_ignore_ascii_case("selector") => {
                    self.selector_argument(
                        parser,
                        SelectorContext { is_optional: true, ..SelectorContext::default() },
                    )?;
                }
                Ok(Token::Function(name)) if name.eq_ignore_ascii_case("layer") => {
                    self.enter(parser, |scan, name| {
                        scan.note_imported_layer(name);
                        Ok(())
                    })?;
                }
                Ok(token) if opens_block(token) => {
                    self.enter(parser, Self::condition)?;
                }
                Ok(_) => {}
            }
        }
    }
}

/// Whether declarations in its block are an element's, unlike those of `@font-face`.
pub fn is_grouping(name: &str) -> bool {
    match_ignore_ascii_case! { name,
        "media" | "supports" | "container" | "layer" | "starting-style" | "when" | "else" => true,
        _ => false,
    }
}
