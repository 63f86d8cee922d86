//! A quick way through the tags that nearly all HTML is made of: a name in lower case, and values in
//! double quotes. Anything else is left to [`Tags`], and a property test holds the two to each other.

use memchr::memchr;

use super::{Tag, Tags};

pub enum StartTag<'a> {
    Ordinary(OrdinaryTag),
    Odd(Tag<'a>),
}

/// A start tag that holds no raw text, and opens no SVG or MathML.
#[derive(Clone, Copy)]
pub struct OrdinaryTag {
    /// The offset of its `<`.
    pub start: usize,
    pub name_end: usize,
    /// The offset after the tag's `>`.
    pub end: usize,
    /// Whether `data-` is anywhere in the name of an attribute.
    pub has_data: bool,
}

impl<'a> Tags<'a> {
    #[inline(always)]
    pub fn next_start_tag(&mut self) -> Option<StartTag<'a>> {
        let html = self.html;
        loop {
            let rest = html.get(self.offset..)?;
            // Tags often follow one another or a line break, and then testing a byte is quicker
            // than a search.
            let start = self.offset
                + match rest {
                    [b'<', ..] => 0,
                    [_, b'<', ..] => 1,
                    _ => memchr(b'<', rest)?,
                };
            if let Some(end) = ordinary_end_tag(html, start) {
                self.offset = end;
            } else if let Some(tag) = ordinary_start_tag(html, start) {
                self.offset = tag.end;
                return Some(StartTag::Ordinary(tag));
            } else {
                self.offset = start;
                let tag = self.next()?;
                if !tag.is_end {
                    return Some(StartTag::Odd(tag));
                }
            }
        }
    }

    /// Reads the tag again in full. It must be the last one that was read.
    pub fn in_full(&mut self, tag: StartTag<'a>) -> Option<Tag<'a>> {
        match tag {
            StartTag::Odd(tag) => Some(tag),
            StartTag::Ordinary(tag) => {
                self.offset = tag.start;
                self.next()
            }
        }
    }
}

impl StartTag<'_> {
    pub fn start(&self) -> usize {
        match self {
            Self::Ordinary(tag) => tag.start,
            Self::Odd(tag) => tag.span.start,
        }
    }
}

/// The offset after the end tag at `start`, if it is an ordinary one.
#[inline(always)]
fn ordinary_end_tag(html: &[u8], start: usize) -> Option<usize> {
    let end = (html.get(start + 1) == Some(&b'/')).then(|| ordinary_name(html, start + 2))??;
    (html[end] == b'>').then_some(end + 1)
}

#[inline(always)]
fn ordinary_start_tag(html: &[u8], start: usize) -> Option<OrdinaryTag> {
    let name_end = ordinary_name(html, start + 1)?;
    let (mut at, mut has_data) = (name_end, false);
    loop {
        at += html.get(at..)?.iter().position(|byte| matches!(byte, b'>' | b'=' | b'-'))?;
        match html[at] {
            b'>' => return Some(OrdinaryTag { start, name_end, end: at + 1, has_data }),
            b'-' => has_data |= html[..at].ends_with(b"data"),
            // An `=` that follows no name starts an attribute's name, so the byte before it is
            // tested.
            _ if html[at - 1].is_ascii_alphanumeric() && html.get(at + 1) == Some(&b'"') => {
                at += 2 + memchr(b'"', &html[at + 2..])?;
            }
            _ => return None,
        }
        at += 1;
    }
}

/// Where the name that starts at `start` ends.
#[inline(always)]
fn ordinary_name(html: &[u8], start: usize) -> Option<usize> {
    let rest = html.get(start..)?;
    let length = rest.iter().position(|byte| !matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-'))?;
    let is_special = matches!(
        &rest[..length],
        b"script"
            | b"style"
            | b"textarea"
            | b"title"
            | b"xmp"
            | b"iframe"
            | b"noembed"
            | b"noframes"
            | b"plaintext"
            | b"svg"
            | b"math"
    );
    let is_whole = matches!(rest[length], b'>' | b' ' | b'\n' | b'/');
    (rest[0].is_ascii_lowercase() && is_whole && !is_special).then_some(start + length)
}
