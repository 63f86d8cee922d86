//! Marks in HTML that goes into a cache, and comes out of one. Stored HTML has no key, since it
//! outlives its page. The next caller may be another template, so the marks for passed classes are
//! taken off when the HTML is stored, and written again each time it is used.

use super::key::Key;
use super::names::{BLANK, UNPASSED};
use super::stale::without_attributes;
use super::stamp::{ForClasses, Mark, Writer, can_be_marked, has_owner, starts_with_owner};
use crate::html::{StartTag, Tags, needs_value_before, unescape, write_bare_attribute};
use crate::splice::Splice;

impl Writer<'_> {
    /// Takes off the marks of the classes that were passed to this writer. An element that has
    /// such a class without the mark wrote the name itself, and is flagged so that it gets none.
    pub fn detach(&self, html: &[u8]) -> Option<Vec<u8>> {
        let mut result = Splice::new(html);
        for tag in Tags::new(html).filter(|tag| !tag.is_end && can_be_marked(tag)) {
            let Some(class) = tag.attribute("class") else { continue };
            let value = unescape(class.value);
            let written: Vec<_> = value.split(u8::is_ascii_whitespace).collect();
            let passed = self.passed.iter().filter(|passed| !passed.among(&written).is_empty());
            let mut marks: Vec<_> = passed.map(|it| tag.attribute(&it.mark.attribute)).collect();
            if !marks.is_empty() && marks.iter().all(Option::is_none) {
                let at = tag.name_end();
                write_bare_attribute(UNPASSED, &html[at..], result.cut(at..at));
            }
            marks.sort_by_key(|mark| mark.as_ref().map(|mark| mark.span.start));
            for mark in marks.into_iter().flatten().filter(|mark| !mark.value.is_empty()) {
                result.cut(mark.span);
            }
        }
        result.finish_if_changed()
    }

    /// Marks the classes that were passed to this writer, whoever wrote the element.
    pub fn attach(&self, html: &[u8]) -> Option<Vec<u8>> {
        let mut result = Splice::new(html);
        for tag in Tags::new(html).filter(|tag| !tag.is_end && can_be_marked(tag)) {
            match tag.attribute(UNPASSED) {
                Some(flag) => _ = result.cut(flag.span),
                None => ForClasses::of(&tag, &[], &self.passed)
                    .into_iter()
                    .for_each(|classes| classes.write(&tag, &mut result)),
            }
        }
        result.finish_if_changed()
    }
}

/// Gives the stored form of the blank mark to each element that has no mark.
pub fn with_stored_blanks(html: &[u8]) -> Option<Vec<u8>> {
    let mut result = Splice::new(html);
    let mut tags = Tags::new(html);
    while let Some(tag) = tags.find(|tag| !tag.is_end) {
        if can_be_marked(&tag) && !has_owner(html, &tag) {
            let at = tag.name_end();
            let rest = if tags.is_in_xml() || tag.is("svg") { b"=" } else { &html[at..] };
            write_bare_attribute(BLANK, rest, result.cut(at..at));
        }
    }
    result.finish_if_changed()
}

/// Prepares stored HTML for this page, where it may end up inside a script or be printed as text.
/// An element with no mark gets a blank one, and the `reader`'s own elements get the key again.
pub fn from_storage(html: &[u8], reader: &[&Mark], key: Key) -> Option<Vec<u8>> {
    let unflagged = memchr::memmem::find(html, UNPASSED.as_bytes())
        .and_then(|_| without_attributes(html, |it| it.is(UNPASSED) && it.value.is_empty()));
    let html = unflagged.as_deref().unwrap_or(html);
    let (mut result, mut tags) = (Splice::new(html), Tags::new(html));
    while let Some(tag) = tags.next_start_tag() {
        // Most tags in a fragment are those of another template with CSS, and stay as they are.
        if let StartTag::Ordinary(tag) = tag
            && html[tag.name_end..].strip_prefix(b" ").is_some_and(starts_with_owner)
            && end_of_marks(html, tag.name_end, reader).is_none()
        {
            continue;
        }
        let Some(tag) = tags.in_full(tag) else { break };
        let (at, is_xml) = (tag.name_end(), tags.is_in_xml() || tag.is("svg"));
        if let Some(end) = end_of_marks(html, at, reader) {
            let out = result.cut(at..end);
            key.write(reader.len(), is_xml, out);
            reader.iter().for_each(|mark| write_bare_attribute(&mark.attribute, b"=", out));
        } else if can_be_marked(&tag) && !has_owner(html, &tag) {
            key.write(0, is_xml, result.cut(at..at));
        }
    }
    result.finish_if_changed().or(unflagged)
}

/// Where `marks` end, if they start at `at` as stamping wrote them.
fn end_of_marks(html: &[u8], at: usize, marks: &[&Mark]) -> Option<usize> {
    marks.first()?;
    let rest = marks.iter().try_fold(&html[at..], |rest, mark| {
        rest.strip_prefix(b" ")?.strip_prefix(mark.attribute.as_bytes())
    })?;
    let is_whole = matches!(rest, [b' ' | b'\n' | b'/' | b'>', ..]) && !needs_value_before(rest);
    is_whole.then_some(html.len() - rest.len())
}
