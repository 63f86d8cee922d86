//! A template's ERB tags, found as Erubi finds them.

use std::ops::Range;

use memchr::memmem;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Output,
    /// `<%==`
    RawOutput,
    Code,
    Comment,
    /// `<%%`, which prints itself.
    Literal,
}

#[derive(Debug)]
pub struct Tag {
    pub kind: Kind,
    pub span: Range<usize>,
    pub code: Range<usize>,
    /// An output tag whose code goes on to a later `<% end %>`.
    pub opens_block: bool,
    /// It ends in `-%>`.
    pub trims: bool,
}

impl Tag {
    pub fn prints(&self) -> bool {
        matches!(self.kind, Kind::Output | Kind::RawOutput)
    }

    /// Whether it is one expression, printed with nothing else changed.
    pub fn is_plain_output(&self) -> bool {
        self.prints() && !self.opens_block && !self.trims
    }
}

pub struct Erb {
    pub source: String,
    /// The source with letters for each tag that prints and spaces for any other, so that what a
    /// tokenizer finds in it can be edited in place.
    pub html: String,
    pub tags: Vec<Tag>,
}

impl Erb {
    pub fn new(source: String) -> Self {
        let mut tags: Vec<Tag> = Vec::new();
        while let Some(tag) = next_tag(&source, tags.last().map_or(0, |tag| tag.span.end)) {
            tags.push(tag);
        }
        Self { html: mask(&source, &tags), source, tags }
    }

    /// The tags that start in `range`.
    pub fn tags_in(&self, range: &Range<usize>) -> &[Tag] {
        let index = |offset| self.tags.partition_point(|tag| tag.span.start < offset);
        &self.tags[index(range.start)..index(range.end.max(range.start))]
    }

    /// The tag that has this byte.
    pub fn tag_at(&self, offset: usize) -> Option<&Tag> {
        let index = self.tags.partition_point(|tag| tag.span.end <= offset);
        self.tags.get(index).filter(|tag| tag.span.start <= offset)
    }

    /// Erubi drops the line of a tag that prints nothing and has only blanks beside it.
    pub fn is_trimmed(&self, tag: &Tag) -> bool {
        let before = self.source[..tag.span.start].trim_end_matches([' ', '\t']);
        let after = self.source[tag.span.end..].trim_start_matches([' ', '\t']);
        matches!(tag.kind, Kind::Code | Kind::Comment)
            && (before.is_empty() || before.ends_with('\n'))
            && (after.starts_with('\n') || after.starts_with("\r\n"))
    }
}

/// The stretches of `range` before, between and after the `cuts` in it.
pub fn between(
    range: Range<usize>,
    cuts: impl IntoIterator<Item = Range<usize>>,
) -> impl Iterator<Item = Range<usize>> {
    let mut start = range.start;
    let last = range.end..range.end;
    cuts.into_iter().chain([last]).map(move |cut| std::mem::replace(&mut start, cut.end)..cut.start)
}

fn next_tag(source: &str, from: usize) -> Option<Tag> {
    let bytes = source.as_bytes();
    let start = from + memmem::find(&bytes[from..], b"<%")?;
    let (kind, opening) = match bytes[start + 2..] {
        [b'=', b'=', ..] => (Kind::RawOutput, 4),
        [b'=', ..] => (Kind::Output, 3),
        [b'-', ..] => (Kind::Code, 3),
        [b'#', ..] => (Kind::Comment, 3),
        [b'%', ..] => (Kind::Literal, 3),
        _ => (Kind::Code, 2),
    };
    let code_start = start + opening;
    let close = code_start + memmem::find(&bytes[code_start..], b"%>")?;
    let trims = source[code_start..close].ends_with(['-', '=']);
    let code = code_start..close - usize::from(trims);
    let mut tag = Tag { kind, span: start..close + 2, code, opens_block: false, trims };
    tag.opens_block = tag.prints() && opens_block(&source[tag.code.clone()]);
    Some(tag)
}

/// As Rails tells: the code ends in `do` or `{`, with or without parameters.
fn opens_block(code: &str) -> bool {
    let code = code.trim_ascii_end();
    let before_parameters = code.strip_suffix('|').and_then(|rest| rest.rsplit_once('|'));
    let code = before_parameters.map_or(code, |(before, _)| before.trim_ascii_end());
    let before_do = code.strip_suffix("do").and_then(|rest| rest.bytes().next_back());
    code.ends_with('{') || before_do.is_some_and(|byte| byte == b')' || byte.is_ascii_whitespace())
}

fn mask(source: &str, tags: &[Tag]) -> String {
    let mut html = String::with_capacity(source.len());
    for tag in tags {
        html.push_str(&source[html.len()..tag.span.start]);
        let is_text = tag.prints() || tag.kind == Kind::Literal;
        // In `<p <%= attributes %>class="a">` the output can only end in a space.
        let ends_apart = !html.ends_with(['-', ':']) && starts_class(&source[tag.span.end..]);
        html.extend(std::iter::repeat_n(if is_text { 'x' } else { ' ' }, tag.span.len() - 1));
        html.push(if is_text && !ends_apart { 'x' } else { ' ' });
    }
    let rest = &source[html.len()..];
    html + rest
}

fn starts_class(text: &str) -> bool {
    text.split_at_checked("class".len()).is_some_and(|(name, rest)| {
        name.eq_ignore_ascii_case("class") && rest.trim_ascii_start().starts_with('=')
    })
}
