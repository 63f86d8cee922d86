//! Finds the style rules in the scoper's trace, each with what is around it.

use cssparser::{Parser, Token, match_ignore_ascii_case};
use foldhash::HashMap;

use super::selector;
use crate::check::css::gap_silences;
use crate::compile::trace::{Item, ItemKind};
use crate::compile::{Options, trace};
use crate::error::Error;
use crate::html::{Tag, Tags, unescape};

/// The limit for all the preludes that lead to a rule. Nesting can double a selector at each level.
const MAX_PRELUDE_BYTES: usize = 4096;

/// The prelude of an at-rule that a rule applies under.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Condition {
    Media(String),
    Supports(String),
}

#[derive(Clone, Default)]
pub struct StyleRule {
    pub offset: usize,
    pub list: String,
    /// The lists of the style rules that it is nested in, the outermost first.
    pub around: Vec<String>,
    /// What `&` stands for.
    pub parent: Option<String>,
    pub conditions: Vec<Condition>,
    pub is_ignored: bool,
}

/// A rule or an at-rule whose items are being read.
struct Block {
    end: usize,
    /// The innermost style rule, with the conditions so far. `None` where rules are left out.
    rule: Option<StyleRule>,
    /// The bytes of its prelude and of those around it.
    size: usize,
}

/// The style rules that have declarations, in the source's order.
pub fn style_rules(source: &str, options: Options<'_>) -> Result<Vec<StyleRule>, Box<Error>> {
    let mut found = Vec::new();
    let media = media_by_end(source);
    for section in trace(source, options)?.0.sections {
        let conditions = Vec::from_iter(media.get(&section.end).cloned());
        let rule = Some(StyleRule { conditions, ..StyleRule::default() });
        let mut open = vec![Block { end: usize::MAX, rule, size: 0 }];
        // The rule that the latest declaration was in, which the next need not add again.
        let mut latest = None;
        for item in &section.items {
            while open.pop_if(|block| block.end <= item.span.start).is_some() {}
            let Some(Block { rule: Some(outer), size, .. }) = open.last() else { continue };
            match item.kind {
                ItemKind::Rule | ItemKind::AtRule => {
                    let prelude = selector::prelude(&source[item.span.clone()]);
                    let size = size + prelude.len();
                    let rule = enter(source, item, prelude, outer).filter(|rule| {
                        size + rule.parent.as_ref().map_or(0, String::len) <= MAX_PRELUDE_BYTES
                    });
                    open.push(Block { end: item.span.end, rule, size });
                }
                ItemKind::Declaration | ItemKind::CustomProperty if !outer.list.is_empty() => {
                    let place = Some((outer.offset, outer.conditions.len()));
                    found.extend(
                        (std::mem::replace(&mut latest, place) != place).then(|| outer.clone()),
                    );
                }
                _ => {}
            }
        }
    }
    // A rule's declarations may be apart. It is given once, under its fewest conditions.
    found.sort_by_key(|rule| (rule.offset, rule.conditions.len()));
    found.dedup_by_key(|rule| rule.offset);
    Ok(found)
}

/// The `media` of each `<style>` that has one, by where its CSS ends.
fn media_by_end(source: &str) -> HashMap<usize, Condition> {
    let styles = Tags::new(source.as_bytes()).filter(|tag| tag.opens("style"));
    let media = |tag: Tag<'_>| {
        let query = unescape(tag.attribute("media")?.value);
        Some((tag.text.end, Condition::Media(String::from_utf8_lossy(&query).into_owned())))
    };
    styles.filter_map(media).collect()
}

fn enter(source: &str, item: &Item, prelude: &str, outer: &StyleRule) -> Option<StyleRule> {
    let mut rule = outer.clone();
    rule.is_ignored |= gap_silences(source, item.gap_start..item.span.start, &mut Vec::new());
    if item.kind == ItemKind::AtRule {
        let mut parser = Parser::new(prelude);
        let Ok(Token::AtKeyword(name)) = parser.next().cloned() else { return None };
        let query = prelude[parser.position().byte_index()..].trim().to_owned();
        match_ignore_ascii_case! { &name,
            "media" => rule.conditions.push(Condition::Media(query)),
            "supports" => rule.conditions.push(Condition::Supports(query)),
            "layer" | "container" | "starting-style" => {},
            _ => return None,
        }
        return Some(rule);
    }
    if !outer.list.is_empty() {
        rule.parent = Some(selector::unnested(&outer.list, outer.parent.as_deref()));
        rule.around.push(outer.list.clone());
    }
    (rule.offset, rule.list) = (item.span.start, prelude.to_owned());
    (!prelude.is_empty()).then_some(rule)
}
