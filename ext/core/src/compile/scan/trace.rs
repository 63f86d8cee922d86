//! What the walk met, as plain data. Only the check asks for this, so compiling pays nothing.

use std::ops::Range;

use cssparser::CowRcStr;
use foldhash::HashSet;

use super::addresses::Address;
use super::context::Context;
use super::guard::{Attachment, Guard, Location};
use super::parts::{Lead, Part};
use crate::guest::Guest;

/// Offsets are in bytes from the start of the source.
#[derive(Default)]
pub struct Trace<'i> {
    /// One for bare CSS, and otherwise one for each `<style>` or CDATA section.
    pub sections: Vec<Section>,
    /// The sheet's classes in selectors, in order, except where a rule can do without them, as in `:not()`.
    pub classes: Vec<ClassSelector<'i>>,
    /// The compounds that got a guard although they can match only the root or the body.
    pub only_document: Vec<Range<usize>>,
    /// Where each guard is written.
    pub guards: Vec<(usize, GuardOfClass)>,
    /// Where a selector starts with `:deep()`.
    pub leading_deep: Vec<usize>,
    /// Where each `:slotted()` and `:child()` starts.
    pub guests: Vec<(usize, Guest)>,
    /// The keyframes that are renamed.
    pub keyframes: HashSet<CowRcStr<'i>>,
    pub addresses: Vec<Address>,
    /// The parts of all selectors, in order.
    pub parts: Vec<Part<'i>>,
    /// The section that is being walked.
    current: Section,
}

/// CSS that a browser parses by itself.
#[derive(Default)]
pub struct Section {
    pub end: usize,
    /// The items of all the section's blocks, in the order in which they start.
    pub items: Vec<Item>,
    /// The offset of the innermost bracket that the walk entered and found no end of.
    pub unclosed: Option<usize>,
}

/// One of the things that a block or a section holds.
pub struct Item {
    pub kind: ItemKind,
    /// Where the whitespace and comments before it start.
    pub gap_start: usize,
    /// The item's range, including its `;` or its block.
    pub span: Range<usize>,
    pub enclosure: Enclosure,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ItemKind {
    Declaration,
    CustomProperty,
    /// A style rule, or text that is nothing else.
    Rule,
    AtRule,
    /// A `;` that ends no declaration.
    Semicolon,
    /// `<!--` or `-->`, which CSS skips.
    HtmlCommentToken,
    /// The end of the block or the section. It has no text, but may have a gap.
    End,
}

/// What the blocks around an item allow.
#[derive(Clone, Copy)]
pub struct Enclosure {
    pub in_style_rule: bool,
    /// In a style rule or a `@scope`, which give `&` its meaning.
    pub has_parent: bool,
    pub takes_declarations: bool,
    /// False in `@keyframes` and in at-rules that have a grammar of their own.
    pub has_selectors: bool,
}

pub struct ClassSelector<'i> {
    /// The class's name with its CSS escapes resolved.
    pub name: CowRcStr<'i>,
    /// The offset of the class's name.
    pub offset: usize,
    /// Under attribute scoping, the first guard that is on this class's element.
    pub guard: Option<GuardOfClass>,
}

#[derive(Clone, Copy, Default)]
pub struct GuardOfClass {
    pub admits_children: bool,
    pub location: Location,
}

impl<'i> Trace<'i> {
    pub(super) fn item(
        &mut self,
        kind: ItemKind,
        gap_start: usize,
        span: Range<usize>,
        context: &Context<'_>,
    ) {
        let enclosure = Enclosure {
            in_style_rule: context.in_style_rule,
            has_parent: context.parent.is_some(),
            takes_declarations: context.takes_declarations,
            has_selectors: !(context.is_unknown || context.in_keyframes),
        };
        self.current.items.push(Item { kind, gap_start, span, enclosure });
    }

    /// Adds `part`, and returns the index by which to end it once its argument is read. A name
    /// replaces the part that its lead, such as a `.`, began.
    pub(super) fn start_part(&mut self, part: Part<'i>) -> usize {
        let part = match self.parts.pop_if(|_| part.lead != Lead::None) {
            Some(begun) => Part { lead: part.lead, token: part.token, ..begun },
            None => part,
        };
        self.parts.push(part);
        self.parts.len() - 1
    }

    pub(super) fn left_open(&mut self, bracket: usize) {
        self.current.unclosed.get_or_insert(bracket);
    }

    pub(super) fn end_section(&mut self, end: usize) {
        let mut section = Section { end, ..std::mem::take(&mut self.current) };
        // A rule is noted when it ends, and so after what is nested in it.
        section.items.sort_by_key(|item| item.gap_start);
        self.sections.push(section);
    }

    pub(super) fn class(&mut self, name: CowRcStr<'i>, offset: usize) {
        self.classes.push(ClassSelector { name, offset, guard: None });
    }

    /// What has been read from `start` on turned out not to be a selector.
    pub(super) fn forget_classes(&mut self, start: usize) {
        while self.classes.pop_if(|class| class.offset >= start).is_some() {}
        while self.guests.pop_if(|(offset, _)| *offset >= start).is_some() {}
    }

    pub(super) fn guard(&mut self, guard: &Guard) {
        self.only_document.extend(guard.only_document.clone());
        self.leading_deep.extend((guard.attachment == Attachment::AnyAncestor).then_some(guard.at));
        let (admits_children, location) = (guard.admits.children, guard.location);
        self.guards.push((guard.at, GuardOfClass { admits_children, location }));
    }

    pub(super) fn class_is_guarded(&mut self, offset: usize, guard: &Guard) {
        if let Ok(index) = self.classes.binary_search_by_key(&offset, |class| class.offset) {
            let (admits_children, location) = (guard.admits.children, guard.location);
            self.classes[index].guard.get_or_insert(GuardOfClass { admits_children, location });
        }
    }
}
