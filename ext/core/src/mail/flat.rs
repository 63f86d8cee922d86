//! Writes nested CSS as flat rules, since inliners and most mail clients cannot read nesting.
//! <https://drafts.csswg.org/css-nesting-1/>

use cssparser::{ParseError, Parser, Token};

use super::nested_selectors::{nest, split};
use crate::compile::is_grouping;
use crate::limits::{MAX_DEPTH, MAX_FLAT_BYTES};

/// `None` if `css` has no nesting, or would pass `MAX_FLAT_BYTES`. A rule with no nesting keeps its bytes.
pub fn flat(css: &str) -> Option<String> {
    let mut parser = Parser::new(css);
    parser.set_nested_block_limit(MAX_DEPTH);
    let items = items(&mut parser);
    let mut writer = Writer { css: String::new(), room: MAX_FLAT_BYTES };
    items.iter().any(Item::has_nesting).then_some(())?;
    writer.outside_rules(&items)?;
    Some(writer.css)
}

struct Item<'a> {
    /// The item's whole text, with the blanks and comments before it.
    text: &'a str,
    /// What stands before its block.
    prelude: &'a str,
    kind: Kind,
    items: Vec<Item<'a>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    /// A declaration, or anything else with no block of rules.
    Statement,
    StyleRule,
    /// `@media` and its like, which mean the same outside the style rule that they stand in.
    Group,
    /// `@keyframes`, `@scope` and their like, which stay as they are.
    OtherAtRule,
}

impl Item<'_> {
    fn has_nesting(&self) -> bool {
        match self.kind {
            Kind::StyleRule => self.items.iter().any(|item| item.kind != Kind::Statement),
            Kind::Group => self.items.iter().any(Self::has_nesting),
            Kind::Statement | Kind::OtherAtRule => false,
        }
    }
}

fn items<'a>(parser: &mut Parser<'a>) -> Vec<Item<'a>> {
    std::iter::from_fn(|| Some(item(parser)).filter(|item| !item.text.is_empty())).collect()
}

fn item<'a>(parser: &mut Parser<'a>) -> Item<'a> {
    let start = parser.position();
    parser.skip_whitespace();
    let first = parser.state();
    let kind = match parser.next().cloned() {
        Ok(Token::AtKeyword(name)) if is_grouping(&name) => Kind::Group,
        Ok(Token::AtKeyword(_)) => Kind::OtherAtRule,
        // A custom property's value may have blocks.
        Ok(Token::Ident(name)) if name.starts_with("--") && parser.expect_colon().is_ok() => {
            Kind::Statement
        }
        _ => Kind::StyleRule,
    };
    parser.reset(&first);
    loop {
        match parser.next() {
            Ok(Token::CurlyBracketBlock) if kind != Kind::Statement => break,
            Ok(Token::Semicolon) | Err(_) => {
                let (text, kind) = (parser.slice_from(start), Kind::Statement);
                return Item { text, prelude: "", kind, items: Vec::new() };
            }
            Ok(_) => {}
        }
    }
    let prelude = parser.slice_from(first.position()).strip_suffix('{').unwrap_or_default();
    // It fails only past the depth limit, for which the scoper has refused the source.
    let inner = parser.parse_nested_block(|block| Ok::<_, ParseError<()>>(items(block)));
    Item { text: parser.slice_from(start), prelude, kind, items: inner.unwrap_or_default() }
}

struct Writer {
    css: String,
    /// How many more bytes may be made. Each level of nesting can multiply the selectors.
    room: usize,
}

impl Writer {
    fn outside_rules(&mut self, items: &[Item<'_>]) -> Option<()> {
        items.iter().try_for_each(|item| match item.kind {
            _ if !item.has_nesting() => self.write(&[item.text]),
            Kind::Group => self.block(item.prelude, |writer| writer.outside_rules(&item.items)),
            _ => self.inside_rule(&split(item.prelude), &item.items),
        })
    }

    /// Declarations after a nested rule get a rule of their own, which keeps the cascade's order.
    fn inside_rule(&mut self, selectors: &[String], items: &[Item<'_>]) -> Option<()> {
        let stays = |item: &Item<'_>| matches!(item.kind, Kind::Statement | Kind::OtherAtRule);
        for run in items.chunk_by(|one, next| stays(one) && stays(next)) {
            match run {
                [rule] if rule.kind == Kind::StyleRule => {
                    let nested = nest(&split(rule.prelude), selectors, &mut self.room)?;
                    if !nested.is_empty() {
                        self.inside_rule(&nested, &rule.items)?;
                    }
                }
                [group] if group.kind == Kind::Group => {
                    self.block(group.prelude, |it| it.inside_rule(selectors, &group.items))?;
                }
                _ if run.iter().all(|item| is_blank(item.text)) => {}
                _ => self.block(&selectors.join(","), |writer| {
                    run.iter().try_for_each(|item| writer.write(&[item.text]))
                })?,
            }
        }
        Some(())
    }

    fn block(&mut self, prelude: &str, fill: impl FnOnce(&mut Self) -> Option<()>) -> Option<()> {
        self.write(&["\n", prelude, "{"])?;
        fill(self)?;
        self.write(&["}"])
    }

    fn write(&mut self, pieces: &[&str]) -> Option<()> {
        for piece in pieces {
            self.room = self.room.checked_sub(piece.len())?;
            self.css.push_str(piece);
        }
        Some(())
    }
}

fn is_blank(statement: &str) -> bool {
    matches!(Parser::new(statement).next(), Err(_) | Ok(Token::Semicolon))
}
