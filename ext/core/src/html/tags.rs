use std::ops::Range;

use memchr::{memchr, memchr_iter, memmem};

use super::{Attribute, Attributes, ends_name, raw_text, seek};

/// A start or end tag. A start tag such as `<style>` or `<textarea>`, whose content is text,
/// comes with that text and its end tag.
#[derive(Clone)]
pub struct Tag<'a> {
    html: &'a [u8],
    pub name: &'a [u8],
    /// From `<` to `>`.
    pub span: Range<usize>,
    pub is_end: bool,
    /// Whether it holds what follows it, until an end tag.
    pub has_children: bool,
    pub text: Range<usize>,
    /// Past the text and its end tag, if there are any.
    pub end: usize,
    /// The input ends before its text does.
    pub is_cut_off: bool,
}

impl<'a> Tag<'a> {
    pub fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name.as_bytes())
    }

    pub fn opens(&self, name: &str) -> bool {
        !self.is_end && self.is(name)
    }

    pub fn name_end(&self) -> usize {
        self.span.start + 1 + usize::from(self.is_end) + self.name.len()
    }

    pub fn attributes(&self) -> Attributes<'a> {
        Attributes::new(self.html, self.name_end())
    }

    pub fn attribute(&self, name: &str) -> Option<Attribute<'a>> {
        self.attributes().find(|attribute| attribute.is(name))
    }
}

pub struct Tags<'a> {
    pub(super) html: &'a [u8],
    pub(super) offset: usize,
    /// Open `<svg>` and `<math>` elements, inside which `/>` and CDATA count.
    foreign_depth: usize,
    /// XML has no element whose content is raw text.
    is_xml: bool,
}

impl<'a> Tags<'a> {
    pub fn new(html: &'a [u8]) -> Self {
        Self { html, offset: 0, foreign_depth: 0, is_xml: false }
    }

    pub fn of_xml(xml: &'a [u8]) -> Self {
        Self { html: xml, offset: 0, foreign_depth: 1, is_xml: true }
    }

    /// Whether an `<svg>` or a `<math>` is open.
    pub fn is_in_xml(&self) -> bool {
        self.foreign_depth > 0
    }

    pub fn resume_at(&mut self, offset: usize) {
        self.offset = offset;
    }

    /// `None` if the input ends inside the tag, which a browser then drops.
    #[inline(always)]
    fn tag(&mut self, start: usize, is_end: bool) -> Option<Tag<'a>> {
        let html = self.html;
        let name_start = start + 1 + usize::from(is_end);
        let name_end = seek(html, name_start, ends_name);
        let (end, has_slash) = tag_end(html, name_end)?;
        let name = &html[name_start..name_end];
        let mut tag = Tag {
            html,
            name,
            span: start..end,
            is_end,
            has_children: false,
            text: end..end,
            end,
            is_cut_off: false,
        };

        let is_foreign = tag.is("svg") || tag.is("math");
        if self.is_xml {
            tag.has_children = !is_end && !has_slash;
        } else if is_end {
            self.foreign_depth = self.foreign_depth.saturating_sub(usize::from(is_foreign));
        } else if !(has_slash && (is_foreign || self.foreign_depth > 0)) {
            self.foreign_depth += usize::from(is_foreign);
            match raw_text::end(html, name, end) {
                None => tag.has_children = true,
                Some(text_end) => {
                    let end_tag = html.len().min(text_end + 2 + name.len());
                    tag.text.end = text_end;
                    let closed = tag_end(html, end_tag);
                    tag.end = closed.map_or(html.len(), |(end, _)| end);
                    tag.is_cut_off = closed.is_none();
                }
            }
        }
        Some(tag)
    }

    /// The end of a comment, a doctype or anything else that starts `<!`, `<?` or `</` and is no tag.
    fn comment_end(&self, start: usize) -> Option<usize> {
        let rest = &self.html[start..];
        let last = if rest.starts_with(b"<!--") {
            memchr_iter(b'>', rest)
                .find(|&end| rest[..end].ends_with(b"--") || rest[4..end].ends_with(b"--!"))?
        } else if self.foreign_depth > 0 && rest.starts_with(b"<![CDATA[") {
            memmem::find(rest, b"]]>")? + 2
        } else {
            memchr(b'>', rest)?
        };
        Some(start + last + 1)
    }

    fn advance(&mut self) -> Option<Tag<'a>> {
        loop {
            let rest = &self.html[self.offset..];
            // Tags often follow one another, and then testing a byte is quicker than a search.
            let start =
                self.offset + if rest.first() == Some(&b'<') { 0 } else { memchr(b'<', rest)? };
            self.offset = match self.html[start + 1..] {
                [first, ..] if first.is_ascii_alphabetic() => return self.tag(start, false),
                [b'/', first, ..] if first.is_ascii_alphabetic() => return self.tag(start, true),
                [b'!' | b'?' | b'/', ..] => self.comment_end(start)?,
                _ => start + 1,
            };
        }
    }
}

impl<'a> Iterator for Tags<'a> {
    type Item = Tag<'a>;

    #[inline]
    fn next(&mut self) -> Option<Tag<'a>> {
        let tag = self.advance();
        self.offset = tag.as_ref().map_or(self.html.len(), |tag| tag.end);
        tag
    }
}

/// The text in `span`, which lies between two tags and may hold comments.
pub fn text_nodes(html: &[u8], span: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let (tags, mut next) = (Tags::new(&html[..span.end]), Some(span.start));
    std::iter::from_fn(move || {
        let start = next?;
        let opens_markup = |at: &usize| {
            tags.html.get(at + 1).is_some_and(|it| it.is_ascii_alphabetic() || b"!?/".contains(it))
        };
        let end = memchr_iter(b'<', &tags.html[start..]).map(|at| start + at).find(opens_markup);
        // Only a tag that the input ends in can start here, since `span` holds no whole one.
        let is_tag = |at: usize| match tags.html[at + 1..] {
            [b'/', first, ..] | [first, ..] => first.is_ascii_alphabetic(),
            [] => false,
        };
        next = end.filter(|&at| !is_tag(at)).and_then(|at| tags.comment_end(at));
        Some(start..end.unwrap_or(span.end))
    })
}

/// The offset past a tag's `>`, and whether it was `/>`.
fn tag_end(html: &[u8], name_end: usize) -> Option<(usize, bool)> {
    if html.get(name_end) == Some(&b'>') {
        return Some((name_end + 1, false));
    }
    let mut attributes = Attributes::new(html, name_end);
    attributes.by_ref().for_each(drop);
    let close = seek(html, attributes.offset, |byte| byte == b'>');
    (close < html.len()).then(|| (close + 1, close > attributes.offset && html[close - 1] == b'/'))
}
