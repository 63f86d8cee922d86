//! A page may show a template's HTML as a code sample, and the marks must not show there. A
//! template's own marks have no key, so a mark is removed only if it is one of this page's and
//! directly follows a tag's name. Only text is cut, never a quote or a tag of the page.

use std::ops::Range;

use foldhash::HashMap;
use memchr::{memchr_iter, memmem};

use super::key::Key;
use super::names::name_at;
use super::stamp::Mark;
use crate::guest;
use crate::html::{Tag, Tags, text_nodes, without_ending};
use crate::limits::MAX_CLASS_BYTES;
use crate::splice::Splice;

/// Elements that show their content as text, although it is not escaped.
const SHOWN_RAW: [&str; 3] = ["textarea", "title", "xmp"];
/// The character references for `<` and `"`, less their `&`.
const LESS_THAN: [&str; 3] = ["lt;", "#60;", "#x3c;"];
const QUOTE: [&str; 3] = ["quot;", "#34;", "#x22;"];
/// Stands in the shown text for tags that no highlighter put there, and is part of no mark.
const BREAK: u8 = 0;

/// `marks` are those of the page's templates. `None` if `html` shows none of them.
pub fn without_shown_marks(html: &[u8], key: Key, marks: &[&Mark]) -> Option<Vec<u8>> {
    let marks: HashMap<_, _> =
        marks.iter().map(|&mark| (mark.attribute.as_bytes(), mark)).collect();
    let shown = Shown::of(html);
    // A keyed mark is still here if a highlighter has split it up.
    let mut spans: Vec<_> = key.find_in(&shown.text).map(|keyed| keyed.span).collect();
    for start in tag_name_ends(&shown.text) {
        let mut end = start;
        while let Some(length) = mark_length(&shown.text[end..], &marks) {
            end += length;
        }
        spans.extend((end > start).then_some(start..end));
    }
    spans.retain(|span| !shown.text[span.clone()].contains(&BREAK));
    spans.sort_by_key(|span| span.start);
    let mut result = Splice::new(html);
    spans.into_iter().flat_map(|span| shown.in_html(span)).for_each(|span| _ = result.cut(span));
    result.finish_if_changed()
}

/// Whether `html` may show tags as text. Much quicker than reading the tags, and false for most
/// pages.
pub fn may_show_html(html: &[u8]) -> bool {
    let has_marks_inside = |name: &&str| {
        let (opening, closing, mut rest) = (format!("<{name}"), format!("</{name}"), html);
        while let Some(start) = memmem::find(rest, opening.as_bytes()) {
            rest = &rest[start..];
            let end = memmem::find(rest, closing.as_bytes()).unwrap_or(rest.len());
            if memmem::find(&rest[..end], b" data-a").is_some() {
                return true;
            }
            rest = &rest[end..];
        }
        false
    };
    memchr_iter(b';', html).any(|at| ends_with_reference(&html[..=at], &LESS_THAN))
        || SHOWN_RAW.iter().any(has_marks_inside)
}

/// Whether `text` ends with one of these character references, whose `&` may itself be escaped.
fn ends_with_reference(text: &[u8], names: &[&str]) -> bool {
    let before = names.iter().find_map(|name| without_ending(text, name));
    before.is_some_and(|it| it.ends_with(b"&") || it.ends_with(b"amp;"))
}

/// The offset after each `&lt;name` or `<name`.
fn tag_name_ends(text: &[u8]) -> impl Iterator<Item = usize> {
    memchr::memchr2_iter(b'<', b';', text).filter_map(|at| {
        let name = name_at(&text[at + 1..]);
        let opens = text[at] == b'<' || ends_with_reference(&text[..=at], &LESS_THAN);
        (opens && name.first()?.is_ascii_alphabetic()).then_some(at + 1 + name.len())
    })
}

/// The length of the space, the mark and the passed classes that `text` starts with.
fn mark_length(text: &[u8], marks: &HashMap<&[u8], &Mark>) -> Option<usize> {
    let name = name_at(text.strip_prefix(b" ")?);
    let mark = marks.get(guest::without_ending(name))?;
    let Some(rest) = text[1 + name.len()..].strip_prefix(b"=") else { return Some(1 + name.len()) };
    let rest = &rest[..rest.len().min(MAX_CLASS_BYTES)];
    let quote = &rest[..quote_length(rest)?];
    let value = &rest[quote.len()..][..memmem::find(&rest[quote.len()..], quote)?];
    let is_passed = value.split(|&byte| byte == b' ').all(|word| mark.classes.contains(word));
    is_passed.then_some(2 + name.len() + 2 * quote.len() + value.len())
}

fn quote_length(text: &[u8]) -> Option<usize> {
    let Some(mut rest) = text.strip_prefix(b"&") else {
        return text.starts_with(b"\"").then_some(1);
    };
    while let Some(shorter) = rest.strip_prefix(b"amp;") {
        rest = shorter;
    }
    let name = QUOTE.iter().find(|name| rest.starts_with(name.as_bytes()))?;
    Some(text.len() - rest.len() + name.len())
}

/// A page's text without its tags, since a highlighter puts tags in the middle of a mark.
#[derive(Default)]
struct Shown {
    text: Vec<u8>,
    /// For each stretch, where it is in `text` and where it starts in the HTML.
    stretches: Vec<(Range<usize>, usize)>,
}

impl Shown {
    fn of(html: &[u8]) -> Self {
        let (mut shown, mut offset, mut open_samples) = (Self::default(), 0, 0_usize);
        for tag in Tags::new(html) {
            shown.push_between(html, offset..tag.span.start);
            offset = tag.end;
            if holds_sample(&tag) {
                open_samples =
                    if tag.is_end { open_samples.saturating_sub(1) } else { open_samples + 1 };
                shown.text.push(BREAK);
            } else if SHOWN_RAW.iter().any(|name| tag.opens(name)) {
                shown.text.push(BREAK);
                shown.push(html, tag.text);
                shown.text.push(BREAK);
            } else if open_samples == 0 && !tag.is("span") {
                shown.text.push(BREAK);
            }
        }
        shown.push_between(html, offset..html.len());
        shown
    }

    fn push_between(&mut self, html: &[u8], span: Range<usize>) {
        for (index, node) in text_nodes(html, span).enumerate() {
            self.text.extend((index > 0).then_some(BREAK));
            self.push(html, node);
        }
    }

    fn push(&mut self, html: &[u8], span: Range<usize>) {
        if !span.is_empty() {
            self.stretches.push((self.text.len()..self.text.len() + span.len(), span.start));
            self.text.extend_from_slice(&html[span]);
        }
    }

    fn in_html(&self, span: Range<usize>) -> impl Iterator<Item = Range<usize>> {
        let first = self.stretches.partition_point(|(place, _)| place.end <= span.start);
        let touched = self.stretches[first..].iter().take_while(move |it| it.0.start < span.end);
        touched.map(move |(place, start)| {
            let moved = |at: usize| start + at.clamp(place.start, place.end) - place.start;
            moved(span.start)..moved(span.end)
        })
    }
}

fn holds_sample(tag: &Tag<'_>) -> bool {
    tag.is("pre") || tag.is("code")
}
