//! The sheets that some HTML uses, their `<style>` elements, and which sheet was used inside which.

use std::cmp::Reverse;

use foldhash::{HashMap, HashSet};

use super::signature::{Content, Parts, Signature};
use super::{Event, SheetText};
use crate::prefix;
use crate::source::{is_html, style_elements};

/// A template that makes a sheet on each turn of a loop would otherwise link every one of them
/// to every child.
const MAX_PARENTS_PER_TEMPLATE: usize = 8;

#[derive(Default)]
pub struct Sheet<'a> {
    pub prefix: &'a [u8],
    pub id: &'a [u8],
    pub styles: Vec<usize>,
    /// A template was given this sheet's CSS to print.
    pub printed: bool,
    /// A template used the sheet again, and was given no CSS to print.
    pub omitted: bool,
    /// The sheet is under attribute scoping, where a prefix outlasts edits, and the log has its
    /// current CSS. That CSS replaces any older version in stored HTML.
    pub is_current: bool,
    /// Its outermost use, if the log has one.
    pub level: Option<Level>,
}

/// How far in a template is. Rails renders a layout after its page, and not around it, so of
/// two at one depth the later top-level template is the outer one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Level {
    pub depth: usize,
    pub top_level: Reverse<usize>,
}

pub struct Style<'a> {
    pub sheet: usize,
    pub content: Content<'a>,
}

#[derive(Default)]
pub struct Catalog<'a> {
    pub sheets: Vec<Sheet<'a>>,
    pub styles: Vec<Style<'a>>,
    /// Pairs of a parent sheet and a child sheet, innermost first.
    pub nesting: Vec<(usize, usize)>,
    pub has_stored_html: bool,
    by_prefix: HashMap<&'a [u8], usize>,
    by_content: HashMap<Content<'a>, usize>,
    /// Sheets that came without a tag, by their trimmed CSS.
    bare: HashMap<&'a [u8], usize>,
    /// Styles that came without an end tag.
    unclosed: Vec<usize>,
    linked: HashSet<(usize, usize)>,
}

impl<'a> Catalog<'a> {
    pub fn new(events: &[Event<'a>]) -> Self {
        let mut catalog = Self::default();
        // Each open template's own sheets, then those of the templates it rendered, on two
        // shared stacks.
        let (mut own, mut below, mut templates) = (Vec::new(), Vec::new(), Vec::new());
        let mut top_level = 0;
        for event in events {
            top_level += usize::from(templates.is_empty() && matches!(event, Event::Enter));
            let level = Level { depth: templates.len(), top_level: Reverse(top_level) };
            match *event {
                Event::Enter => templates.push((own.len(), below.len())),
                Event::Leave => {
                    catalog.leave(templates.pop().unwrap_or_default(), &mut own, &mut below)
                }
                Event::Known(text) => drop(catalog.learn(text)),
                Event::Printed(text) => {
                    let sheet = catalog.learn(text);
                    catalog.sheets[sheet].printed = true;
                    own.push(catalog.used_at(level, sheet));
                }
                Event::Omitted(prefix) => {
                    let sheet = catalog.sheet(prefix);
                    catalog.sheets[sheet].omitted = true;
                    own.push(catalog.used_at(level, sheet));
                }
                Event::Reused => catalog.has_stored_html = true,
                Event::Included(prefix) => {
                    let sheet = catalog.sheet(prefix);
                    below.push(catalog.used_at(Level { depth: level.depth + 1, ..level }, sheet));
                }
            }
        }
        catalog.leave((0, 0), &mut own, &mut below);
        catalog
    }

    pub fn sheet_with(&self, prefix: &[u8]) -> Option<usize> {
        self.by_prefix.get(prefix).copied()
    }

    /// Whether the signature is that of an earlier version of a sheet.
    pub fn is_outdated(&self, signature: &Signature<'_>) -> bool {
        let sheet = self.sheet_with(signature.prefix).map(|sheet| &self.sheets[sheet]);
        sheet.is_some_and(|sheet| sheet.is_current && sheet.id != signature.id)
    }

    /// Which of our styles an element is, if any. For one that we printed without an end tag,
    /// also how much of the element's text is ours.
    pub fn recognize(&mut self, content: &Content<'a>) -> Option<(usize, Option<usize>)> {
        if let Some(&style) = self.by_content.get(content) {
            return Some((style, None));
        }
        if let Some(&sheet) = self.bare.get(content.text.trim_ascii()) {
            return Some((self.add_style(sheet, content.clone()), None));
        }
        self.unclosed.iter().find_map(|&style| {
            let ours = &self.styles[style].content;
            let is_ours =
                ours.attributes == content.attributes && content.text.starts_with(ours.text);
            is_ours.then_some((style, Some(ours.text.len())))
        })
    }

    /// Adds a stored style whose signature has been verified.
    pub fn admit(&mut self, signature: &Signature<'a>, content: Content<'a>) -> usize {
        let sheet = self.sheet(signature.prefix);
        self.sheets[sheet].id = signature.id;
        self.add_style(sheet, content)
    }

    pub fn link(&mut self, parent: usize, child: usize) {
        if parent != child && self.linked.insert((parent, child)) {
            self.nesting.push((parent, child));
        }
    }

    fn used_at(&mut self, level: Level, sheet: usize) -> usize {
        let outermost = self.sheets[sheet].level.get_or_insert(level);
        *outermost = level.min(*outermost);
        sheet
    }

    fn leave(
        &mut self,
        (own_start, below_start): (usize, usize),
        own: &mut Vec<usize>,
        below: &mut Vec<usize>,
    ) {
        if own.len() == own_start {
            return;
        }
        for child in below.drain(below_start..) {
            for &parent in own[own_start..].iter().take(MAX_PARENTS_PER_TEMPLATE) {
                self.link(parent, child);
            }
        }
        below.extend(own.drain(own_start..));
    }

    fn sheet(&mut self, prefix: &'a [u8]) -> usize {
        *self.by_prefix.entry(prefix).or_insert_with(|| {
            self.sheets.push(Sheet { prefix, ..Sheet::default() });
            self.sheets.len() - 1
        })
    }

    fn learn(&mut self, SheetText { prefix, id, css }: SheetText<'a>) -> usize {
        let sheet = self.sheet(prefix);
        self.sheets[sheet].is_current = prefix::is_attribute_prefix(prefix);
        if std::mem::replace(&mut self.sheets[sheet].id, id) == id {
            return sheet;
        }
        if !css.trim_ascii_start().starts_with(b"<s") && !is_html(&String::from_utf8_lossy(css)) {
            self.bare.extend(Some((css.trim_ascii(), sheet)).filter(|(css, _)| !css.is_empty()));
            return sheet;
        }
        for tag in style_elements(css) {
            let style = self.add_style(sheet, Parts::of(css, &tag).content);
            if tag.is_cut_off && !tag.text.is_empty() {
                self.unclosed.push(style);
            }
        }
        sheet
    }

    fn add_style(&mut self, sheet: usize, content: Content<'a>) -> usize {
        *self.by_content.entry(content).or_insert_with_key(|content| {
            self.sheets[sheet].styles.push(self.styles.len());
            self.styles.push(Style { sheet, content: content.clone() });
            self.styles.len() - 1
        })
    }
}
