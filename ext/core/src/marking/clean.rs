//! Takes out the marks that must not leave the gem. By now the app may have escaped the HTML, put
//! it into JSON or an address, or given it to a syntax highlighter.

use std::ops::Range;

use memchr::memmem;

use super::names::{BLANK, DATA, TEMPORARY, UNPASSED, name_at, prefix_of};
use crate::html::{Tags, without_ending};
use crate::limits::MAX_CLASS_BYTES;
use crate::splice::Splice;

/// The ways to write a space, a `<`, a `>`, an `=` and a quote. `&` may itself be escaped, so it is left out.
const SPACES: [&str; 9] = [" ", "\n", "\t", "+", "%20", "&nbsp;", "&#32;", "&#x20;", "\u{a0}"];
const OPENINGS: [&str; 6] = ["<", "lt;", "#60;", "#x3c;", "u003c", "%3c"];
const CLOSINGS: [&str; 6] = [">", "gt;", "#62;", "#x3e;", "u003e", "%3e"];
const EQUALS: [&str; 4] = ["=", "%3d", "&#61;", "&#x3d;"];
const QUOTES: [&str; 9] =
    ["\"", "'", "quot;", "#34;", "#39;", "#x22;", "#x27;", "%22", "u0026quot;"];

/// How far before a mark its tag is looked for.
const MAX_TAG_START_BYTES: usize = 256;

/// A signature alone is this long.
const MIN_SIGNED_BYTES: usize = 86;

/// Elements whose text the tokenizer does not read for tags, and that may hold stamped HTML.
const RAW_TEXT: [&str; 5] = ["script", "style", "textarea", "title", "xmp"];

/// `text` is in any format. `None` if nothing changes.
pub fn without_blank_marks(text: &[u8]) -> Option<Vec<u8>> {
    let mut found = memmem::find_iter(text, TEMPORARY).peekable();
    found.peek()?;
    let mut result = Splice::new(text);
    for span in found.filter(|&at| is_temporary(&text[at..])).filter_map(|at| span_at(text, at)) {
        result.cut(span);
    }
    result.finish_if_changed()
}

/// Takes out marks that would show as text, and those that a script got for an `a<b` in its code.
/// The CSS in a fragment or a string that was printed as text goes too. Text that only looks like
/// a mark stays, so `is_known` is asked about each prefix.
pub fn without_marks_in_text(
    html: &[u8],
    mut is_known: impl FnMut(&[u8]) -> bool,
) -> Option<Vec<u8>> {
    if !may_have_html_as_text(html) {
        return None;
    }
    let mut marks_in = |text: &[u8]| -> Vec<Range<usize>> {
        let is_ours = |&at: &usize| {
            is_temporary(&text[at..]) || prefix_of(name_at(&text[at..])).is_some_and(&mut is_known)
        };
        memmem::find_iter(text, DATA).filter(is_ours).filter_map(|at| span_at(text, at)).collect()
    };
    let (mut shown, mut cuts, mut offset) = (Shown::default(), Vec::new(), 0);
    for tag in Tags::new(html) {
        shown.push(html, offset..tag.span.start);
        offset = tag.end;
        if tag.opens("script") {
            let (start, code) = (tag.text.start, &html[tag.text.clone()]);
            let stray = in_comparisons(code, marks_in(code));
            cuts.extend(stray.into_iter().map(|span| start + span.start..start + span.end));
        } else if !(tag.is("iframe") || (tag.is("style") && tag.is_cut_off)) {
            // The pass closes a helper's style that has no end tag, and what follows is HTML again.
            shown.push(html, tag.text);
        }
    }
    shown.push(html, offset..html.len());
    let mut spans = marks_in(&shown.text);
    spans.extend(escaped_styles(&shown.text, &mut is_known));
    cuts.extend(spans.into_iter().flat_map(|span| shown.in_html(span)));
    cuts.sort_by_key(|span| span.start);
    let mut result = Splice::new(html);
    cuts.into_iter().for_each(|span| _ = result.cut(span));
    result.finish_if_changed()
}

/// A page's text without its tags, since a highlighter may put tags in the middle of a name.
#[derive(Default)]
struct Shown {
    text: Vec<u8>,
    /// For each stretch, where it is in `text` and where it starts in the HTML.
    stretches: Vec<(Range<usize>, usize)>,
}

impl Shown {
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

/// Much quicker than reading the tags, and false for most pages.
fn may_have_html_as_text(html: &[u8]) -> bool {
    let has = |text: &[u8], needle: &str| memmem::find(text, needle.as_bytes()).is_some();
    let has_marks_inside = |name: &&str| {
        let (opening, closing, mut rest) = (format!("<{name}"), format!("</{name}"), html);
        while let Some(start) = memmem::find(rest, opening.as_bytes()) {
            rest = &rest[start..];
            let end = memmem::find(rest, closing.as_bytes()).unwrap_or(rest.len());
            if has(&rest[..end], " data-a") {
                return true;
            }
            rest = &rest[end..];
        }
        false
    };
    let is_opening = |at: usize| ends_with_any(&html[..=at], &OPENINGS);
    memchr::memchr_iter(b';', html).any(is_opening) || RAW_TEXT.iter().any(has_marks_inside)
}

/// Each `&lt;style…&lt;/style&gt;` of ours, however often it was escaped. It has a signature, or a
/// selector with a known mark.
fn escaped_styles(text: &[u8], is_known: &mut impl FnMut(&[u8]) -> bool) -> Vec<Range<usize>> {
    const SIGNED: &[u8] = b" data-scoped-css";
    let (mut spans, mut offset) = (Vec::new(), 0);
    while let Some(opening) = memmem::find(&text[offset..], b"lt;style").map(|at| offset + at) {
        offset = opening + "lt;style".len();
        let mut before = &text[..opening];
        while let Some(shorter) = without_ending(before, "amp;") {
            before = shorter;
        }
        let Some(before) = without_ending(before, "&") else { continue };
        let escape = &text[before.len()..opening];
        let end_tag = [escape, b"lt;/style", escape, b"gt;"].concat();
        let Some(length) = memmem::find(&text[offset..], &end_tag) else { break };
        let inside = &text[offset..offset + length];
        offset += length + end_tag.len();
        let signature = inside.strip_prefix(SIGNED).and_then(value_length);
        let mut prefixes = memmem::find_iter(inside, b"[data-")
            .filter_map(|at| prefix_of(name_at(&inside[at + 1..])));
        if signature.is_some_and(|it| it > MIN_SIGNED_BYTES) || prefixes.any(&mut *is_known) {
            spans.push(before.len()..offset);
        }
    }
    spans
}

fn ends_with_any(text: &[u8], endings: &[&str]) -> bool {
    endings.iter().any(|ending| without_ending(text, ending).is_some())
}

fn is_temporary(text: &[u8]) -> bool {
    [BLANK, UNPASSED].iter().any(|name| name_at(text) == name.as_bytes())
}

/// The attribute whose name starts at `at`, with the space before it and its value. `None` if the
/// name stands in prose and not in a tag.
fn span_at(text: &[u8], at: usize) -> Option<Range<usize>> {
    let before = SPACES.iter().find_map(|space| without_ending(&text[..at], space))?;
    let near = &before[before.len().saturating_sub(MAX_TAG_START_BYTES)..];
    let follows_opening = (1..=near.len())
        .rev()
        .take_while(|&end| !ends_with_any(&near[..end], &CLOSINGS))
        .any(|end| ends_with_any(&near[..end], &OPENINGS));
    // A helper may have put attributes of its own first.
    let follows_value = ends_with_any(near, &QUOTES);
    let follows_mark = without_ending(near, BLANK).is_some();
    let name_end = at + name_at(&text[at..]).len();
    (follows_opening || follows_value || follows_mark)
        .then(|| before.len()..name_end + value_length(&text[name_end..]).unwrap_or(0))
}

/// Of the `="a b"` that `text` starts with.
fn value_length(text: &[u8]) -> Option<usize> {
    let starts = |text: &[u8], with: &str| {
        text.get(..with.len()).is_some_and(|start| start.eq_ignore_ascii_case(with.as_bytes()))
    };
    let opening = EQUALS.iter().find(|equals| starts(text, equals))?.len();
    let mut end = opening;
    while let Some(escape) = ["\\", "&", "amp;"].iter().find(|it| starts(&text[end..], it)) {
        end += escape.len();
    }
    end += QUOTES.iter().find(|quote| starts(&text[end..], quote))?.len();
    let (quote, rest) = (&text[opening..end], &text[end..]);
    let length = memmem::find(&rest[..rest.len().min(MAX_CLASS_BYTES)], quote)?;
    Some(end + length + quote.len())
}

/// Those of `marks` that were stamped on a comparison, as in `if (a<b && c>d)`, and not on a tag.
fn in_comparisons(code: &[u8], marks: Vec<Range<usize>>) -> Vec<Range<usize>> {
    let of_one_tag = marks.chunk_by(|one, next| one.end == next.start);
    let spans = of_one_tag.map(|marks| marks[0].start..marks[marks.len() - 1].end);
    spans.filter(|span| is_comparison(&code[..span.start], &code[span.end..])).collect()
}

fn is_comparison(before: &[u8], after: &[u8]) -> bool {
    let word = before.rsplit(u8::is_ascii_whitespace).next().unwrap_or_default();
    // Whoever escaped the `<` took this for HTML.
    let Some(opening) = memchr::memrchr(b'<', word) else { return false };
    let is_name = word[opening + 1..].iter().all(|it| it.is_ascii_alphanumeric() || *it == b'-');
    let follows_operand = word[..opening].last().is_some_and(u8::is_ascii_alphanumeric);
    let goes_on_as_tag = match after.trim_ascii_start() {
        [b'>' | b'\\', ..] | [b'/', b'>', ..] => true,
        [b'@' | b':', next, ..] => next.is_ascii_alphabetic(),
        // A statement may end at the end of its line.
        [first, ..] => first.is_ascii_alphabetic() && (after[0] == b' ' || !follows_operand),
        [] => false,
    };
    !(is_name && goes_on_as_tag)
}
