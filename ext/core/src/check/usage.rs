//! The classes that one file may give to elements, by the way in which it gives them.

use super::strings::strings;
use super::vocabulary::{Vocabulary, in_name};
use super::{Finding, Problem, animations};
use crate::html::{self, Tag, Tags};
use crate::template::erb::{Erb, Kind};
use crate::template::ruby::Ruby;
use crate::template::{Template, Word};

#[derive(Default)]
pub struct Usage {
    /// In `class` attributes and under `class:`.
    pub(super) written: Vocabulary,
    /// Through `styles`.
    pub(super) looked_up: Vocabulary,
    /// Under keys such as `form_class:`.
    pub(super) under_other_keys: Vocabulary,
    /// In the strings of JavaScript.
    pub(super) scripted: Vocabulary,
    /// In any other string or attribute that could end up as a class.
    pub(super) mentioned: Vocabulary,
    /// A symbol says too little to count outside its own template or component.
    pub(super) symbols: Vocabulary,
    pub(super) animations: Vec<(usize, String)>,
    /// What is wrong whether or not the file has CSS.
    pub findings: Vec<Finding>,
    pub(super) forwards_attributes: bool,
    pub(super) prints_html: bool,
    /// Whether it prints what a caller gives it.
    pub yields: bool,
    pub has_shadow_root: bool,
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
        usage
    }

    pub fn of_ruby(source: &str) -> Self {
        let source = &without_scoped_styles(source);
        let ruby = Ruby::read_file(source);
        let mut usage = Self::from_ruby(&ruby);
        usage.animations = animations::names(source, &[]);
        if ruby.fault.is_some() {
            strings(source).for_each(|string| usage.mentioned.add_text(string));
        }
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
        usage.yields = source.contains("yield");
        usage
    }

    /// The names of many files in one, to rule them all out at once.
    pub fn union<'a>(all: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut union = Self::default();
        for usage in all {
            union.written.add_all(&usage.written);
            union.scripted.add_all(&usage.scripted);
            union.mentioned.add_all(&usage.mentioned);
            union.mentioned.add_all(&usage.under_other_keys);
            union.has_shadow_root |= usage.has_shadow_root;
        }
        union
    }

    /// Whether a script of its own has this class.
    pub fn scripts(&self, class: &str) -> bool {
        self.scripted.names(class)
    }

    /// Whether it spells out this class anywhere, or the start or end of it.
    pub fn names(&self, class: &str) -> bool {
        let all = [&self.written, &self.under_other_keys, &self.scripted, &self.mentioned];
        all.iter().any(|vocabulary| vocabulary.names(class))
    }

    /// Whether it puts this class on an element by name.
    pub fn writes(&self, class: &str) -> bool {
        self.written.names(class)
    }

    fn from_ruby(ruby: &Ruby) -> Self {
        let mut usage = Self::default();
        for passed in &ruby.passed {
            let is_class = passed.key == "class";
            let vocabulary =
                if is_class { &mut usage.written } else { &mut usage.under_other_keys };
            vocabulary.add(passed.words.iter().cloned());
        }
        // What cannot be read could give anything.
        usage.looked_up.is_open = ruby.fault.is_some();
        let Some(hints) = &ruby.hints else { return usage };
        hints.strings.iter().for_each(|string| usage.mentioned.add_text(string));
        usage.mentioned.add(hints.listed.iter().cloned());
        usage.symbols.add(hints.symbols.iter().cloned().map(Word::Exact));
        usage.looked_up.add(hints.looked_up.iter().cloned());
        usage.looked_up.is_open |= ruby.styles_calls.len() > hints.look_ups;
        let global = |&offset| Finding { offset, problem: Problem::GlobalFromHelper };
        usage.findings = hints.scoped_style_calls.iter().map(global).collect();
        usage.forwards_attributes = hints.forwards_attributes;
        (usage.prints_html, usage.yields) = (hints.prints_html, hints.yields);
        usage
    }

    fn add_element(&mut self, erb: &Erb, tag: &Tag<'_>) {
        if tag.is("script") {
            // Also a template of HTML that a script will print.
            self.add_script(&erb.html[tag.text.clone()]);
        }
        for attribute in tag.attributes() {
            let name = String::from_utf8_lossy(attribute.name).to_ascii_lowercase();
            let before_value = attribute.span.start..attribute.value_start;
            self.forwards_attributes |= erb.tags_in(&before_value).iter().any(|it| it.prints());
            self.has_shadow_root |= name == "shadowrootmode";
            // Handlers, Stimulus' and htmx's class attributes, and Alpine's and Vue's bindings.
            let is_for_script = ["on", "data-", "x-", "v-", "hx-", "@", ":", "_", "classes"];
            if is_for_script.iter().any(|start| name.starts_with(start)) {
                self.scripted.add_text(&String::from_utf8_lossy(&html::unescape(attribute.value)));
                self.scripted.add_text(name.rsplit([':', '.']).next().unwrap_or_default());
            }
        }
    }

    fn add_script(&mut self, source: &str) {
        strings(source).for_each(|string| self.scripted.add_text(string));
    }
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
