use std::ops::Range;

use memchr::memchr;

use super::{ends_name, seek};

pub struct Attribute<'a> {
    pub name: &'a [u8],
    /// As written, without its quotes.
    pub value: &'a [u8],
    /// The whole attribute, with the whitespace before it.
    pub span: Range<usize>,
    pub value_start: usize,
    pub is_quoted: bool,
}

impl Attribute<'_> {
    pub fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name.as_bytes())
    }
}

/// Reads attributes from an offset up to a `>` or the end of the input.
#[derive(Clone)]
pub struct Attributes<'a> {
    html: &'a [u8],
    /// The end of the last attribute read.
    pub(super) offset: usize,
}

impl<'a> Attributes<'a> {
    pub fn new(html: &'a [u8], offset: usize) -> Self {
        Self { html, offset }
    }
}

impl<'a> Iterator for Attributes<'a> {
    type Item = Attribute<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Attribute<'a>> {
        let (html, start) = (self.html, self.offset);
        let name_start = seek(html, start, |byte| !byte.is_ascii_whitespace() && byte != b'/');
        if *html.get(name_start)? == b'>' {
            return None;
        }
        let name_end = seek(html, name_start + 1, |byte| ends_name(byte) || byte == b'=');
        let equals = seek(html, name_end, |byte| !byte.is_ascii_whitespace());
        let (value, is_quoted) = if html.get(equals) == Some(&b'=') {
            value_at(html, seek(html, equals + 1, |byte| !byte.is_ascii_whitespace()))
        } else {
            (name_end..name_end, false)
        };
        self.offset = html.len().min(value.end + usize::from(is_quoted));
        Some(Attribute {
            name: &html[name_start..name_end],
            span: start..self.offset,
            value_start: value.start,
            value: &html[value],
            is_quoted,
        })
    }
}

fn value_at(html: &[u8], start: usize) -> (Range<usize>, bool) {
    match html.get(start) {
        Some(&quote @ (b'"' | b'\'')) => (
            start + 1
                ..memchr(quote, &html[start + 1..]).map_or(html.len(), |length| start + 1 + length),
            true,
        ),
        _ => (start..seek(html, start, |byte| byte.is_ascii_whitespace() || byte == b'>'), false),
    }
}
