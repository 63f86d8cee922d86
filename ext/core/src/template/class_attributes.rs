//! Renames classes in `class` attributes: now where a word is static, and when the template
//! renders where ERB has a part in it.

use std::ops::Range;

use super::edits::literal;
use super::erb::{Erb, Kind, Tag, between};
use super::rewrite::Rewrite;
use crate::html::{Attribute, Element};

pub fn class_attributes<'a>(elements: &[Element<'a>]) -> impl Iterator<Item = Attribute<'a>> {
    let all = elements.iter().flat_map(|element| element.tag.attributes());
    all.filter(|attribute| attribute.is("class") && !attribute.value.is_empty())
}

pub fn value_span(attribute: &Attribute<'_>) -> Range<usize> {
    attribute.value_start..attribute.value_start + attribute.value.len()
}

/// The tokenizer saw `<% %>` as spaces, which end an unquoted value.
pub fn whole_value(erb: &Erb, attribute: &Attribute<'_>) -> Range<usize> {
    if attribute.is_quoted {
        return value_span(attribute);
    }
    let equals = erb.html[..attribute.value_start].trim_ascii_end().len();
    let start = erb.source.len() - erb.source[equals..].trim_ascii_start().len();
    let mut end = start;
    loop {
        end = match (erb.tag_at(end), erb.source.as_bytes().get(end)) {
            (Some(tag), _) => tag.span.end,
            (_, Some(byte)) if *byte != b'>' && !byte.is_ascii_whitespace() => end + 1,
            _ => return start..end,
        }
    }
}

impl Rewrite<'_> {
    pub fn rename_attributes(&mut self, elements: &[Element<'_>]) {
        let (erb, ruby) = (&self.template.erb, &self.template.ruby);
        let mut done = 0;
        for attribute in class_attributes(elements) {
            // An unquoted value can hold what the tokenizer took for more attributes.
            if attribute.value_start < done {
                continue;
            }
            let whole = whole_value(erb, &attribute);
            done = whole.end;
            let is_balanced = ruby.is_balanced(erb, &whole);
            let value = if is_balanced { whole } else { value_span(&attribute) };
            let quote = if attribute.is_quoted || self.stays_one_word(&value) { "" } else { "\"" };
            self.edits.insert(value.start, quote);
            // In `btn<% if on %>-on<% end %>`, only rendering shows where a word ends.
            let is_plain = |tag: &Tag| tag.kind == Kind::Output && tag.is_plain_output();
            if !erb.tags_in(&value).iter().all(is_plain)
                && is_balanced
                && ruby.can_go_in_block(&value)
            {
                let call =
                    format!("<%= {}.classes(capture do %>", self.template_styles(value.start));
                self.edits.wrap(value.clone(), call, "<% nil; end) %>");
            } else {
                words(&erb.html, &value).for_each(|word| self.rename_word(word));
            }
            self.edits.insert(value.end, quote);
        }
    }

    /// `composes` makes several classes of one.
    fn stays_one_word(&self, value: &Range<usize>) -> bool {
        let word = &self.template.erb.source[value.clone()];
        !word.contains('<') && self.names.html_word(word).is_none_or(|new| !new.contains(' '))
    }

    fn rename_word(&mut self, word: Range<usize>) {
        let (erb, ruby) = (&self.template.erb, &self.template.ruby);
        match erb.tags_in(&word) {
            [] => {
                if let Some(renamed) = self.names.html_word(&erb.html[word.clone()]) {
                    self.edits.replace(word, renamed);
                }
            }
            [tag] if tag.span == word && tag.prints() && !tag.opens_block => {
                let call = format!(" {}.text((", self.template_styles(word.start));
                self.edits.wrap(ruby.expression(tag), call, "))");
            }
            tags if tags.iter().all(|tag| self.is_joinable(tag, &word)) => {
                self.join_word(word, tags)
            }
            _ => {}
        }
    }

    fn is_joinable(&self, tag: &Tag, word: &Range<usize>) -> bool {
        let has_no_comment = self.template.ruby.expression(tag) == tag.code;
        tag.prints() && !tag.opens_block && has_no_comment && tag.span.end <= word.end
    }

    /// `is-<%= state %>` becomes `<%= _scoped_css.word("is-",(state),"") %>`.
    fn join_word(&mut self, word: Range<usize>, tags: &[Tag]) {
        let texts = between(word.clone(), tags.iter().map(|tag| tag.span.clone()));
        let glue = between(word.clone(), tags.iter().map(|tag| tag.code.clone()));
        let mut before = format!("<%= {}.word(", self.template_styles(word.start));
        for (index, (text, glue)) in texts.zip(glue).enumerate() {
            let text = literal(&self.template.erb.source[text]);
            let tag = tags.get(index);
            let trims = index == tags.len()
                && glue.end == tags[index - 1].span.end
                && tags[index - 1].trims;
            let after = tag.map_or(if trims { ") -%>" } else { ") %>" }, |_| ",(");
            self.edits.replace(glue, format!("{before}{text}{after}"));
            let is_raw = tag.is_some_and(|tag| tag.kind == Kind::RawOutput);
            before = String::from(if is_raw { ").to_s.html_safe," } else { ")," });
        }
    }
}

fn words<'a>(html: &'a str, value: &Range<usize>) -> impl Iterator<Item = Range<usize>> + use<'a> {
    let mut next = value.start;
    html[value.clone()].split(|char: char| char.is_ascii_whitespace()).filter_map(move |word| {
        let start = next;
        next += word.len() + 1;
        (!word.is_empty()).then_some(start..start + word.len())
    })
}
