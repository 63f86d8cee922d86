//! Finds tags where a browser would: <https://html.spec.whatwg.org/#tokenization>
//!
//! It gives byte ranges and builds no tokens, which is what lets it run over every response.
//! `tests/properties.rs` holds it to a conforming tokenizer.

mod attribute;
mod ordinary;
mod outline;
mod raw_text;
mod tags;

use std::ops::Range;

use memchr::memmem;

pub use attribute::{Attribute, Attributes};
pub use ordinary::{OrdinaryTag, StartTag};
pub use outline::{Element, mark_roots, outline};
pub use tags::{Tag, Tags, text_nodes};

/// Appends `text` so that it stays text in a quoted attribute, as Ruby's `html_escape` does.
pub fn escape(text: &[u8], out: &mut Vec<u8>) {
    let mut copied = 0;
    for (index, byte) in text.iter().enumerate() {
        let reference: &[u8] = match byte {
            b'&' => b"&amp;",
            b'<' => b"&lt;",
            b'>' => b"&gt;",
            b'"' => b"&quot;",
            b'\'' => b"&#39;",
            _ => continue,
        };
        out.extend_from_slice(&text[copied..index]);
        out.extend_from_slice(reference);
        copied = index + 1;
    }
    out.extend_from_slice(&text[copied..]);
}

/// Whether an attribute that is put before `rest` needs `=""`. A bare name would take a stray `=`
/// for the start of its value.
pub(crate) fn needs_value_before(rest: &[u8]) -> bool {
    rest.trim_ascii_start().starts_with(b"=")
}

/// Appends an attribute with no value, to go into a start tag before `rest`.
pub(crate) fn write_bare_attribute(name: &str, rest: &[u8], out: &mut Vec<u8>) {
    out.push(b' ');
    out.extend_from_slice(name.as_bytes());
    if needs_value_before(rest) {
        out.extend_from_slice(b"=\"\"");
    }
}

/// An attribute's value with its character references resolved.
pub fn unescape(value: &[u8]) -> std::borrow::Cow<'_, [u8]> {
    htmlize::unescape_bytes_in(value, htmlize::Context::Attribute)
}

/// Where `</body>` is, if only `</html>` and comments follow it.
pub fn end_of_body(html: &[u8]) -> Option<usize> {
    let mut rest = html.trim_ascii_end();
    while let Some(comment) = rest.strip_suffix(b"-->") {
        rest = comment[..memmem::rfind(comment, b"<!--")?].trim_ascii_end();
    }
    let before_html = without_ending(rest, "</html>")?.trim_ascii_end();
    let at = without_ending(before_html, "</body>")?.len();
    // What looks like a comment from the end may start in an attribute that holds a user's text.
    let has_comments = rest.len() < html.trim_ascii_end().len();
    (!has_comments || Tags::new(html).any(|tag| tag.span.start == at)).then_some(at)
}

/// Where each `<link>` tag is that has `text` in it.
pub fn links_with(html: &[u8], text: &[u8]) -> Vec<Range<usize>> {
    // The links are mostly in the head, and then the body need not be read tag by tag.
    let Some(last) = memmem::rfind(html, text) else { return Vec::new() };
    let tags = Tags::new(html).take_while(|tag| tag.span.start <= last);
    let links = tags.filter(|tag| tag.opens("link")).map(|tag| tag.span);
    links.filter(|span| memmem::find(&html[span.clone()], text).is_some()).collect()
}

/// `text` less an `ending` in either case.
pub(crate) fn without_ending<'a>(text: &'a [u8], ending: &str) -> Option<&'a [u8]> {
    let (stem, end) = text.split_at(text.len().checked_sub(ending.len())?);
    end.eq_ignore_ascii_case(ending.as_bytes()).then_some(stem)
}

fn ends_name(byte: u8) -> bool {
    // Letters have higher codes than whitespace, `/` and `>`, so most bytes take one comparison.
    byte <= b'>' && (byte.is_ascii_whitespace() || matches!(byte, b'/' | b'>'))
}

/// The first offset from `start` whose byte passes `test`, or the end.
fn seek(html: &[u8], start: usize, test: impl Fn(u8) -> bool) -> usize {
    html[start..].iter().position(|&byte| test(byte)).map_or(html.len(), |found| start + found)
}
