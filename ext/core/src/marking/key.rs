//! The attribute that proves a mark to be ours. Its name ends in the page's random key, which no
//! user can have typed.
//!
//! ```text
//! <p data-scoped-css-0123456789abcdef="k k">                      a blank mark
//! <p data-scoped-css-0123456789abcdef="k k1" data-a0123456789="">  vouches for the next attribute
//! ```
//!
//! By the time that a mark is read again, the app may have escaped it for HTML, JSON or an address.
//! The value `"k k"` shows what became of the quote and of the space, so no escape has to be known.

use std::ops::Range;
use std::sync::LazyLock;

use memchr::memmem;

use super::names::{MARK_BYTES, TEMPORARY, prefix_of};
use crate::guest::ending_length;
use crate::limits::MAX_CLASS_BYTES;

const KEY_DIGITS: usize = 16;
pub(super) const KEY_BYTES: usize = TEMPORARY.len() + KEY_DIGITS;
/// The longest that `="` or a space may become, however often it was escaped.
const MAX_ESCAPE_BYTES: usize = 40;
/// The last byte of the key attribute's value on an element of SVG or MathML.
const IN_XML: u8 = b'x';

/// The name of one page's key attribute.
#[derive(Clone, Copy)]
pub struct Key([u8; KEY_BYTES]);

/// A key attribute in some text, and the marks that it vouches for.
pub(super) struct Keyed<'a> {
    /// The range of the key attribute and its marks, with the space before them.
    pub span: Range<usize>,
    pub spelling: Spelling<'a>,
    pub marks: Vec<KeyedMark<'a>>,
    pub is_in_xml: bool,
}

pub(super) struct KeyedMark<'a> {
    pub name: &'a [u8],
    /// The classes that were passed, escaped as the rest is. Empty for the owner's mark.
    pub value: &'a [u8],
}

/// How the text around a key attribute writes `="`, a space and `"`.
#[derive(Clone, Copy)]
pub(super) struct Spelling<'a> {
    pub opening: &'a [u8],
    pub space: &'a [u8],
    pub quote: &'a [u8],
}

impl Key {
    /// `None` unless `name` is `data-scoped-css-` and 16 hex digits.
    pub fn new(name: &[u8]) -> Option<Self> {
        let digits = name.strip_prefix(TEMPORARY.as_bytes())?;
        name.try_into().ok().filter(|_| digits.iter().all(u8::is_ascii_hexdigit)).map(Self)
    }

    pub(super) fn is_named(&self, name: &[u8]) -> bool {
        self.0 == name
    }

    pub fn is_in(&self, text: &[u8]) -> bool {
        temporary_names(text).any(|at| text[at..].starts_with(&self.0))
    }

    /// Appends the attribute, for a tag in which `marks` real marks follow it.
    pub(super) fn write(self, marks: usize, is_in_xml: bool, out: &mut Vec<u8>) {
        out.push(b' ');
        out.extend_from_slice(&self.0);
        out.extend_from_slice(b"=\"k k");
        match u8::try_from(marks) {
            Ok(0) => {}
            Ok(digit @ ..=9) => out.push(b'0' + digit),
            _ => out.extend_from_slice(marks.to_string().as_bytes()),
        }
        out.extend((is_in_xml && marks > 0).then_some(IN_XML));
        out.push(b'"');
    }

    /// The length of this key's attribute and of `marks`, if `text` starts with just those, unescaped.
    pub(super) fn length_with<'m>(
        &self,
        mut marks: impl ExactSizeIterator<Item = &'m str>,
        text: &[u8],
    ) -> Option<usize> {
        let expected = marks.len();
        let rest = text.strip_prefix(b" ")?.strip_prefix(&self.0)?.strip_prefix(b"=\"k k")?;
        let [count @ b'1'..=b'9', b'"', rest @ ..] = rest else { return None };
        let rest = marks.try_fold(rest, |rest, mark| {
            rest.strip_prefix(b" ")?.strip_prefix(mark.as_bytes())?.strip_prefix(b"=\"\"")
        })?;
        (usize::from(count - b'0') == expected).then_some(text.len() - rest.len())
    }

    /// Each attribute of this key in `text` that is whole, in order.
    pub(super) fn find_in<'t>(&self, text: &'t [u8]) -> impl Iterator<Item = Keyed<'t>> {
        let mut offset = 0;
        temporary_names(text).filter(|&at| text[at..].starts_with(&self.0)).filter_map(move |at| {
            let before = text.get(offset..at)?;
            let keyed = Keyed::read(text, at, before)?;
            offset = keyed.span.end;
            Some(keyed)
        })
    }
}

/// The offset of each name that may be a key attribute's. Most texts are short, so the searcher is made only once.
pub(super) fn temporary_names(text: &[u8]) -> impl Iterator<Item = usize> {
    static FINDER: LazyLock<memmem::Finder<'_>> = LazyLock::new(|| memmem::Finder::new(TEMPORARY));
    FINDER.find_iter(text)
}

/// Whether this is the value that a key attribute is written with.
pub(super) fn is_key_value(value: &[u8]) -> bool {
    value.strip_prefix(b"k k").is_some_and(|rest| {
        rest.strip_suffix(&[IN_XML]).unwrap_or(rest).iter().all(u8::is_ascii_digit)
    })
}

impl<'a> Keyed<'a> {
    fn read(text: &'a [u8], at: usize, before: &[u8]) -> Option<Self> {
        let (opening, rest) = up_to_k(&text[at + KEY_BYTES..])?;
        let (space, rest) = up_to_k(rest)?;
        let (digits, rest) =
            rest.split_at(rest.iter().take_while(|it| it.is_ascii_digit()).count());
        let (is_in_xml, rest) = rest.strip_prefix(&[IN_XML]).map_or((false, rest), |it| (true, it));
        if opening.iter().any(u8::is_ascii_whitespace) {
            return None;
        }
        let quote = (1..opening.len()).map(|at| &opening[at..]).find(|it| rest.starts_with(it))?;
        let spelling = Spelling { opening, space, quote };
        let after_key = &rest[quote.len()..];
        let count = str::from_utf8(digits).ok().and_then(|it| it.parse().ok()).unwrap_or(0);
        // A sanitizer may have kept the key and dropped the marks.
        let (marks, rest) = spelling.marks(after_key, count).unwrap_or((Vec::new(), after_key));
        let start = at - spelling.space_at_end(before);
        Some(Self { span: start..text.len() - rest.len(), spelling, marks, is_in_xml })
    }
}

impl<'a> Spelling<'a> {
    /// Whether the text went through an escape for a string of JavaScript or JSON, and no later one for HTML.
    pub fn is_for_script(&self) -> bool {
        self.quote.starts_with(b"\\") && !self.quote.contains(&b'&')
    }

    pub fn is_unescaped(&self) -> bool {
        matches!(self.opening, b"=\"" | b"='")
    }

    /// The `count` marks that `text` starts with, and what follows them.
    fn marks(&self, mut text: &'a [u8], count: usize) -> Option<(Vec<KeyedMark<'a>>, &'a [u8])> {
        let mut marks = Vec::new();
        for _ in 0..count {
            let whole = text.strip_prefix(self.space).unwrap_or_else(|| text.trim_ascii_start());
            let (name, rest) = whole.split_at_checked(MARK_BYTES)?;
            prefix_of(name)?;
            let (name, rest) = whole.split_at_checked(MARK_BYTES + ending_length(rest))?;
            let rest = rest.strip_prefix(self.opening)?;
            let near = &rest[..rest.len().min(MAX_CLASS_BYTES)];
            let length =
                if near.starts_with(self.quote) { 0 } else { memmem::find(near, self.quote)? };
            let value = Some(&rest[..length]).filter(|it| !has_bracket(it))?;
            marks.push(KeyedMark { name, value });
            text = &rest[length + self.quote.len()..];
        }
        Some((marks, text))
    }

    /// The length of the space that `text` ends with. A formatter may have made it a line break.
    fn space_at_end(&self, text: &[u8]) -> usize {
        if text.ends_with(self.space) {
            self.space.len()
        } else {
            usize::from(text.last().is_some_and(u8::is_ascii_whitespace))
        }
    }
}

/// What comes before the next `k` of the value, and what comes after it.
fn up_to_k(text: &[u8]) -> Option<(&[u8], &[u8])> {
    let at = text.iter().take(MAX_ESCAPE_BYTES).position(|&byte| byte == b'k')?;
    (at > 0 && !has_bracket(&text[..at])).then(|| (&text[..at], &text[at + 1..]))
}

/// No escape gives an angle bracket, so one shows that the attribute was split up or cut short.
fn has_bracket(text: &[u8]) -> bool {
    text.iter().any(|byte| matches!(byte, b'<' | b'>'))
}
