//! Writes marks into one start tag. An empty mark says that the element is the sheet's own. One
//! with a value lists the classes that the sheet's template passed to it.

use foldhash::{HashMap, HashSet};
use memchr::memmem;

use crate::html::{Attribute, Tag, escape, unescape, write_bare_attribute};
use crate::prefix::{is_attribute_prefix, is_prefix};
use crate::splice::Splice;

/// Stands for "another template's" in HTML that the app stores itself, until that is printed.
pub const FOREIGN: &str = "data-scoped-css-foreign";
const DATA: &str = "data-";

/// No rule shows these. Turbo compares what is in the head byte for byte, as the pass does styles.
const NEVER_MARKED: [&str; 9] =
    ["base", "head", "link", "meta", "script", "style", "template", "title", "turbo-stream"];

/// What one sheet does to its elements.
#[derive(Default)]
pub struct Mark {
    pub attribute: String,
    pub classes: HashSet<Vec<u8>>,
    /// For a class that has `composes`, the classes that it adds.
    pub composed: HashMap<Vec<u8>, Vec<Vec<u8>>>,
}

/// Classes that the template of `mark` passed in a call.
pub struct Passed<'a> {
    pub mark: &'a Mark,
    pub classes: Vec<&'a [u8]>,
}

pub struct Marking<'a> {
    pub own: Vec<&'a Mark>,
    pub passed: Vec<Passed<'a>>,
}

impl Marking<'_> {
    pub(super) fn apply(&self, html: &[u8], tag: &Tag<'_>, result: &mut Splice<'_>) {
        if NEVER_MARKED.iter().any(|name| tag.is(name)) {
            return;
        }
        let name_end = tag.name_end();
        let needs_attributes = !self.passed.is_empty()
            || self.own.iter().any(|mark| !mark.composed.is_empty())
            || may_be_marked(&html[name_end..tag.span.end]);
        if needs_attributes {
            return self.apply_by_attributes(html, tag, result);
        }
        for mark in &self.own {
            write_bare_attribute(
                &mark.attribute,
                &html[name_end..],
                result.cut(name_end..name_end),
            );
        }
    }

    fn apply_by_attributes(&self, html: &[u8], tag: &Tag<'_>, result: &mut Splice<'_>) {
        let (foreign, class) = (tag.attribute(FOREIGN), tag.attribute("class"));
        let is_taken = foreign.is_some() || tag.attributes().any(|found| is_own_mark(&found));
        let own = if is_taken { &[] } else { &self.own[..] };
        let value = unescape(class.as_ref().map_or(b"", |class| class.value));
        let written: Vec<_> = value.split(u8::is_ascii_whitespace).collect();

        let (name_end, mut added) = (tag.name_end(), Vec::new());
        let is_new = |mark: &Mark| tag.attribute(&mark.attribute).is_none();
        for mark in own.iter().filter(|mark| is_new(mark)) {
            write_bare_attribute(
                &mark.attribute,
                &html[name_end..],
                result.cut(name_end..name_end),
            );
            added.extend(mark.composed_by(&written));
        }
        for Passed { mark, classes } in &self.passed {
            let mut landed = classes.clone();
            landed.retain(|class| written.contains(class));
            let is_own = own.iter().any(|own| own.attribute == mark.attribute);
            if !landed.is_empty() && !is_own && is_new(mark) {
                let composed: Vec<_> = mark.composed_by(&landed).collect();
                added.extend(&composed);
                landed.extend(composed.iter().filter(|class| !classes.contains(class)));
                write_passed(mark, &landed, result.cut(name_end..name_end));
            }
        }
        // It is written straight after the name, and so comes before the class.
        if let Some(foreign) = foreign.filter(|foreign| foreign.span.start == name_end) {
            result.cut(foreign.span);
        }
        let mut seen: HashSet<_> = HashSet::default();
        added.retain(|class| !written.contains(class) && seen.insert(*class));
        if let Some(class) = class.filter(|_| !added.is_empty()) {
            add_classes(&class, &added, result);
        }
    }
}

impl Mark {
    /// Whether a word of `text` is one of its classes.
    pub fn has_class_in(&self, text: &[u8]) -> bool {
        text.split(u8::is_ascii_whitespace).any(|word| self.classes.contains(word))
    }

    fn composed_by<'a>(&'a self, classes: &[&[u8]]) -> impl Iterator<Item = &'a [u8]> {
        classes.iter().filter_map(|class| self.composed.get(*class)).flatten().map(Vec::as_slice)
    }
}

/// Each prefix that `html` has in something like a mark or a root's attribute, once.
pub fn prefixes_in(html: &[u8]) -> Vec<&[u8]> {
    let mut seen = HashSet::default();
    let names = memmem::find_iter(html, b" data-a").filter_map(|start| {
        let rest = &html[start + 1 + DATA.len()..];
        let name = &rest[..rest.iter().take_while(|byte| byte.is_ascii_alphanumeric()).count()];
        is_prefix(name).then_some(name)
    });
    names.filter(|name| seen.insert(*name)).collect()
}

fn may_be_marked(attributes: &[u8]) -> bool {
    memchr::memchr_iter(b'-', attributes).any(|dash| match attributes[dash + 1..] {
        [b'a', digit, ..] => digit.is_ascii_hexdigit(),
        _ => attributes[dash..].starts_with(b"-foreign"),
    })
}

fn is_own_mark(attribute: &Attribute<'_>) -> bool {
    let prefix = attribute.name.strip_prefix(DATA.as_bytes());
    attribute.value.is_empty() && prefix.is_some_and(|it| is_attribute_prefix(it) && is_prefix(it))
}

fn write_passed(mark: &Mark, classes: &[&[u8]], out: &mut Vec<u8>) {
    out.extend([" ", &mark.attribute, "=\""].into_iter().flat_map(str::bytes));
    escape(&classes.join(&b' '), out);
    out.push(b'"');
}

fn add_classes(class: &Attribute<'_>, added: &[&[u8]], result: &mut Splice<'_>) {
    let (start, end) = (class.value_start, class.value_start + class.value.len());
    let quote: &[u8] = if class.is_quoted { b"" } else { b"\"" };
    if !class.is_quoted {
        let out = result.cut(start..end);
        out.push(b'"');
        escape(&unescape(class.value), out);
    }
    let out = result.cut(end..end);
    out.push(b' ');
    escape(&added.join(&b' '), out);
    out.extend_from_slice(quote);
}
