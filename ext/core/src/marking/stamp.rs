//! Writes marks into start tags. A mark with no value says whose the element is. One with a value
//! lists the classes that its template passed to the element.

use foldhash::{HashMap, HashSet};
use memchr::memmem;

use super::names::{BLANK, MARK_BYTES, name_at, prefix_of};
use crate::html::{Attribute, Tag, Tags, escape, unescape, write_bare_attribute};
use crate::splice::Splice;

/// No rule shows these. Turbo compares what is in the head byte for byte, as the pass does styles.
const NEVER_MARKED: [&str; 9] =
    ["base", "head", "link", "meta", "script", "style", "template", "title", "turbo-stream"];

/// Enough of a child's HTML to find where it was printed.
const PROBE_BYTES: usize = 128;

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
    pub classes: Vec<Vec<u8>>,
}

/// A template or a component at work. With no `marks` it gives the blank one.
#[derive(Default)]
pub struct Writer<'a> {
    pub marks: Vec<&'a Mark>,
    pub passed: Vec<Passed<'a>>,
}

impl<'a> Writer<'a> {
    /// Two callers have the same mark if they share a CSS file, and a tag can have it only once.
    pub fn pass(&mut self, mark: &'a Mark, mut classes: Vec<Vec<u8>>) {
        match self.passed.iter_mut().find(|it| it.mark.attribute == mark.attribute) {
            Some(earlier) => {
                classes.retain(|class| !earlier.classes.contains(class));
                earlier.classes.append(&mut classes);
            }
            None => self.passed.push(Passed { mark, classes }),
        }
    }

    /// Marks each start tag that has no mark. `None` if nothing changes.
    ///
    /// `stamped` is HTML that needs no more marks, such as a child's. Skipping it keeps deep
    /// nesting linear. If it is not found, the result is the same.
    pub fn stamp(&self, html: &[u8], stamped: &[u8]) -> Option<Vec<u8>> {
        let mut result = Splice::new(html);
        self.stamp_from(html, 0, place_of(stamped, html), &mut result);
        result.finish_if_changed()
    }

    fn stamp_from(
        &self,
        html: &[u8],
        start: usize,
        mut skipped: Option<(usize, usize)>,
        result: &mut Splice<'_>,
    ) {
        let mut tags = Tags::new(html);
        tags.resume_at(start);
        while let Some(tag) = tags.find(|tag| !tag.is_end) {
            if let Some((_, end)) = skipped.take_if(|(start, _)| *start == tag.span.start) {
                tags.resume_at(end);
            } else if !has_owner(html, &tag) && can_be_marked(&tag) {
                self.write(html, &tag, tags.is_in_xml() || tag.is("svg"), result);
            }
        }
    }

    /// Whether `html` has an element that is this writer's, or that would be once it is stamped.
    pub fn owns_any(&self, html: &[u8]) -> bool {
        Tags::new(html).filter(|tag| !tag.is_end && can_be_marked(tag)).any(|tag| {
            let has = |mark: &&Mark| tag.attribute(&mark.attribute).is_some_and(says_owner);
            !has_owner(html, &tag) || self.marks.iter().any(has)
        })
    }

    fn write(&self, html: &[u8], tag: &Tag<'_>, is_xml: bool, result: &mut Splice<'_>) {
        let at = tag.name_end();
        let out = result.cut(at..at);
        if self.marks.is_empty() {
            // An SVG that goes into a data: address cannot be cleaned, and must stay well-formed.
            write_bare_attribute(BLANK, if is_xml { b"=" } else { &html[at..] }, out);
        }
        for mark in &self.marks {
            write_bare_attribute(&mark.attribute, &html[at..], out);
        }
        if !self.passed.is_empty() || self.marks.iter().any(|mark| !mark.composed.is_empty()) {
            write_for_classes(&self.marks, &self.passed, tag, result);
        }
    }
}

/// Stamps HTML that several writers have appended to one buffer. Each turn has the offset at
/// which it starts, and lasts until the next.
pub fn stamp_turns(html: &[u8], turns: &[(usize, Writer<'_>)]) -> Option<Vec<u8>> {
    let mut result = Splice::new(html);
    let ends = turns.iter().skip(1).map(|(start, _)| *start).chain([html.len()]);
    for ((start, writer), end) in turns.iter().zip(ends) {
        if let Some(written) = html.get(..end).filter(|_| *start < end) {
            writer.stamp_from(written, *start, None, &mut result);
        }
    }
    result.finish_if_changed()
}

/// Marks the `passed` classes that the tag has, and adds the classes that those and `own` compose.
pub(super) fn write_for_classes(
    own: &[&Mark],
    passed: &[Passed<'_>],
    tag: &Tag<'_>,
    result: &mut Splice<'_>,
) {
    let Some(class) = tag.attribute("class") else { return };
    let value = unescape(class.value);
    let written: Vec<_> = value.split(u8::is_ascii_whitespace).collect();
    let mut added: Vec<_> = own.iter().flat_map(|mark| mark.composed_by(&written)).collect();
    for passed @ Passed { mark, .. } in passed {
        let mut landed = passed.among(&written);
        let is_there = own.iter().any(|own| own.attribute == mark.attribute)
            || tag.attribute(&mark.attribute).is_some();
        if !landed.is_empty() && !is_there {
            let composed: Vec<_> = mark.composed_by(&landed).collect();
            added.extend(&composed);
            landed.extend(composed.iter().filter(|it| !passed.classes.iter().any(|c| c == *it)));
            write_passed(mark, &landed, result.cut(tag.name_end()..tag.name_end()));
        }
    }
    let mut seen: HashSet<_> = HashSet::default();
    added.retain(|class| !written.contains(class) && seen.insert(*class));
    if !added.is_empty() {
        add_classes(&class, &added, result);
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

impl Passed<'_> {
    pub(super) fn among(&self, written: &[&[u8]]) -> Vec<&[u8]> {
        self.classes.iter().map(Vec::as_slice).filter(|class| written.contains(class)).collect()
    }
}

/// Where the elements of `part` start and end in `html`, if they are at the first likely place.
fn place_of(part: &[u8], html: &[u8]) -> Option<(usize, usize)> {
    let part = &part[Tags::new(part).find(|tag| !tag.is_end)?.span.start..];
    // A part that ends otherwise may have left a comment or a tag open.
    let part = part.trim_ascii_end();
    let last = memchr::memrchr(b'<', part).filter(|&at| part[at..].starts_with(b"</"))?;
    let start = memmem::find(html, &part[..part.len().min(PROBE_BYTES)])?;
    html[start..].starts_with(part).then_some((start, start + last))
}

/// Markdown's `<https://example.com>` and `<me@example.com>` are start tags only to a tokenizer.
pub(super) fn can_be_marked(tag: &Tag<'_>) -> bool {
    !NEVER_MARKED.iter().any(|name| tag.is(name))
        && !tag.name.ends_with(b":")
        && !tag.name.contains(&b'@')
}

fn has_owner(html: &[u8], tag: &Tag<'_>) -> bool {
    let attributes = &html[tag.name_end()..tag.span.end];
    // Most tags have a mark as their first attribute or nothing like one, and need not be parsed again.
    if attributes.strip_prefix(b" ").is_some_and(starts_with_bare_mark) {
        return true;
    }
    let mut dashes = memchr::memchr_iter(b'-', attributes);
    dashes.any(|dash| {
        attributes[..dash].ends_with(b"data") && is_mark(name_at(&attributes[dash - 4..]))
    }) && tag.attributes().any(|attribute| is_mark(attribute.name) && says_owner(attribute))
}

fn starts_with_bare_mark(text: &[u8]) -> bool {
    [BLANK.len(), MARK_BYTES].iter().any(|&length| match text.split_at_checked(length) {
        Some((name, [b'>', ..] | [b' ', b'a'..=b'z', ..])) => is_mark(name),
        _ => false,
    })
}

fn is_mark(name: &[u8]) -> bool {
    prefix_of(name).is_some() || name == BLANK.as_bytes()
}

fn says_owner(mark: Attribute<'_>) -> bool {
    mark.value.is_empty()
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
