//! Finds the names that markup, scripts and unscoped CSS give to `animation`.

use std::ops::Range;

use foldhash::HashSet;

use super::vocabulary::in_name;
use crate::template::erb::between;

const PROPERTY: &str = "animation";

/// Each word of each `animation` value outside the `scoped` ranges, with its offset.
pub fn names(text: &str, scoped: &[Range<usize>]) -> Vec<(usize, String)> {
    let outside = Vec::from_iter(between(0..text.len(), scoped.iter().cloned()));
    let rules = outside.iter().flat_map(|range| text[range.clone()].split("@keyframes").skip(1));
    let defined = HashSet::from_iter(
        rules.filter_map(|rule| rule.trim_start().split(|char| !in_name(char)).next()),
    );
    let mut found = Vec::new();
    for range in outside {
        let mut offset = range.start;
        for (index, piece) in text[range].split(PROPERTY).enumerate() {
            let (start, value) = value(piece).filter(|_| index > 0).unwrap_or_default();
            let mut at = offset + start;
            for word in value.split_inclusive(|char| !in_name(char)) {
                let name = word.trim_end_matches(|char| !in_name(char));
                found.extend(
                    (!name.is_empty() && !defined.contains(name)).then(|| (at, name.to_owned())),
                );
                at += word.len();
            }
            offset += piece.len() + PROPERTY.len();
        }
    }
    found
}

/// The value in `animation: a 1s;` or `style.animationName = "a"`, given what follows `animation`.
fn value(rest: &str) -> Option<(usize, &str)> {
    let after_name = ["-name", "Name", "_name"].iter().find_map(|name| rest.strip_prefix(name));
    let value = after_name.unwrap_or(rest).trim_start_matches(' ');
    let value = value.strip_prefix(':').or_else(|| value.strip_prefix("= "))?;
    let value = value.trim_start_matches([' ', '"', '\'', '`']);
    Some((rest.len() - value.len(), value.split([';', '"', '\'', '`', '}', '<', '\n']).next()?))
}
