//! A template's `<style scoped>` elements, which together make its sheet.

use std::ops::Range;

use super::Format;
use super::erb::{Erb, Kind, between};
use crate::compile::Scoping;
use crate::error::{Error, ErrorKind};
use crate::html::{self, Attribute, Tag};
use crate::source::{CDATA_END, CDATA_START};

const SPELLINGS: [&str; 3] = ["scoped", "scoped-to-element-below", "scoped-to-elements-below"];
const KINDS: [(&str, Scoping); 2] =
    [("attribute", Scoping::Attribute), ("prefix", Scoping::Prefix)];

/// The elements joined, less the attributes that are ours.
#[derive(Default)]
pub struct Css {
    pub text: String,
    /// Where each stretch of the text starts, and where it came from.
    pub stretches: Vec<(usize, usize)>,
    /// The path in each `src`, and where it is written.
    pub shared: Vec<(String, usize)>,
}

pub fn is_scoped(tag: &Tag<'_>) -> bool {
    tag.opens("style") && tag.attributes().any(|attribute| says_scoped(&attribute))
}

/// The kind of scoping that these elements ask for. They must all agree.
pub fn scoping(styles: &[&Tag<'_>], default: Scoping) -> Result<Scoping, Box<Error>> {
    let mut agreed = None;
    for style in styles {
        let attribute = style.attributes().find(says_scoped);
        let kind = attribute.as_ref().map_or(Ok(None), named_kind)?.unwrap_or(default);
        if *agreed.get_or_insert(kind) != kind {
            return Err(ErrorKind::MixedScoping.at(style.span.start));
        }
    }
    Ok(agreed.unwrap_or(default))
}

/// Whether the attribute is left out of the sheet. The pass gives a style the right nonce.
fn is_ours(attribute: &Attribute<'_>) -> bool {
    says_scoped(attribute) || attribute.is("nonce") || attribute.is("src")
}

fn says_scoped(attribute: &Attribute<'_>) -> bool {
    SPELLINGS.iter().any(|name| attribute.is(name))
}

/// `scoped` has always been allowed any value, so only a near miss of a kind's name is refused.
fn named_kind(attribute: &Attribute<'_>) -> Result<Option<Scoping>, Box<Error>> {
    let value = String::from_utf8_lossy(attribute.value.trim_ascii()).to_lowercase();
    if let Some((_, kind)) = KINDS.iter().find(|(name, _)| value == *name) {
        return Ok(Some(*kind));
    }
    let is_close = |name: &str| {
        (3..32).contains(&value.len())
            && (name.starts_with(&value)
                || value.contains(name)
                || strsim::osa_distance(name, &value) <= 2)
    };
    if KINDS.iter().any(|(name, _)| is_close(name)) {
        return Err(ErrorKind::UnknownScoping(value).at(attribute.value_start));
    }
    Ok(None)
}

impl Css {
    pub(super) fn add(
        &mut self,
        erb: &Erb,
        style: &Tag<'_>,
        is_in_svg: bool,
        format: Format,
    ) -> Result<(), Box<Error>> {
        if style.is_cut_off {
            return Err(ErrorKind::StyleUnclosed.at(style.span.start));
        }
        let is_only_shared = self.add_shared(erb, style)?;
        // SVG's `<style/>` would not end in HTML.
        if is_only_shared || style.end == style.span.end {
            return Ok(());
        }
        let ours = style.attributes().filter(is_ours);
        for kept in between(style.span.start..style.end, ours.map(|attribute| attribute.span)) {
            if let Some(tag) = erb.tags_in(&kept).iter().find(|tag| tag.kind != Kind::Comment) {
                return Err(ErrorKind::StyleHoldsErb.at(tag.span.start));
            }
            self.copy(erb, kept.start..kept.end.min(style.text.start));
        }
        let start = self.text.len();
        let text = &erb.html[style.text.clone()];
        let needs_cdata = format == Format::Svg && text.contains(['<', '&']);
        // The CDATA delimiters go inside CSS comments, so that the style reads the same in HTML.
        self.text.extend(needs_cdata.then_some("/*<![CDATA[*/"));
        if is_in_svg || text.trim_ascii_start().starts_with(CDATA_START) {
            self.copy_xml(erb, style.text.clone());
        } else {
            self.copy(erb, style.text.clone());
        }
        self.text.extend((needs_cdata && self.text.len() > start).then_some("/*]]>*/"));
        self.copy(erb, style.text.end..style.end);
        Ok(())
    }

    /// Whether the element names a file and has no CSS of its own.
    fn add_shared(&mut self, erb: &Erb, style: &Tag<'_>) -> Result<bool, Box<Error>> {
        let Some(src) = style.attribute("src") else { return Ok(false) };
        if let Some(tag) = erb.tags_in(&src.span).first() {
            return Err(ErrorKind::StyleHoldsErb.at(tag.span.start));
        }
        if let Some(other) = style.attributes().find(|it| !is_ours(it) && !it.is("type")) {
            let name = erb.source.get(other.span.clone()).unwrap_or_default().trim();
            return Err(ErrorKind::SharedWithAttribute(name.into()).at(other.span.start));
        }
        let path = html::unescape(src.value);
        self.shared.push((String::from_utf8_lossy(&path).trim().into(), src.value_start));
        Ok(erb.source.get(style.text.clone()).is_none_or(|text| text.trim().is_empty()))
    }

    fn copy(&mut self, erb: &Erb, range: Range<usize>) {
        self.push(range.start, &erb.html[range]);
    }

    fn push(&mut self, written_at: usize, text: &str) {
        self.stretches.push((self.text.len(), written_at));
        self.text.push_str(text);
    }

    /// Copies a style's text from an SVG, resolving its CDATA sections and character references,
    /// since the text is printed where those have no meaning.
    fn copy_xml(&mut self, erb: &Erb, Range { mut start, end }: Range<usize>) {
        while let Some(found) = erb.html[start..end].find(['<', '&']) {
            self.copy(erb, start..start + found);
            start += found;
            let rest = &erb.html[start..end];
            start += if let Some(section) = rest.strip_prefix(CDATA_START) {
                let inside = section.split_once(CDATA_END).map_or(section, |(inside, _)| inside);
                self.push(start + CDATA_START.len(), inside);
                rest.len().min(CDATA_START.len() + inside.len() + CDATA_END.len())
            } else {
                let length = reference_length(rest);
                let text = html::unescape(&rest.as_bytes()[..length]);
                // `</style` would end the element.
                let could_close = length > 1 && rest[length..].starts_with(['/', '&']);
                let text = String::from_utf8_lossy(&text);
                self.push(start, if could_close && text == "<" { "\\3c " } else { &text });
                length
            };
        }
        self.copy(erb, start..end);
    }
}

/// The length of the `&name;` that `text` starts with, or 1 if it starts with no reference.
fn reference_length(text: &str) -> usize {
    let name = text[1..].bytes().take_while(|&byte| byte == b'#' || byte.is_ascii_alphanumeric());
    let end = 1 + name.count();
    if text.starts_with('&') && text[end..].starts_with(';') { end + 1 } else { 1 }
}
