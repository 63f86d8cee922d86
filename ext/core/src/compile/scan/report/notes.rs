//! What is gathered during the walk, and sifted at its end.

use std::ops::Range;

use cssparser::CowRcStr;
use foldhash::{HashMap, HashSet};

use super::{Finding, Mistake, NeededClass, Report};
use crate::compile::scan::guards::Guard;
use crate::compile::scan::{Address, Class};

#[derive(Default)]
pub struct Notes<'i> {
    findings: Vec<Finding>,
    /// What is silenced, and what a mistake has made unreadable.
    muted: Vec<Range<usize>>,
    /// The innermost bracket that the CSS being walked leaves open.
    pub(super) unclosed: Option<(usize, char)>,
    /// A string or comment in it has run on, and may have taken a closing bracket with it.
    has_run_on: bool,
    /// It has had a rule, so an `@import` comes too late.
    pub(super) has_rule: bool,
    /// By the offset of their names.
    classes: HashMap<usize, CowRcStr<'i>>,
    needed: Vec<NeededClass>,
    pub keyframes: HashSet<CowRcStr<'i>>,
    pub(super) variables: Variables<'i>,
}

/// Custom properties, as far as they may hold the name of keyframes.
#[derive(Default)]
pub struct Variables<'i> {
    /// A property, a name in its value, and where that is.
    pub words: Vec<(CowRcStr<'i>, CowRcStr<'i>, usize)>,
    /// Those that this CSS reads, and whether that may be for an animation.
    pub read: HashMap<CowRcStr<'i>, bool>,
}

impl<'i> Notes<'i> {
    pub fn find(&mut self, offset: usize, mistake: Mistake) {
        self.has_run_on |=
            matches!(mistake, Mistake::UnclosedString | Mistake::UnclosedComment | Mistake::BadUrl);
        self.findings.push(Finding { offset, mistake });
    }

    pub fn mute(&mut self, range: Range<usize>) {
        self.muted.push(range);
    }

    pub fn left_open(&mut self, offset: usize, bracket: char) {
        self.unclosed.get_or_insert((offset, bracket));
    }

    /// Called at the end of each stretch of CSS.
    pub fn end_css(&mut self, end: usize) {
        if let Some((offset, bracket)) = self.unclosed.take().filter(|_| !self.has_run_on) {
            self.find(offset, Mistake::UnclosedBracket(bracket));
            if bracket != '{' {
                self.mute(offset + 1..end + 1);
            }
        }
        (self.has_run_on, self.has_rule) = (false, false);
    }

    pub fn class(&mut self, name: CowRcStr<'i>, at: usize) {
        self.classes.insert(at, name);
    }

    /// What has been read from `start` on was no selector.
    pub fn forget_classes(&mut self, start: usize) {
        while self.needed.pop_if(|class| class.offset >= start).is_some() {}
    }

    /// The class whose name is `at` has to be on an element of the template.
    pub fn need(&mut self, at: usize, test: Option<&Guard>) {
        if let Some(name) = self.classes.remove(&at) {
            self.needed.push(NeededClass {
                name: name.to_string(),
                offset: at - 1,
                may_be_childs: test.is_some_and(|test| test.takes_children),
                is_inside: test.is_some_and(|test| test.is_inside),
            });
        }
    }

    pub(super) fn into_report(
        mut self,
        addresses: Vec<Address>,
        classes: Vec<Class<'i>>,
    ) -> Report<'i> {
        self.find_hidden_keyframes();
        let (imports, mut addresses): (Vec<_>, Vec<_>) = addresses
            .into_iter()
            .partition(|address| address.is_import && !address.text.starts_with('/'));
        for import in imports {
            self.find(import.span.start, Mistake::RelativeImport(import.text));
        }
        let is_heard = outside(self.muted);
        self.findings.retain(|finding| is_heard(finding.offset));
        self.findings.sort_by_key(|finding| finding.offset);
        self.findings.dedup();
        self.needed.retain(|class| is_heard(class.offset));
        self.needed.sort_by_key(|class| class.offset);
        addresses.retain(|address| is_heard(address.span.start));
        let mut keyframes = Vec::from_iter(self.keyframes.iter().map(|name| name.to_string()));
        keyframes.sort();
        Report { findings: self.findings, needed: self.needed, addresses, keyframes, classes }
    }

    fn find_hidden_keyframes(&mut self) {
        let Variables { words, read } = std::mem::take(&mut self.variables);
        for (property, word, offset) in words {
            // One that is not read here is there for a child to read.
            if self.keyframes.contains(&word) && read.get(&property) != Some(&false) {
                self.find(offset, Mistake::KeyframesInCustomProperty(word.to_string()));
            }
        }
    }
}

/// A test of whether an offset is in none of `ranges`.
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
