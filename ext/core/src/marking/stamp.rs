//! Writes marks into start tags. A mark with no value says whose the element is. One with a value
//! lists the classes that its template passed to the element.

use foldhash::{HashMap, HashSet};
use memchr::memmem;

use super::key::{KEY_BYTES, Key};
use super::names::{BLANK, MARK_BYTES, name_at, prefix_of};
use crate::guest;
use crate::html::{
    Attribute, OrdinaryTag, StartTag, Tag, Tags, escape, unescape, write_bare_attribute,
};
use crate::splice::Splice;

/// A browser shows none of these elements. They must also stay unchanged, since Turbo compares the
/// head's elements byte for byte, and so does the pass with styles.
const NEVER_MARKED: [&str; 9] =
    ["base", "head", "link", "meta", "script", "style", "template", "title", "turbo-stream"];

/// Enough of a child's HTML to find where it was printed.
const PROBE_BYTES: usize = 128;

/// The attribute that one sheet's elements get, with the classes that the sheet defines.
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

/// A running template or component. With no `marks`, it gives its elements the blank mark.
#[derive(Default)]
pub struct Writer<'a> {
    pub marks: Vec<&'a Mark>,
    pub passed: Vec<Passed<'a>>,
}

/// Which marks get the page's key. A blank one always does.
#[derive(Clone, Copy)]
pub struct Keying {
    pub key: Key,
    /// A block or an argument may end up anywhere, so all of its marks get the key. A template's
    /// output needs it only where a mark has a value.
    pub is_loose: bool,
}

/// What a tag's classes ask for.
pub(super) struct ForClasses<'a> {
    /// Each caller's mark, with those of its classes that the tag has.
    landed: Vec<(&'a Mark, Vec<&'a [u8]>)>,
    /// The classes that are composed, and the attribute that gets them.
    added: Option<(Attribute<'a>, Vec<&'a [u8]>)>,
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
    pub fn stamp(&self, html: &[u8], stamped: &[u8], keying: Keying) -> Option<Vec<u8>> {
        let mut result = Splice::new(html);
        self.stamp_from(html, 0, place_of(stamped, html), keying, &mut result);
        result.finish_if_changed()
    }

    /// Returns whether `html` ends inside a script or other raw text.
    fn stamp_from(
        &self,
        html: &[u8],
        start: usize,
        mut skipped: Option<(usize, usize)>,
        keying: Keying,
        result: &mut Splice<'_>,
    ) -> bool {
        let (mut tags, mut is_open) = (Tags::new(html), false);
        tags.resume_at(start);
        let reads_classes = self.reads_classes();
        while let Some(tag) = tags.next_start_tag() {
            if let Some((_, end)) = skipped.take_if(|(start, _)| *start == tag.start()) {
                tags.resume_at(end);
                continue;
            }
            if let StartTag::Ordinary(tag) = tag
                && !tags.is_in_xml()
                && self.stamp_ordinary(html, tag, keying, reads_classes, result)
            {
                continue;
            }
            let Some(tag) = tags.in_full(tag) else { break };
            if !has_owner(html, &tag) && can_be_marked(&tag) {
                self.write(html, &tag, tags.is_in_xml() || tag.is("svg"), keying, result);
            }
            is_open = tag.is_cut_off;
        }
        is_open
    }

    /// Stamps a tag that was read the quick way. Returns false if the tag has to be read in full.
    #[inline(always)]
    fn stamp_ordinary(
        &self,
        html: &[u8],
        tag: OrdinaryTag,
        keying: Keying,
        reads_classes: bool,
        result: &mut Splice<'_>,
    ) -> bool {
        let (at, attributes) = (tag.name_end, &html[tag.name_end..tag.end]);
        if tag.has_data && attributes.strip_prefix(b" ").is_some_and(starts_with_owner) {
            // The writer's own block is now part of its output, so its marks no longer need the
            // key.
            let names = self.marks.iter().map(|mark| mark.attribute.as_str());
            let own = (!keying.is_loose).then(|| keying.key.length_with(names, attributes));
            if let Some(length) = own.flatten() {
                self.write_marks(b"", result.cut(at..at + length));
            }
        } else if reads_classes || (tag.has_data && may_have_mark(attributes)) {
            return false;
        } else if is_marked_kind(&html[tag.start + 1..at]) {
            let out = result.cut(at..at);
            let is_keyed = keying.is_loose || self.marks.is_empty();
            if is_keyed {
                keying.key.write(self.marks.len(), false, out);
            }
            self.write_marks(if is_keyed { b"=" } else { b"" }, out);
        }
        true
    }

    fn reads_classes(&self) -> bool {
        !self.passed.is_empty() || self.marks.iter().any(|mark| !mark.composed.is_empty())
    }

    /// Appends the writer's marks. `rest` is the text that follows them, or `=` to give them
    /// values.
    #[inline(always)]
    fn write_marks(&self, rest: &[u8], out: &mut Vec<u8>) {
        self.marks.iter().for_each(|mark| write_bare_attribute(&mark.attribute, rest, out));
    }

    /// Whether `html` has an element that is this writer's, or that would be once it is stamped.
    pub fn owns_any(&self, html: &[u8]) -> bool {
        Tags::new(html).filter(|tag| !tag.is_end && can_be_marked(tag)).any(|tag| {
            let has = |mark: &&Mark| tag.attribute(&mark.attribute).is_some_and(says_owner);
            !has_owner(html, &tag) || self.marks.iter().any(has)
        })
    }

    fn write(
        &self,
        html: &[u8],
        tag: &Tag<'_>,
        is_xml: bool,
        keying: Keying,
        result: &mut Splice<'_>,
    ) {
        let classes =
            self.reads_classes().then(|| ForClasses::of(tag, &self.marks, &self.passed)).flatten();
        let landed = classes.as_ref().map_or(0, |it| it.landed.len());
        let at = tag.name_end();
        let out = result.cut(at..at);
        // The app may encode an SVG where we cannot see it, and it must stay well-formed there.
        let is_keyed = keying.is_loose || is_xml || self.marks.is_empty() || landed > 0;
        if is_keyed {
            keying.key.write(self.marks.len() + landed, is_xml, out);
        }
        self.write_marks(if is_keyed { b"=" } else { &html[at..] }, out);
        if let Some(classes) = classes {
            classes.write(tag, result);
        }
    }
}

/// Stamps HTML that several writers have appended to one buffer. Each turn has the offset at
/// which it starts, and lasts until the next.
pub fn stamp_turns(
    html: &[u8],
    turns: &[(usize, Writer<'_>)],
    mut keying: Keying,
) -> Option<Vec<u8>> {
    let mut result = Splice::new(html);
    let ends = turns.iter().skip(1).map(|(start, _)| *start).chain([html.len()]);
    for ((start, writer), end) in turns.iter().zip(ends) {
        if let Some(written) = html.get(..end).filter(|_| *start < end) {
            // A turn that starts inside a script may write code that only looks like tags.
            keying.is_loose |= writer.stamp_from(written, *start, None, keying, &mut result);
        }
    }
    result.finish_if_changed()
}

impl<'a> ForClasses<'a> {
    /// Finds the `passed` classes that the tag has, and the classes that those and `own` compose.
    pub(super) fn of(tag: &Tag<'a>, own: &[&'a Mark], passed: &'a [Passed<'a>]) -> Option<Self> {
        let class = tag.attribute("class")?;
        let value = unescape(class.value);
        let written: Vec<_> = value.split(u8::is_ascii_whitespace).collect();
        let mut added: Vec<_> = own.iter().flat_map(|mark| mark.composed_by(&written)).collect();
        let mut all_landed = Vec::new();
        for passed @ Passed { mark, .. } in passed {
            let mut landed = passed.among(&written);
            let is_there = own.iter().any(|own| own.attribute == mark.attribute)
                || tag.attribute(&mark.attribute).is_some();
            if !landed.is_empty() && !is_there {
                let composed: Vec<_> = mark.composed_by(&landed).collect();
                added.extend(&composed);
                landed
                    .extend(composed.iter().filter(|it| !passed.classes.iter().any(|c| c == *it)));
                all_landed.push((*mark, landed));
            }
        }
        let mut seen: HashSet<_> = HashSet::default();
        added.retain(|class| !written.contains(class) && seen.insert(*class));
        Some(Self { landed: all_landed, added: (!added.is_empty()).then_some((class, added)) })
    }

    pub(super) fn write(&self, tag: &Tag<'_>, result: &mut Splice<'_>) {
        for (mark, classes) in &self.landed {
            write_passed(mark, classes, result.cut(tag.name_end()..tag.name_end()));
        }
        if let Some((class, added)) = &self.added {
            add_classes(class, added, result);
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
    is_marked_kind(tag.name) && !tag.name.ends_with(b":") && !tag.name.contains(&b'@')
}

#[inline(always)]
fn is_marked_kind(name: &[u8]) -> bool {
    // Most tags have a shorter name than any in `NEVER_MARKED`.
    name.len() < 4 || !NEVER_MARKED.iter().any(|never| name.eq_ignore_ascii_case(never.as_bytes()))
}

pub(super) fn has_owner(html: &[u8], tag: &Tag<'_>) -> bool {
    let attributes = &html[tag.name_end()..tag.span.end];
    // Most tags have a mark as their first attribute or nothing like one, and need not be parsed again.
    attributes.strip_prefix(b" ").is_some_and(starts_with_owner)
        || (may_have_mark(attributes) && names_owner(tag))
}

fn may_have_mark(attributes: &[u8]) -> bool {
    memchr::memchr_iter(b'-', attributes).any(|dash| {
        attributes[..dash].ends_with(b"data") && is_mark(name_at(&attributes[dash - 4..]))
    })
}

#[inline(always)]
pub(super) fn starts_with_owner(text: &[u8]) -> bool {
    match text.split_at_checked(MARK_BYTES) {
        Some((name, [b'>', ..] | [b' ', b'a'..=b'z', ..])) => prefix_of(name).is_some(),
        _ => text.split_at_checked(KEY_BYTES).is_some_and(|(name, rest)| {
            (rest.starts_with(b"=\"k k\"") || rest.starts_with(b"=\"k k1\" data-a"))
                && Key::new(name).is_some()
        }),
    }
}

/// A key attribute counts whichever page wrote it, since the app may have kept that page's HTML.
/// It does not count if a sanitizer has dropped the marks that it vouched for.
fn names_owner(tag: &Tag<'_>) -> bool {
    let mut follows_key = false;
    tag.attributes().any(|attribute| {
        let is_key = Key::new(attribute.name).is_some();
        let is_vouched_for = std::mem::replace(&mut follows_key, is_key);
        if is_key {
            attribute.value == b"k k"
        } else {
            is_mark(attribute.name) && (is_vouched_for || says_owner(attribute))
        }
    })
}

/// A guest's mark counts, since only an element that has an owner gets one.
fn is_mark(name: &[u8]) -> bool {
    prefix_of(guest::without_ending(name)).is_some()
        || name == BLANK.as_bytes()
        || Key::new(name).is_some()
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
