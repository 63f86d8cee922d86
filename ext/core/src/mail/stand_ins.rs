//! Finds the elements that pass each guard.

use std::ops::Range;

use foldhash::HashMap;

use super::STAND_IN;
use super::guard::{Guard, Picks, Value};
use crate::html::{outline, unescape};

/// For each element that passes any guard, where to insert its stand-in attributes, and their text.
pub fn for_elements(html: &[u8], guards: &[Guard<'_>]) -> Vec<(Range<usize>, String)> {
    let mut by_attribute: HashMap<&[u8], HashMap<&Value, Vec<_>>> = HashMap::default();
    for (number, guard) in guards.iter().enumerate() {
        for alternative in &guard.alternatives {
            let by_value = by_attribute.entry(alternative.attribute.as_bytes()).or_default();
            by_value.entry(&alternative.value).or_default().push((number, alternative.picks));
        }
    }
    // By element, the guards that it makes its children or descendants pass.
    let mut handed_down: Vec<Vec<(usize, Picks)>> = Vec::new();
    let mut edits = Vec::new();
    for element in outline(html) {
        let inherited = element.parent.map_or(&[][..], |parent| &handed_down[parent]);
        let mut passed: Vec<_> = inherited.iter().map(|&(number, _)| number).collect();
        let mut below = inherited.to_vec();
        below.retain(|&(_, picks)| picks == Picks::Descendants);
        for attribute in element.tag.attributes() {
            let Some(by_value) = by_attribute.get(attribute.name) else { continue };
            let text = unescape(attribute.value);
            let words = text.split(u8::is_ascii_whitespace).map(|word| Value::Word(word.to_vec()));
            for value in words.chain([Value::Any, Value::Exactly(text.to_vec())]) {
                for &(number, picks) in by_value.get(&value).into_iter().flatten() {
                    match picks {
                        Picks::Itself => passed.push(number),
                        _ => below.push((number, picks)),
                    }
                }
            }
        }
        below.sort_unstable();
        below.dedup();
        handed_down.push(below);
        passed.sort_unstable();
        passed.dedup();
        let at = element.tag.name_end();
        let names = passed.iter().map(|number| format!(" {STAND_IN}{number}=\"\""));
        edits.extend((!passed.is_empty()).then(|| (at..at, names.collect())));
    }
    edits
}
