//! Tells rules from declarations: <https://drafts.csswg.org/css-syntax-3/#consume-block-contents>

use std::ops::Range;

use cssparser::{Parser, Token, match_ignore_ascii_case};

use super::blocks::{End, opens_block};
use super::keyframes::{self, unprefixed};
use super::selectors::{Place, SelectorList};
use super::{Result, Scan};

#[derive(Clone, Default)]
pub struct Context {
    in_block: bool,
    in_style_rule: bool,
    /// An enclosing rule already requires one of our classes.
    anchored: bool,
    /// The entries of `Scan::classes` that a `composes` here would add to.
    composers: Option<Range<usize>>,
}

impl<'i> Scan<'i> {
    pub(super) fn contents(&mut self, parser: &mut Parser<'i>, context: &Context) -> Result<()> {
        loop {
            parser.skip_whitespace();
            let start = parser.state();
            let is_done = match parser.next() {
                Err(_) => return Ok(()),
                Ok(Token::Semicolon | Token::CDO | Token::CDC) => true,
                Ok(Token::AtKeyword(name)) => {
                    let name = name.clone();
                    self.at_rule(parser, &name, context)?;
                    true
                }
                Ok(Token::Ident(name)) if context.in_block => {
                    let name = name.clone();
                    self.declaration(
                        parser,
                        &name,
                        self.base + start.position().byte_index(),
                        context,
                    )?
                }
                Ok(_) => false,
            };
            if !is_done {
                parser.reset(&start);
                self.style_rule(parser, context)?;
            }
        }
    }

    /// False if this is a nested rule such as `a:hover { }`. That shows at its `{`, so no block
    /// is ever read twice.
    fn declaration(
        &mut self,
        parser: &mut Parser<'i>,
        name: &str,
        start: usize,
        context: &Context,
    ) -> Result<bool> {
        if parser.expect_colon().is_err() {
            return Ok(false);
        }
        if name.starts_with("--") {
            while self.skip_to_end(parser)? == End::Block {
                self.skip_block(parser)?;
            }
            return Ok(true);
        }
        let value = parser.state();
        if self.skip_to_end(parser)? == End::Block {
            return Ok(false);
        }
        let end = parser.state();
        if name.eq_ignore_ascii_case("composes") {
            self.replace(start..self.offset(parser), "");
            parser.reset(&value);
            self.composes(parser, start, context.composers.clone())?;
            parser.reset(&end);
        } else if let Some(property) =
            self.keyframes.as_ref().and_then(|_| keyframes::Property::named(name))
        {
            parser.reset(&value);
            self.animation_value(parser, property)?;
            parser.reset(&end);
        }
        Ok(true)
    }

    fn style_rule(&mut self, parser: &mut Parser<'i>, context: &Context) -> Result<()> {
        let first_class = self.classes.len();
        let Some(selectors) = self.prelude(parser, Place::Rule { anchored: context.anchored })?
        else {
            return Ok(());
        };
        let may_compose = selectors.only_single_classes && !context.in_style_rule;
        let inner = Context {
            in_block: true,
            in_style_rule: true,
            anchored: context.anchored || selectors.anchored,
            composers: may_compose.then_some(first_class..self.classes.len()),
        };
        self.enter(parser, |scan, block| scan.contents(block, &inner))
    }

    /// Reads a rule's selectors. If no block follows they were a broken declaration, such as
    /// `*filter: a.b;`, and leave no trace.
    fn prelude(&mut self, parser: &mut Parser<'i>, place: Place) -> Result<Option<SelectorList>> {
        let (edits, classes) = (self.edits.len(), self.classes.len());
        let selectors = self.selector_list(parser, place)?;
        if selectors.end == End::Block {
            return self.misuse.take().map_or(Ok(Some(selectors)), Err);
        }
        self.misuse = None;
        self.edits.truncate(edits);
        self.classes.truncate(classes);
        Ok(None)
    }

    fn at_rule(&mut self, parser: &mut Parser<'i>, name: &str, context: &Context) -> Result<()> {
        let mut inner = Context { in_block: true, composers: None, ..*context };
        let end = match_ignore_ascii_case! { unprefixed(name),
            "keyframes" => return self.keyframes_rule(parser),
            "scope" => self.scope_prelude(parser, &mut inner)?,
            "supports" | "import" | "when" | "else" => self.condition(parser)?,
            "custom-selector" | "nest" => self.selector_list(parser, Place::Argument)?.end,
            _ => self.skip_to_end(parser)?,
        };
        if let Some(misuse) = self.misuse.take() {
            return Err(misuse);
        }
        // Any at-rule's block may hold rules, so grouping rules yet to be invented work too.
        if end == End::Block {
            self.enter(parser, |scan, block| scan.contents(block, &inner))?;
        }
        Ok(())
    }

    /// `@scope (root) to (limit)`
    fn scope_prelude(&mut self, parser: &mut Parser<'i>, inner: &mut Context) -> Result<End> {
        let mut is_root = true;
        loop {
            let start = parser.state();
            match parser.next() {
                Ok(Token::ParenthesisBlock) => {
                    let selectors = self.selector_argument(parser, Place::Argument)?;
                    inner.anchored |= is_root && selectors.anchored;
                }
                Ok(Token::Ident(_)) => {}
                _ => {
                    parser.reset(&start);
                    return self.skip_to_end(parser);
                }
            }
            is_root = false;
        }
    }

    /// A condition holds selectors only in `selector()`.
    fn condition(&mut self, parser: &mut Parser<'i>) -> Result<End> {
        loop {
            match parser.next() {
                Err(_) => return Ok(End::Input),
                Ok(Token::Semicolon) => return Ok(End::Semicolon),
                Ok(Token::CurlyBracketBlock) => return Ok(End::Block),
                Ok(Token::Function(name)) if name.eq_ignore_ascii_case("selector") => {
                    self.selector_argument(parser, Place::Argument)?;
                }
                Ok(token) if opens_block(token) => {
                    self.enter(parser, Self::condition)?;
                }
                Ok(_) => {}
            }
        }
    }
}
