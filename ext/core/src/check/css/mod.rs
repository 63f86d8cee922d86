//! The mistakes in a source's CSS, and what its rules need of the template. It works from the
//! scoper's trace, so the two never disagree on what is a rule and what a declaration.

mod compounds;
mod items;
mod mistake;
mod pasted;
mod pieces;
mod preludes;
mod rules;
mod selector;
mod tokens;
mod values;
mod variables;

use std::ops::Range;

use items::Inspector;
pub use mistake::Mistake;
pub(crate) use pieces::gap_silences;
pub use rules::{Declaration, Rule, rules};
pub use selector::{Name, Selector};

use crate::compile::{self, Address, Class, Options, Scoping};
use crate::error::Error;
use crate::guest::Guest;

/// Each list is in the source's order, and offsets are in bytes from its start. A rule that follows
/// `/* scoped_css:ignore */` adds nothing to `mistakes`, `needed` or `addresses`.
#[derive(Debug)]
pub struct Report<'i> {
    pub mistakes: Vec<LocatedMistake>,
    pub needed: Vec<NeededName>,
    /// Under attribute scoping, the classes and ids of the compounds that have no guard, such as
    /// `.open` in `.open .menu`. Any template may write those.
    pub context: Vec<NeededName>,
    /// Under attribute scoping, where a selector starts with `:deep()`.
    pub leading_deep: Vec<usize>,
    /// The `url()`s that may name the app's files.
    pub addresses: Vec<Address>,
    /// The keyframes that are renamed, and that a `style` attribute therefore cannot name.
    pub keyframes: Vec<String>,
    /// Where each `:slotted()` and `:child()` starts.
    pub guests: Vec<(usize, Guest)>,
    /// All of the sheet's classes, with the classes that each composes.
    pub classes: Vec<Class<'i>>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct LocatedMistake {
    pub offset: usize,
    /// The mistake's `Display` is the message, with the fix.
    pub mistake: Mistake,
    pub is_warning: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum NameKind {
    Class,
    Tag,
    Id,
}

/// A name in a selector that cannot match unless the template has an element with that name.
///
/// Under prefix scoping that is every renamed class outside `:not()`. Under attribute scoping it
/// is the classes, tag and id of the element that is guarded.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct NeededName {
    pub kind: NameKind,
    /// The name with its CSS escapes resolved.
    pub name: String,
    /// The offset of the name, or of the dot before a class.
    pub offset: usize,
    /// Another template's element would do as well, as in `.list > .row` under attribute scoping.
    pub may_be_childs: bool,
    /// The selector finds the element inside another, as in `.prose .note`. Such a rule may be
    /// meant for HTML that the template does not spell out.
    pub is_inside: bool,
    /// The text of the compound that has the name, unless it is too long to quote or has `&`.
    pub compound: Option<String>,
    /// A name from the previous compound. If the fix is `:deep()`, the template must have it.
    pub after: Option<(NameKind, String)>,
}

/// Reads `source` as [`compile`](compile::compile) would with `options`, and fails where that would.
pub fn report<'i>(source: &'i str, options: Options<'_>) -> Result<Report<'i>, Box<Error>> {
    let (trace, classes) = compile::trace(source, options)?;
    let mut inspector = Inspector::new(source, options.confine);
    inspector.compounds.parts = trace.parts;
    trace.sections.iter().for_each(|section| inspector.section(section));
    let Inspector { mut mistakes, mut warnings, compounds, muted, variables, .. } = inspector;
    let mut guests = trace.guests;
    guests.sort_unstable();
    warnings.retain(|(offset, mistake)| {
        !matches!(mistake, Mistake::UnreadGuest(_))
            || guests.binary_search_by_key(offset, |(at, _)| *at).is_err()
    });
    mistakes.extend(trace.only_document.into_iter().map(|span| only_document(source, span)));
    mistakes.extend(variables.hidden_keyframes(&trace.keyframes));
    let (imports, mut addresses): (Vec<_>, Vec<_>) = trace
        .addresses
        .into_iter()
        .partition(|address| address.is_import && !address.text.starts_with('/'));
    mistakes
        .extend(imports.into_iter().map(|it| (it.span.start, Mistake::RelativeImport(it.text))));

    let is_heard = outside(muted);
    let located =
        |is_warning| move |(offset, mistake)| LocatedMistake { offset, mistake, is_warning };
    let warnings = warnings.into_iter().map(located(true));
    let mut mistakes = Vec::from_iter(mistakes.into_iter().map(located(false)).chain(warnings));
    mistakes.retain(|found| is_heard(found.offset));
    mistakes.sort_by_key(|found| found.offset);
    mistakes.dedup();
    addresses.retain(|address| is_heard(address.span.start));
    guests.retain(|(offset, _)| is_heard(*offset));
    let is_marked = options.scoping() == Scoping::Attribute;
    let mut needed = Vec::from_iter(trace.classes.iter().filter_map(|class| {
        let guard = if is_marked { class.guard? } else { Default::default() };
        Some(compounds.needed(source, NameKind::Class, &class.name, class.offset - 1, guard))
    }));
    if is_marked {
        needed.extend(compounds.tags_and_ids(source, trace.guards));
    }
    // A name with an invisible character is already reported as a pasted character.
    let counts = |it: &NeededName| is_heard(it.offset) && !it.name.contains(pasted::is_invisible);
    needed.retain(counts);
    needed.sort_by_key(|name| name.offset);
    let mut context = if is_marked { compounds.all_but(&needed, source) } else { Vec::new() };
    context.retain(counts);
    let mut leading_deep = trace.leading_deep;
    leading_deep.retain(|offset| is_marked && is_heard(*offset));
    let mut keyframes = Vec::from_iter(trace.keyframes.iter().map(|name| name.to_string()));
    keyframes.sort();
    Ok(Report { mistakes, needed, context, leading_deep, addresses, keyframes, guests, classes })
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
