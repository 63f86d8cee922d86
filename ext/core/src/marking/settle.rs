//! The one step that takes marks out of output. Rails has made that output safe already, so a cut
//! in the wrong place could make a user's text dangerous. What has the page's key is certainly ours.
//! `stale.rs` and `samples.rs` hold the only two cuts that are made without it.
//!
//! Taking out all that is keyed gives the text as the app wrote it. That is read as a browser would
//! read it, and each real mark is put back if it has a use where it stood.

use memchr::memmem;

use super::key::{Key, Keyed};
use super::stale::without_stale;
use super::stamp::Mark;
use crate::html::{Attribute, StartTag, Tag, Tags, needs_value_before};
use crate::splice::Splice;

/// A script with one of these words in its type holds HTML for later use, and no code.
const TEMPLATE_TYPES: [&str; 5] = ["template", "tmpl", "html", "handlebars", "mustache"];

/// Where a keyed mark stands, as far as that decides whether it stays.
#[derive(Clone, Copy)]
enum Place {
    StartTag,
    /// In an attribute's value that has these quotes.
    Value(u8),
    /// In a script that is a template.
    Template,
    Code,
    Text,
    /// In a form field's value, or in a broken tag.
    Elsewhere,
}

/// HTML without this page's key, and without what earlier pages left in it. `None` if it has neither.
pub fn settle(html: &[u8], key: Key) -> Option<Vec<u8>> {
    let settled = settle_keyed(html, key, &[]);
    without_stale(settled.as_deref().unwrap_or(html)).or(settled)
}

/// Settles only what has the key. The marks in `dropped` go wherever they stand.
pub fn settle_keyed(html: &[u8], key: Key, dropped: &[&Mark]) -> Option<Vec<u8>> {
    let (bare, real) = take_out(html, key, dropped)?;
    if real.is_empty() {
        return Some(bare);
    }
    let (mut result, mut real) = (Splice::new(&bare), real.iter().peekable());
    let mut settle_while = |is_here: &dyn Fn(usize) -> bool, place: &dyn Fn(usize) -> Place| {
        while let Some((at, keyed)) = real.next_if(|(at, _)| is_here(*at)) {
            put_back(keyed, place(*at), &bare[*at..], result.cut(*at..*at));
        }
        real.peek().map(|(at, _)| *at)
    };
    let (mut tags, mut next) = (Tags::new(&bare), settle_while(&|_| false, &|_| Place::Text));
    while let (Some(first), Some(tag)) = (next, tags.next_start_tag()) {
        if matches!(tag, StartTag::Ordinary(tag) if tag.end <= first) {
            continue;
        }
        next = settle_while(&|at| at <= tag.start(), &|_| Place::Text);
        if let StartTag::Ordinary(tag) = tag {
            next = settle_while(&|at| at == tag.name_end, &|_| Place::StartTag);
            if next.is_none_or(|at| at >= tag.end) {
                continue;
            }
        }
        let Some(tag) = tags.in_full(tag) else { break };
        if next.is_some_and(|at| at < tag.end || tag.is_cut_off) {
            let places = Places::of(&tag);
            next = settle_while(&|at| at < tag.end || tag.is_cut_off, &|at| places.at(&bare, at));
        }
    }
    settle_while(&|_| true, &|_| Place::Text);
    Some(result.finish())
}

/// For output that is no HTML, where only a string of JSON or JavaScript can hold elements.
pub fn settle_other_format(text: &[u8], key: Key) -> Option<Vec<u8>> {
    let (bare, real) = take_out(text, key, &[])?;
    let mut result = Splice::new(&bare);
    for (at, keyed) in &real {
        put_back(keyed, Place::Text, &bare[*at..], result.cut(*at..*at));
    }
    Some(result.finish())
}

type Taken<'a> = (Vec<u8>, Vec<(usize, Keyed<'a>)>);

/// `text` with nothing keyed in it, and the real marks with the offsets at which they stood in that.
fn take_out<'a>(text: &'a [u8], key: Key, dropped: &[&Mark]) -> Option<Taken<'a>> {
    let mut found = key.find_in(text).peekable();
    found.peek()?;
    let (mut bare, mut real) = (Splice::new(text), Vec::new());
    for mut keyed in found {
        let at = bare.cut(keyed.span.clone()).len();
        keyed.marks.retain(|mark| !dropped.iter().any(|it| it.attribute.as_bytes() == mark.name));
        if !keyed.marks.is_empty() {
            real.push((at, keyed));
        }
    }
    Some((bare.finish(), real))
}

/// Appends the real marks without their key, if they stay in this place. `rest` will follow them.
fn put_back(keyed: &Keyed<'_>, place: Place, rest: &[u8], out: &mut Vec<u8>) {
    let spelling = keyed.spelling;
    let stays = match place {
        Place::StartTag => spelling.is_unescaped(),
        Place::Value(_) | Place::Template => true,
        // Code has no escapes, so what was escaped is inside one of its strings.
        Place::Code => !spelling.is_unescaped(),
        Place::Text => spelling.is_for_script(),
        Place::Elsewhere => false,
    };
    if !stays {
        return;
    }
    // Escaped SVG may be an image's address, and XML has no attribute without a value.
    let needs_value = needs_value_before(rest) || (keyed.is_in_xml && !spelling.is_unescaped());
    let start = out.len();
    for mark in &keyed.marks {
        out.extend_from_slice(spelling.space);
        out.extend_from_slice(mark.name);
        if needs_value || !mark.value.is_empty() {
            [spelling.opening, mark.value, spelling.quote].iter().for_each(|it| out.extend(*it));
        } else if keyed.is_in_xml && matches!(place, Place::Value(_)) {
            [spelling.opening, spelling.quote].iter().for_each(|it| out.extend(*it));
        }
    }
    if let Place::Value(quote) = place {
        escape_quote(quote, start, out);
    }
}

/// HTML that is safe is printed into an attribute as it is, so a mark's quote could end the value.
fn escape_quote(quote: u8, start: usize, out: &mut Vec<u8>) {
    for byte in out.split_off(start) {
        match byte {
            b'"' if byte == quote => out.extend_from_slice(b"&quot;"),
            b'\'' if byte == quote => out.extend_from_slice(b"&#39;"),
            _ => out.push(byte),
        }
    }
}

/// The places in one tag and its text. Each attribute is read once, however many marks it holds.
struct Places<'a> {
    tag: Tag<'a>,
    attributes: Vec<Attribute<'a>>,
    text: Place,
}

impl<'a> Places<'a> {
    fn of(tag: &Tag<'a>) -> Self {
        let text = match tag.is("script").then(|| tag.attribute("type")) {
            Some(Some(kind)) if is_template_type(kind.value) => Place::Template,
            Some(_) => Place::Code,
            None => Place::Elsewhere,
        };
        Self { tag: tag.clone(), attributes: tag.attributes().collect(), text }
    }

    fn at(&self, html: &[u8], at: usize) -> Place {
        if at == self.tag.name_end() {
            return Place::StartTag;
        } else if at >= self.tag.span.end {
            return if at <= self.tag.text.end { self.text } else { Place::Elsewhere };
        }
        let index = self.attributes.partition_point(|it| it.span.end < at);
        let Some(attribute) = self.attributes.get(index) else { return Place::Elsewhere };
        if at == attribute.span.end {
            // A helper has put attributes of its own before the marks.
            let has_value = attribute.is_quoted || !attribute.value.is_empty();
            let is_whole = has_value || html[..at].ends_with(attribute.name);
            let is_apart = html[at].is_ascii_whitespace() || matches!(html[at], b'>' | b'/');
            return if is_whole && is_apart { Place::StartTag } else { Place::Elsewhere };
        }
        if attribute.is_quoted && at >= attribute.value_start && !attribute.is("value") {
            Place::Value(html[attribute.value_start - 1])
        } else {
            Place::Elsewhere
        }
    }
}

fn is_template_type(kind: &[u8]) -> bool {
    let kind = kind.to_ascii_lowercase();
    TEMPLATE_TYPES.iter().any(|word| memmem::find(&kind, word.as_bytes()).is_some())
}
