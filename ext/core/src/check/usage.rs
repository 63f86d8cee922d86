//! What one file renders, and the classes that it may give to elements, by the way in which it gives them.

use super::elements::Elements;
use super::scripts::Scripts;
use super::strings::strings;
use super::vocabulary::{Vocabulary, in_name};
use super::{Finding, Problem, animations};
use crate::html::{self, Tag, Tags};
use crate::template::erb::{Erb, Kind, between};
use crate::template::ruby::Ruby;
use crate::template::{Renders, Template, Word};

/// How a file may have a name.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Way {
    /// In any string or attribute at all.
    Named,
    /// In any string of a script, or attribute for one.
    Scripted,
    /// As a class of an element.
    Written,
    /// As a class that a script may give to an element of the page.
    Set,
    /// As a class of an element that a script creates.
    Created,
    /// In a Ruby string that may end up as a class.
    Passed,
    /// As the whole name in such a Ruby string, and not only as its start or its end.
    Quoted,
    /// As a class in a block that is given to `render`.
    Lent,
    Tag,
    Id,
    /// As an id that a script may give to an element of the page.
    SetId,
    /// As a key of a hash, which may be a partial's local.
    Key,
    /// On an outermost element. For this and the next two, the name is a selector such as `.card`.
    Outermost,
    /// On an element inside another of the same template.
    Inner,
    /// On an element in a block that is given to `render`.
    InBlock,
}

#[derive(Default)]
pub struct Usage {
    pub(super) elements: Elements,
    pub(super) scripts: Scripts,
    /// The classes in `class` attributes and under `class:`.
    pub(super) written: Vocabulary,
    /// The classes that are looked up in `styles`.
    pub(super) looked_up: Vocabulary,
    /// The classes under keys such as `form_class:`.
    pub(super) under_other_keys: Vocabulary,
    /// The words in the strings of JavaScript.
    pub(super) scripted: Vocabulary,
    /// The words in any other string or attribute that could end up as a class.
    pub(super) mentioned: Vocabulary,
    /// The words of all Ruby symbols, whatever they name.
    pub(super) symbols: Vocabulary,
    pub(super) animations: Vec<(usize, String)>,
    /// What is wrong whether or not the file has CSS.
    pub findings: Vec<Finding>,
    pub(super) forwards_attributes: bool,
    pub(super) prints_html: bool,
    /// Whether the file prints what a caller gives it, as with `yield`.
    pub yields: bool,
    pub has_shadow_root: bool,
    pub renders: Renders,
    /// The constants that its classes inherit from, as they are written.
    pub superclasses: Vec<String>,
    /// Whether the file may use a bare `styles` that is not a local variable.
    pub reads_styles: bool,
}

impl Usage {
    /// The template must have been read with `hints`.
    pub fn of_template(template: &Template) -> Self {
        let (erb, mut usage) = (&template.erb, Self::from_ruby(&template.ruby));
        usage.written.add(template.written_classes());
        usage.animations = animations::names(&erb.source, &template.style_spans);
        usage.prints_html |= erb.tags.iter().any(|tag| tag.kind == Kind::RawOutput);
        for tag in Tags::new(erb.html.as_bytes()).filter(|tag| !tag.is_end) {
            usage.add_element(erb, &tag);
        }
        usage.elements.add_template(template);
        usage
    }

    pub fn of_ruby(source: &str) -> Self {
        let source = &without_scoped_styles(source);
        let ruby = Ruby::read_file(source);
        let mut usage = Self::from_ruby(&ruby);
        usage.animations = animations::names(source, &[]);
        if ruby.fault.is_some() {
            strings(source).for_each(|string| usage.mentioned.add_text(string));
            usage.elements.tags.add_text(source);
        }
        // Any constant may be a component: a slot's class, also in a string, or a Phlex kit's `Card()`.
        let hints = ruby.hints.unwrap_or_default();
        let constants = hints.constants.into_iter().map(|(_, name)| name);
        let names = constants.chain(hints.output.calls).chain(hints.strings);
        usage.renders.components.extend(names.filter(|name| {
            name.trim_start_matches(':').starts_with(char::is_uppercase)
                && name.chars().all(|char| in_name(char) || char == ':')
        }));
        usage.superclasses = hints.superclasses;
        usage
    }

    /// Only a Phlex component's class knows which of its calls print `tags`, and which are `unknown`.
    pub fn of_phlex(source: &str, tags: Vec<String>, unknown: Vec<String>) -> Self {
        let mut usage = Self::of_ruby(source);
        usage.elements.replace_printed(&tags, unknown);
        usage
    }

    pub fn of_script(source: &str) -> Self {
        let mut usage = Self::default();
        usage.add_script(source);
        usage
    }

    /// Haml, Slim or any other language that is not parsed here. Every word counts.
    pub fn of_other_template(source: &str) -> Self {
        let mut usage =
            Self { has_shadow_root: source.contains("shadowrootmode"), ..Self::default() };
        usage.animations = animations::names(source, &[]);
        usage.written.add_text(source);
        usage.written.is_open = after_each(source, "class").any(is_computed_value);
        for rest in after_each(source, "styles") {
            let key = rest.strip_prefix('[').and_then(|rest| rest.get(..rest.find([']', '\n'])?));
            let name = key.filter(|key| key.starts_with([':', '"', '\'']));
            let name = name.map(|key| key.trim_matches([':', '"', '\'']));
            let word =
                name.filter(|name| name.chars().all(in_name)).map(|it| Word::Exact(it.into()));
            let word = word.unwrap_or(Word::ANY);
            usage.looked_up.add([word.with_hyphens(), word]);
        }
        (usage.forwards_attributes, usage.prints_html) = (true, true);
        usage.elements.add_unparsed(source);
        usage.yields = source.contains("yield");
        usage.renders.computed = source.contains("render");
        usage
    }

    /// Merges the names of many files, so that one look-up can rule all of the files out.
    pub fn union<'a>(all: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut union = Self::default();
        for usage in all {
            union.written.add_all(&usage.written);
            union.scripted.add_all(&usage.scripted);
            union.mentioned.add_all(&usage.mentioned);
            union.mentioned.add_all(&usage.under_other_keys);
            union.elements.add_all(&usage.elements);
            union.scripts.set.add_all(&usage.scripts.set);
            union.scripts.ids.add_all(&usage.scripts.ids);
            union.scripts.created.add_all(&usage.scripts.created);
            union.has_shadow_root |= usage.has_shadow_root;
        }
        union
    }

    /// One for each method of a Ruby file, by name, and one named "" for what is outside them.
    pub fn of_methods(source: &str) -> Vec<(String, Self)> {
        let mut methods = Ruby::read_file(source).hints.unwrap_or_default().output.methods;
        methods.sort_by_key(|(_, span)| span.start);
        methods.dedup_by(|inner, outer| inner.1.start < outer.1.end);
        let outside = between(0..source.len(), methods.iter().map(|(_, span)| span.clone()));
        let rest = Vec::from_iter(outside.filter_map(|span| source.get(span))).join("nil");
        let bodies = methods.into_iter().filter_map(|(name, span)| Some((name, source.get(span)?)));
        let all = bodies.chain([(String::new(), &*rest)]);
        let usage_of = |(name, body): (String, &str)| {
            let mut usage = Self::of_ruby(body);
            usage.elements.completes =
                completed_start(body).map(|start| (name.clone(), start.into()));
            (name, usage)
        };
        all.map(usage_of).collect()
    }

    /// An SVG file, or a file of translations with HTML in its strings.
    pub fn of_markup(source: &str) -> Self {
        let (mut usage, html) = (Self::default(), source.replace("\\\"", "\"").replace("''", "'"));
        for class in Tags::new(html.as_bytes()).filter_map(|tag| tag.attribute("class")) {
            usage.written.add_text(&String::from_utf8_lossy(class.value));
        }
        usage
    }

    /// Whether the file has `name`, or the start or the end of it, in this `way`.
    pub fn has(&self, way: Way, name: &str) -> bool {
        let elements = &self.elements;
        match way {
            Way::Named => [&self.written, &self.under_other_keys, &self.scripted, &self.mentioned]
                .iter()
                .any(|vocabulary| vocabulary.names(name)),
            Way::Scripted => self.scripted.names(name),
            Way::Written => self.written.names(name),
            Way::Set => self.scripts.set.names(name),
            Way::Created => self.scripts.created.names(name),
            Way::Passed => elements.in_ruby.names(name),
            Way::Quoted => elements.in_ruby.spells_out(name),
            Way::Lent => elements.lent.names(name),
            Way::Tag => elements.tags.names(name),
            Way::Id => elements.ids.spells_out(name),
            Way::SetId => self.scripts.ids.spells_out(name),
            Way::Key => elements.keys.spells_out(name),
            Way::Outermost => elements.places.outermost.contains(name),
            Way::Inner => elements.places.inner.contains(name),
            Way::InBlock => elements.places.in_block.contains(name),
        }
    }

    /// Selectors for its outermost elements, and for those in the blocks that it gives to `render`.
    pub fn guests(&self) -> [&[String]; 2] {
        [&self.elements.places.outermost_elements, &self.elements.places.elements_in_blocks]
    }

    /// The names of the methods that it calls.
    pub fn calls(&self) -> impl Iterator<Item = &str> {
        self.elements.calls.iter().map(String::as_str)
    }

    fn from_ruby(ruby: &Ruby) -> Self {
        let mut usage = Self { renders: ruby.renders.clone(), ..Self::default() };
        for passed in &ruby.passed {
            let is_class = passed.key == "class";
            let vocabulary =
                if is_class { &mut usage.written } else { &mut usage.under_other_keys };
            vocabulary.add(passed.words.iter().cloned());
        }
        // Ruby that does not parse could give any class and render anything.
        usage.looked_up.is_open = ruby.fault.is_some();
        usage.renders.computed |= ruby.fault.is_some();
        usage.reads_styles = ruby.fault.is_some() || !ruby.styles_calls.is_empty();
        let Some(hints) = &ruby.hints else { return usage };
        usage.elements.add_ruby(ruby, hints);
        usage.scripts.set.add(hints.output.for_scripts.iter().cloned());
        hints.strings.iter().for_each(|string| usage.mentioned.add_text(string));
        usage.mentioned.add(hints.listed.iter().cloned());
        usage.symbols.add(hints.symbols.iter().cloned().map(Word::Exact));
        usage.looked_up.add(hints.looked_up.iter().cloned());
        usage.looked_up.is_open |= ruby.styles_calls.len() > hints.look_ups;
        let global =
            |&offset| Finding { offset, problem: Problem::GlobalFromHelper, is_warning: false };
        usage.findings = hints.scoped_style_calls.iter().map(global).collect();
        usage.forwards_attributes = hints.forwards_attributes;
        (usage.prints_html, usage.yields) = (hints.prints_html, hints.yields);
        usage
    }

    fn add_element(&mut self, erb: &Erb, tag: &Tag<'_>) {
        if tag.is("script") {
            // A `<script>` may also hold a template of HTML, which a script will print.
            self.add_script(&erb.html[tag.text.clone()]);
            let kind = tag.attribute("type").map(|it| String::from_utf8_lossy(it.value));
            if kind.is_some_and(|kind| kind.contains("template") || kind.contains("html")) {
                self.scripts.add_template(&erb.html[tag.text.clone()]);
            }
        }
        for attribute in tag.attributes() {
            let name = String::from_utf8_lossy(attribute.name).to_ascii_lowercase();
            let before_value = attribute.span.start..attribute.value_start;
            self.forwards_attributes |= erb.tags_in(&before_value).iter().any(|it| it.prints());
            self.has_shadow_root |= name == "shadowrootmode";
            // Handlers, Stimulus' and htmx's class attributes, and Alpine's and Vue's bindings.
            let is_for_script = ["on", "data-", "x-", "v-", "hx-", "@", ":", "_", "classes"];
            if is_for_script.iter().any(|start| name.starts_with(start)) {
                let value = html::unescape(attribute.value);
                let value = String::from_utf8_lossy(&value);
                self.scripts.add_attribute(&name, &value);
                self.scripted.add_text(&value);
                self.scripted.add_text(name.rsplit([':', '.']).next().unwrap_or_default());
            }
        }
    }

    fn add_script(&mut self, source: &str) {
        self.scripts.add_script(source);
        strings(source).for_each(|string| self.scripted.add_text(string));
    }
}

/// Whether `owners` give this tag, id or class only to plain HTML that has nothing rendered in it.
pub fn renders_nothing_in(name: &str, owners: &[&Usage], helpers: &[&Usage]) -> bool {
    let mut known = owners.iter().filter_map(|it| it.elements.holds_render.get(name)).peekable();
    known.peek().is_some()
        && !known.any(|holds| *holds)
        && !owners.iter().chain(helpers).any(|it| it.elements.in_ruby.names(name))
        && !helpers.iter().any(|it| it.elements.calls.contains("render"))
        && !owners.iter().any(|it| it.elements.calls.contains("content"))
}

/// `icon-` in `def icon(name) = tag.i(class: "icon-#{name}")`.
fn completed_start(method: &str) -> Option<&str> {
    let (_, rest) = method.lines().next()?.split_once('(')?;
    let parameter = rest.split([',', ')']).next().filter(|name| name.chars().all(in_name))?;
    let (before, _) = method.split_once(&format!("#{{{parameter}}}"))?;
    // If the method mentions the parameter again, it may have changed the value.
    let is_plain =
        method.split(|char| !in_name(char)).filter(|word| *word == parameter).count() == 2;
    before.rsplit(|char| !in_name(char)).next().filter(|start| is_plain && !start.is_empty())
}

/// Blanks the CSS of inline templates, whose selectors give no class to anything.
fn without_scoped_styles(source: &str) -> String {
    let (mut kept, mut rest) = (String::with_capacity(source.len()), source);
    while let Some((before, from_start)) = rest.split_once("<style scoped")
        && let Some((css, after)) = from_start.split_once("</style>")
    {
        kept.extend([before, "<style scoped"]);
        kept.extend(css.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }));
        kept.push_str("</style>");
        rest = after;
    }
    kept + rest
}

/// What follows each place where `word` is a whole word.
fn after_each<'a>(source: &'a str, word: &'a str) -> impl Iterator<Item = &'a str> {
    let starts = source
        .match_indices(word)
        .filter(|(start, _)| !source[..*start].ends_with(char::is_alphanumeric));
    starts
        .map(|(start, word)| &source[start + word.len()..])
        .filter(|rest| !rest.starts_with(in_name))
}

/// Whether what follows the word `class` gives it a value that is more than one plain string.
fn is_computed_value(rest: &str) -> bool {
    let rest = rest.trim_start_matches(['"', '\'', ' ']);
    let value = rest.trim_start_matches([':', '=', '>']);
    if value.len() == rest.len() {
        return false;
    }
    let mut chars = value.trim_start_matches(' ').chars();
    let Some(quote @ ('"' | '\'')) = chars.next() else { return true };
    chars.as_str().split_once(quote).is_none_or(|(text, after)| {
        text.contains("#{") || after.trim_start_matches(' ').starts_with(['+', '%', '.', '<'])
    })
}
