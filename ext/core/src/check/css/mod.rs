//! The mistakes in a source's CSS, and what its rules need of the template. It works from the
//! scoper's trace, so the two never disagree on what is a rule and what a declaration.

mod items;
mod mistake;
mod pieces;
mod preludes;
mod tokens;
mod values;
mod variables;

use std::ops::Range;

use items::Inspector;
pub use mistake::Mistake;

use crate::compile::trace::ClassSelector;
use crate::compile::{self, Address, Class, Location, Options, Scoping};
use crate::error::Error;

/// Each list is in the source's order, and offsets are in bytes from its start. A rule that follows
/// `/* scoped_css:ignore */` adds nothing to `mistakes`, `needed` or `addresses`.
#[derive(Debug)]
pub struct Report<'i> {
    pub mistakes: Vec<LocatedMistake>,
    pub needed: Vec<NeededClass>,
    /// The `url()`s that may name the app's files.
    pub addresses: Vec<Address>,
    /// The keyframes that are renamed, and that a `style` attribute therefore cannot name.
    pub keyframes: Vec<String>,
    /// All of them, with what they compose.
    pub classes: Vec<Class<'i>>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct LocatedMistake {
    pub offset: usize,
    /// Its `Display` is the message, with the fix.
    pub mistake: Mistake,
}

/// A class in a selector that cannot match unless the template gives an element that class.
///
/// Under prefix scoping that is every renamed class outside `:not()`. Under attribute scoping it
/// is only those of the element that is guarded.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct NeededClass {
    /// Unescaped.
    pub name: String,
    /// Of its dot.
    pub offset: usize,
    /// Another template's element would do as well, as in `.list > .row` under attribute scoping.
    pub may_be_childs: bool,
    /// As in `.prose .note`, which may be meant for HTML that the template does not spell out.
    pub is_inside: bool,
}

/// Reads `source` as [`compile`](compile::compile) would with `options`, and fails where that would.
pub fn report<'i>(source: &'i str, options: Options<'_>) -> Result<Report<'i>, Box<Error>> {
    let (trace, classes) = compile::trace(source, options)?;
    let mut inspector = Inspector::new(source, options.confine);
    trace.sections.iter().for_each(|section| inspector.section(section));
    let Inspector { mut mistakes, muted, variables, .. } = inspector;
    mistakes.extend(trace.only_document.into_iter().map(|span| only_document(source, span)));
    mistakes.extend(variables.hidden_keyframes(&trace.keyframes));
    let (imports, mut addresses): (Vec<_>, Vec<_>) = trace
        .addresses
        .into_iter()
        .partition(|address| address.is_import && !address.text.starts_with('/'));
    mistakes
        .extend(imports.into_iter().map(|it| (it.span.start, Mistake::RelativeImport(it.text))));

    let is_heard = outside(muted);
    mistakes.retain(|(offset, _)| is_heard(*offset));
    mistakes.sort_by_key(|(offset, _)| *offset);
    mistakes.dedup();
    addresses.retain(|address| is_heard(address.span.start));
    let needed = trace.classes.iter().filter_map(|class| needed(class, options.scoping()));
    let mut keyframes = Vec::from_iter(trace.keyframes.iter().map(|name| name.to_string()));
    keyframes.sort();
    Ok(Report {
        mistakes: mistakes
            .into_iter()
            .map(|(offset, mistake)| LocatedMistake { offset, mistake })
            .collect(),
        needed: needed.filter(|class| is_heard(class.offset)).collect(),
        addresses,
        keyframes,
        classes,
    })
}

fn needed(class: &ClassSelector<'_>, scoping: Scoping) -> Option<NeededClass> {
    let guard = if scoping == Scoping::Attribute { class.guard? } else { Default::default() };
    Some(NeededClass {
        name: class.name.to_string(),
        offset: class.offset - 1,
        may_be_childs: guard.admits_children,
        is_inside: guard.location == Location::ByAnother,
    })
}

fn only_document(source: &str, compound: Range<usize>) -> (usize, Mistake) {
    let text = source[compound.clone()].to_owned();
    let is_scope = text.contains('&') || text.to_ascii_lowercase().contains(":scope");
    let mistake = if is_scope { Mistake::ScopeOutsideScope } else { Mistake::OnlyDocument };
    (compound.start, mistake(text))
}

/// Tells whether an offset is in none of `ranges`.
fn outside(mut ranges: Vec<Range<usize>>) -> impl Fn(usize) -> bool {
    ranges.sort_by_key(|range| range.start);
    let mut furthest = 0;
    for range in &mut ranges {
        furthest = furthest.max(range.end);
        range.end = furthest;
    }
    move |offset| {
        let started = ranges.partition_point(|range| range.start <= offset);
        ranges[..started].last().is_none_or(|range| range.end <= offset)
    }
}
