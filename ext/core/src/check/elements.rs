//! The elements that one file writes, itself or through Rails' helpers.

use foldhash::{HashMap, HashSet};

use super::rails;
use super::vocabulary::{Vocabulary, in_name};
use crate::html::outline;
use crate::template::nest::Nest;
use crate::template::ruby::{Hints, Receiver, Ruby};
use crate::template::{Template, Word};

/// An attribute with such a name may be rich text.
const RICH_TEXT: &str = "body content description text summary bio notes message";

#[derive(Default)]
pub struct Elements {
    pub tags: Vocabulary,
    pub ids: Vocabulary,
    /// The words of Ruby's strings, except those that are known to be no classes.
    pub in_ruby: Vocabulary,
    /// The classes in blocks that are given to `render`.
    pub lent: Vocabulary,
    pub keys: Vocabulary,
    pub calls: HashSet<String>,
    /// Those whose first argument is not spelled out.
    pub computed_calls: HashSet<String>,
    /// For a method: its name, and the start of a class that its first parameter completes.
    pub completes: Option<(String, String)>,
    /// The printed calls that are not Rails', each with its offset.
    pub unknown: Vec<(String, Receiver, usize)>,
    pub takes_attributes: bool,
    /// It renders or yields outside any element of its own.
    pub renders_at_top: bool,
}

impl Elements {
    pub fn add_ruby(&mut self, ruby: &Ruby, hints: &Hints) {
        let output = &hints.output;
        let mut inert: HashMap<&str, usize> = HashMap::default();
        output.inert.iter().for_each(|string| *inert.entry(string).or_default() += 1);
        for string in &hints.strings {
            match inert.get_mut(string.as_str()).filter(|count| **count > 0) {
                Some(count) => *count -= 1,
                None => self.in_ruby.add_text(string),
            }
            for rest in string.split('<').skip(1) {
                self.add_tags(rest.split(|char| !in_name(char)).next().unwrap_or_default());
            }
        }
        self.in_ruby.add(ruby.passed.iter().flat_map(|it| &it.words).chain(&hints.listed).cloned());
        self.tags.add(output.tags.iter().cloned());
        self.ids.add(output.ids.iter().cloned());
        self.keys.add(output.keys.iter().cloned().map(Word::Exact));
        self.calls.extend(output.calls.iter().cloned());
        self.computed_calls.extend(output.computed_calls.iter().cloned());
        self.takes_attributes |= output.takes_attributes;
        for name in &output.calls {
            let tags = rails::tags(name).unwrap_or_default();
            self.add_tags(tags);
            // A field gets an id from its name, and a frame from its arguments.
            self.ids.is_open |=
                ["input", "textarea", "turbo-frame"].iter().any(|tag| rails::lists(tags, tag))
                    && name != "button_to";
        }
        for call in output
            .printed
            .iter()
            .filter(|call| rails::tags(&call.name).is_none() || call.receiver == Receiver::Object)
        {
            if call.receiver != Receiver::Object {
                self.unknown.push((call.name.clone(), call.receiver, call.offset));
            }
            self.tags.is_open |=
                call.receiver == Receiver::Object && rails::lists(RICH_TEXT, &call.name);
        }
    }

    /// Comes after [`Self::add_ruby`].
    pub fn add_template(&mut self, template: &Template) {
        let (erb, elements) = (&template.erb, outline(template.erb.html.as_bytes()));
        let output = template.ruby.hints.as_ref().map(|hints| &hints.output);
        let lent = Nest::of_starts(output.map_or(&[], |it| &it.lent_blocks));
        let mut contents = output.map(|it| it.wrapped_blocks.clone()).unwrap_or_default();
        for element in &elements {
            let tag = &element.tag;
            self.add_tags(&String::from_utf8_lossy(tag.name));
            self.tags.is_open |= !erb.tags_in(&(tag.span.start..tag.name_end())).is_empty();
            contents.extend(element.content_end.map(|end| tag.span.end..end));
            for attribute in tag.attributes() {
                let value = attribute.value_start..attribute.value_start + attribute.value.len();
                let is_computed =
                    erb.tags_in(&(attribute.span.start..value.start)).iter().any(|it| it.prints());
                self.takes_attributes |= is_computed;
                if attribute.is("id") {
                    self.ids.add(template.words_in(&[value]));
                } else if attribute.is("class") && lent.covers(tag.span.start) {
                    self.lent.add(template.words_in(&[value]));
                }
            }
        }
        let in_tags = Nest::new(elements.iter().map(|it| (it.tag.span.start..it.tag.end, ())));
        self.unknown.retain(|(.., offset)| !in_tags.covers(*offset));
        let contents = Nest::of_starts(&contents);
        self.renders_at_top =
            output.is_some_and(|it| it.renders.iter().any(|at| !contents.covers(*at)));
    }

    /// A template that is not parsed may write anything, and call any of its words.
    pub fn add_unparsed(&mut self, source: &str) {
        self.calls.extend(source.split(|char| !in_name(char)).map(str::to_owned));
        self.computed_calls.clone_from(&self.calls);
        for vocabulary in [&mut self.tags, &mut self.ids, &mut self.in_ruby, &mut self.keys] {
            vocabulary.add_text(source);
        }
        (self.tags.is_open, self.takes_attributes, self.renders_at_top) = (true, true, true);
    }

    /// For Ruby that prints by calling, and not by returning.
    pub fn replace_printed(&mut self, tags: &[String], mut unknown: Vec<String>) {
        tags.iter().for_each(|tag| self.add_tags(tag));
        unknown.retain(|name| rails::tags(name).is_none());
        self.unknown = unknown.into_iter().map(|name| (name, Receiver::View, 0)).collect();
    }

    pub fn add_all(&mut self, other: &Self) {
        self.tags.add_all(&other.tags);
        self.ids.add_all(&other.ids);
        self.in_ruby.add_all(&other.in_ruby);
        self.lent.add_all(&other.lent);
        self.keys.add_all(&other.keys);
    }

    fn add_tags(&mut self, names: &str) {
        let names = names.to_ascii_lowercase();
        let all = names.split(' ').flat_map(|name| [name, rails::implied_by(name)]);
        self.tags.add(all.filter(|name| !name.is_empty()).map(|name| Word::Exact(name.into())));
    }
}
