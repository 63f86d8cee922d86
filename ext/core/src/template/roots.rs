//! Gives the root attribute to a template's top-level elements, which selectors such as `h2` are
//! confined to: now where
//! they are written out, and when the template renders where a helper prints them.

use super::Format;
use super::erb::{Kind, Tag};
use super::nest::Nest;
use super::rewrite::Rewrite;
use crate::html::{Element, needs_value_before};

struct Roots<'a> {
    elements: &'a [Element<'a>],
    sent_elsewhere: Nest<usize>,
    /// For each element so far, whether what is written inside it is sure to be under a root.
    holds: Vec<bool>,
}

impl Roots<'_> {
    fn is_inside(&self, parent: Option<usize>, offset: usize) -> bool {
        parent.is_some_and(|parent| {
            let start = self.elements[parent].tag.span.start;
            self.holds[parent]
                && self.sent_elsewhere.innermost(offset).is_none_or(|call| call <= start)
        })
    }

    fn is_top_level(&self, around: Option<usize>, offset: usize) -> bool {
        around.is_none_or(|index| {
            let tag = &self.elements[index].tag;
            !(offset < tag.end || tag.is("html") || self.is_inside(around, offset))
        })
    }
}

impl Rewrite<'_> {
    pub fn add_root_attribute(&mut self, elements: &[Element<'_>], attribute: &str) {
        let (erb, ruby) = (&self.template.erb, &self.template.ruby);
        let sent_elsewhere = Nest::of_starts(&ruby.sent_elsewhere);
        let mut roots = Roots { elements, sent_elsewhere, holds: Vec::new() };
        for element in elements {
            let is_root = !roots.is_inside(element.parent, element.tag.span.start);
            if is_root && element.can_be_root() {
                self.make_root(element.tag.name_end(), attribute);
            }
            // An element whose tags are each under a condition may not be there at all.
            let is_whole = |end| !is_root || ruby.is_balanced(erb, &(element.tag.span.end..end));
            roots.holds.push(element.keeps_children() && element.content_end.is_some_and(is_whole));
        }

        let around = Nest::new(elements.iter().enumerate().map(|(index, element)| {
            let end = element.content_end.unwrap_or(0).max(element.tag.end);
            (element.tag.span.start..end, index)
        }));
        let is_top_level = |offset| roots.is_top_level(around.innermost(offset), offset);
        for tag in erb.tags.iter().filter(|tag| tag.prints() && is_top_level(tag.span.start)) {
            self.make_roots_of_output(tag);
        }
        for concat in ruby.concats.iter().filter(|concat| is_top_level(concat.argument.start)) {
            let call = format!(
                "{}.roots({}, (",
                self.template_styles(concat.argument.start),
                concat.is_raw
            );
            self.edits.wrap(concat.argument.clone(), call, "))");
        }
    }

    fn make_root(&mut self, name_end: usize, attribute: &str) {
        let erb = &self.template.erb;
        // XML has no bare names.
        let needs_value = self.template.format == Format::Svg
            || needs_value_before(&erb.html.as_bytes()[name_end..]);
        let value = if needs_value { "=\"\"" } else { "" };
        match erb.tag_at(name_end).filter(|tag| tag.span.start < name_end) {
            Some(tag) => self.edits.insert(tag.span.end, format!(" {attribute}{value} ")),
            None => self.edits.insert(name_end, format!(" {attribute}{value}")),
        }
    }

    fn make_roots_of_output(&mut self, tag: &Tag) {
        let (styles, is_raw) = (self.template_styles(tag.span.start), tag.kind == Kind::RawOutput);
        if tag.opens_block {
            // Nothing can be put after the block's end, so the output goes to a stand-in buffer.
            let stand_in = format!(" nil; {styles}.root_buffer(@output_buffer, {is_raw}).append= ");
            self.edits.insert(tag.code.start, stand_in);
        } else {
            let call = format!(" {styles}.roots({is_raw}, (");
            self.edits.wrap(self.template.ruby.expression(tag), call, "))");
        }
    }
}
