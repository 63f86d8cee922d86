//! Makes one selector's text from another's.

use cssparser::Token;

use crate::compile::Scan;
use crate::compile::parts::{self, Lead, Part};
use crate::splice::Splice;

/// Fixes are offered at this many of a selector's last combinators.
const MAX_SPLITS: usize = 6;
/// Matches any element, and can stand anywhere in a compound.
const ANY: &str = ":is(*)";
const OLD_PSEUDO_ELEMENTS: [&str; 4] = ["before", "after", "first-line", "first-letter"];
const STATE_ATTRIBUTES: [&str; 7] =
    ["aria-", "data-state", "open", "hidden", "disabled", "busy", "selected"];

/// What comes before a rule's block.
pub fn prelude(rule: &str) -> &str {
    &rule[..parts::span(&Scan::parts_of(rule)).end]
}

pub fn list(text: &str) -> impl Iterator<Item = &str> {
    let parts = Scan::parts_of(text);
    Vec::from_iter(parts::selectors(&parts).map(|one| &text[parts::span(one)])).into_iter()
}

/// A nested list as one that stands alone: <https://drafts.csswg.org/css-nesting-1/#nest-selector>
pub fn unnested(nested: &str, parent: Option<&str>) -> String {
    let Some(parent) = parent else { return nested.to_owned() };
    let enclosed = format!(":is({parent})");
    let leading = if list(parent).count() == 1 { parent } else { &enclosed };
    let unnest = |selector: &str| {
        let replaced = replace(selector, &enclosed, |part| part.token == Token::Delim('&'));
        match selector.strip_prefix('&') {
            Some(_) => format!("{leading}{}", &replaced[enclosed.len()..]),
            None if replaced == selector || selector.starts_with(['>', '+', '~']) => {
                format!("{leading} {replaced}")
            }
            None => replaced,
        }
    };
    Vec::from_iter(list(nested).map(unnest)).join(",")
}

/// `a::before` becomes the `a`, since `querySelector` finds only elements.
pub fn without_pseudo_element(selector: &str) -> String {
    let mut own = Scan::parts_of(selector).into_iter().filter(|part| part.depth == 0);
    let found = own.find(|it| {
        matches!(it.lead, Lead::TwoColons(_)) || it.is_pseudo_class(&OLD_PSEUDO_ELEMENTS)
    });
    found.map_or_else(|| selector.to_owned(), |it| format!("{}{ANY}", &selector[..it.span.start]))
}

/// Leaves out what comes and goes: pseudo-classes, attributes such as `[open]`, and the classes and
/// attributes after a compound's first class, as in `.tab.on`.
pub fn in_any_state(selector: &str) -> String {
    let mut has_class = false;
    replace(selector, ANY, |part| {
        has_class &= part.depth > 0 || !part.starts_compound;
        match (part.lead, &part.token) {
            _ if part.depth > 0 => false,
            (Lead::Colon(_), _) => !part.is_pseudo_class(&["is", "where"]),
            (Lead::Dot, _) => std::mem::replace(&mut has_class, true),
            (_, Token::SquareBracketBlock) => {
                let test = selector[part.span.start + 1..].trim_start();
                has_class || STATE_ATTRIBUTES.iter().any(|name| test.starts_with(name))
            }
            _ => false,
        }
    })
}

/// Whether the selector has `:deep()`, `:global()`, `:slotted()` or `:child()`.
pub fn reaches_out(selector: &str) -> bool {
    Scan::parts_of(selector)
        .iter()
        .any(|it| it.depth == 0 && it.is_pseudo_class(&["deep", "global", "slotted", "child"]))
}

/// Ways to make a selector reach further, the narrowest first.
pub fn wider(selector: &str) -> Vec<String> {
    let parts = Scan::parts_of(selector);
    let starts = Vec::from_iter(parts::compounds(&parts).map(|compound| compound[0].span.start));
    let starts = starts.iter().filter(|start| **start > 0).rev().take(MAX_SPLITS);
    let splits = starts.map(|&start| selector.split_at(start));
    let deep = splits.clone().chain([("", selector)]).filter(|(_, rest)| !rest.contains('&'));
    // The start of the selector may match outside the template, as `.dark` does on `<html>`.
    let from_outside = splits.map(|(lead, rest)| (lead.trim_end(), rest));
    let from_outside = from_outside.filter(|(lead, _)| !lead.ends_with(['>', '+', '~']));
    deep.map(|(lead, rest)| format!("{lead}:deep({rest})"))
        .chain(from_outside.map(|(lead, rest)| format!(":global({lead}) :deep({rest})")))
        .chain([format!(":global({selector})")])
        .collect()
}

fn replace(text: &str, with: &str, mut is_replaced: impl FnMut(&Part<'_>) -> bool) -> String {
    let mut result = Splice::of_str(text, 0..text.len(), with.len());
    for part in Scan::parts_of(text).into_iter().filter(|part| is_replaced(part)) {
        result.cut(part.span).push_str(with);
    }
    result.finish()
}
