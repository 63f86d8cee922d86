//! The elements that one file writes, itself or through Rails' helpers.

use foldhash::{HashMap, HashSet};

use super::places::Places;
use super::rails;
use super::vocabulary::{Vocabulary, in_name, is_sentence};
use crate::html::outline;
use crate::template::nest::Nest;
use crate::template::ruby::{Hints, Literal, Receiver, Ruby};
use crate::template::{Template, Word};

/// An attribute with such a name may be rich text.
const RICH_TEXT: &str = "body content description text summary bio notes message";

#[derive(Default)]
pub struct Elements {
    pub tags: Vocabulary,
    pub ids: Vocabulary,
    /// The file has a form or a Turbo frame, whose ids Rails joins from words with `_`.
    pub joins_ids: bool,
    /// The words of Ruby's strings, except those that are known to be no classes.
    pub in_ruby: Vocabulary,
    /// The words of Ruby's symbols. They are weak evidence, and count only for their own file.
    pub symbols: Vocabulary,
    /// The classes in blocks that are given to `render`.
    pub lent: Vocabulary,
    pub places: Places,
    pub keys: Vocabulary,
    pub calls: HashSet<String>,
    /// The names of the methods that are called with a first argument that is not a literal.
    pub computed_calls: HashSet<String>,
    /// For a helper such as `def icon(name) = tag.i(class:
    /// "icon-#{name}")`, its name and the start of the class: `("icon", "icon-")`.
    pub completes: Option<(String, String)>,
    /// The printed calls that are not Rails', each with its offset.
    pub unknown: Vec<(String, Receiver, usize)>,
    pub takes_attributes: bool,
    /// The file renders or yields outside any element of its own.
    pub renders_at_top: bool,
    /// Each tag, id and class in the HTML, and whether an element with it holds a `render` or a
    /// `yield`.
    pub holds_render: HashMap<String, bool>,
    /// For each `class` attribute and each `class:`, the classes that it spells out.
    pub class_lists: Vec<Vec<String>>,
}

impl Elements {
    pub fn add_ruby(&mut self, ruby: &Ruby, hints: &Hints) {
        let output = &hints.output;
        let mut inert: HashMap<&Literal, usize> = HashMap::default();
        let is_html = |it: &Literal| matches!(it, Literal::String(text) if text.contains('<'));
        let no_classes = output
            .arguments
            .iter()
            .filter(|(method, literal)| rails::takes_no_class(method) && !is_html(literal));
        for literal in no_classes.map(|(_, literal)| literal).chain(&output.inert) {
            *inert.entry(literal).or_default() += 1;
        }
        let mut is_live = |literal: Literal| {
            inert.get_mut(&literal).filter(|count| **count > 0).map(|count| *count -= 1).is_none()
        };
        for string in &hints.strings {
            if is_live(Literal::String(string.clone())) && !is_sentence(string) {
                self.in_ruby.add_text(string);
            }
            for rest in string.split('<').skip(1) {
                self.add_tags(rest.split(|char| !in_name(char)).next().unwrap_or_default());
            }
        }
        let symbols = hints.symbols.iter().filter(|it| is_live(Literal::Symbol((*it).clone())));
        self.symbols.add(symbols.cloned().map(Word::Exact));
        self.in_ruby.add(ruby.passed.iter().flat_map(|it| &it.words).chain(&hints.listed).cloned());
        ruby.passed.iter().for_each(|passed| self.add_class_list(&passed.words));
        self.tags.add(output.tags.iter().cloned());
        self.ids.add(output.ids.iter().cloned());
        self.keys.add(output.keys.iter().cloned().map(Word::Exact));
        self.calls.extend(output.calls.iter().cloned());
        self.computed_calls.extend(output.computed_calls.iter().cloned());
        self.takes_attributes |= output.takes_attributes;
        for name in &output.calls {
            self.add_tags(rails::tags(name).unwrap_or_default());
            self.joins_ids |= rails::makes_id(name);
        }
        let is_named = |helper: &str| {
            rails::makes_id(helper) && !rails::lists("form_with form_for form_tag submit", helper)
        };
        self.ids.is_open |= output.computed_calls.iter().any(|it| is_named(it));
        for (_, Literal::String(end) | Literal::Symbol(end)) in
            output.arguments.iter().filter(|(method, _)| rails::makes_id(method))
        {
            self.ids.add([Word::Computed { start: String::new(), end: end.clone() }]);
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

    /// Call this after [`Self::add_ruby`].
    pub fn add_template(&mut self, template: &Template) {
        let (erb, elements) = (&template.erb, outline(template.erb.html.as_bytes()));
        let output = template.ruby.hints.as_ref().map(|hints| &hints.output);
        let lent = Nest::of_starts(output.map_or(&[], |it| &it.lent_blocks));
        let mut contents = output.map(|it| it.wrapped_blocks.clone()).unwrap_or_default();
        let mut renders = output.map(|it| it.renders.clone()).unwrap_or_default();
        renders.sort_unstable();
        for element in &elements {
            let tag = &element.tag;
            let next_render = renders.get(renders.partition_point(|at| *at < tag.span.end));
            let holds =
                next_render.is_some_and(|at| element.content_end.is_none_or(|end| *at < end));
            let names =
                ["id", "class"].into_iter().filter_map(|name| Some(tag.attribute(name)?.value));
            for names in names.chain([tag.name]).map(String::from_utf8_lossy) {
                for name in names.split_whitespace() {
                    *self.holds_render.entry(name.to_owned()).or_default() |= holds;
                }
            }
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
                } else if attribute.is("class") {
                    let words = template.words_in(&[value]);
                    self.add_class_list(&words);
                    if lent.covers(tag.span.start) {
                        self.lent.add(words);
                    }
                }
            }
        }
        let in_tags = Nest::new(elements.iter().map(|it| (it.tag.span.start..it.tag.end, ())));
        self.unknown.retain(|(.., offset)| !in_tags.covers(*offset));
        let contents = Nest::of_starts(&contents);
        for tag in elements.iter().map(|element| &element.tag) {
            self.places.add(tag, contents.covers(tag.span.start), lent.covers(tag.span.start));
        }
        self.renders_at_top = renders.iter().any(|at| !contents.covers(*at));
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

    /// For a Phlex component, whose calls print elements and do not return them.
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
        self.places.add_all(&other.places);
    }

    fn add_class_list(&mut self, words: &[Word]) {
        self.class_lists.push(words.iter().filter_map(Word::exact).map(str::to_owned).collect());
    }

    fn add_tags(&mut self, names: &str) {
        let names = names.to_ascii_lowercase();
        let all = names.split(' ').flat_map(|name| [name, rails::implied_by(name)]);
        self.tags.add(all.filter(|name| !name.is_empty()).map(|name| Word::Exact(name.into())));
    }
}
