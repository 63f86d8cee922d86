//! A source is either bare CSS or HTML with `<style>` elements. This finds the CSS in it.

use std::ops::Range;

use cssparser::{Parser, Token};

use crate::html::{Tag, Tags};
use crate::splice::Splice;

pub const BOM: char = '\u{feff}';
pub const CDATA_START: &str = "<![CDATA[";
pub const CDATA_END: &str = "]]>";

/// All of bare CSS, or the text of each `<style>`.
pub fn css_ranges(source: &str) -> Vec<Range<usize>> {
    let ranges = if is_html(source) {
        style_elements(source.as_bytes()).map(|style| style.text).collect()
    } else {
        Vec::from_iter(Some(0..source.len()))
    };
    ranges.into_iter().map(|range| without_bom(source, range)).collect()
}

/// The source less the `nonce` attributes of its `<style>` tags, if it has any. A nonce changes
/// with every request and must not change the prefix.
pub fn without_nonces(source: &[u8]) -> Option<Vec<u8>> {
    let mut nonces = style_elements(source)
        .flat_map(|style| style.attributes())
        .filter(|attribute| attribute.is("nonce"))
        .peekable();
    nonces.peek()?;
    if !is_html(&String::from_utf8_lossy(source)) {
        return None;
    }
    let mut result = Splice::new(source);
    for nonce in nonces {
        result.cut(nonce.span);
    }
    Some(result.finish())
}

pub fn style_elements(html: &[u8]) -> impl Iterator<Item = Tag<'_>> {
    Tags::new(html).filter(|tag| tag.opens("style"))
}

pub fn is_html(source: &str) -> bool {
    let start = source.trim_start_matches(BOM).trim_ascii_start();
    match start.strip_prefix("<!--") {
        // CSS allows `<!-- … -->` around rules.
        Some(rest) => Tags::new(rest.as_bytes()).next().is_some(),
        None => start.starts_with('<') || has_style_tag_outside_css(source),
    }
}

/// Bare CSS may name a `<style>` in a string, a comment or an inline SVG.
fn has_style_tag_outside_css(source: &str) -> bool {
    let Some(style) = style_elements(source.as_bytes()).last() else { return false };
    let mut parser = Parser::new(source);
    loop {
        parser.skip_whitespace();
        let start = parser.position();
        let is_string = match parser.next() {
            Ok(token) => matches!(token, Token::QuotedString(_) | Token::BadString(_)),
            Err(_) => return false,
        };
        let text = parser.slice_from(start);
        // An apostrophe in text before the tag opens a CSS string that nothing closes.
        let left_open = is_string && text.chars().next() != text.chars().next_back();
        let rest = &source.as_bytes()[start.byte_index()..];
        let at_tag = rest.get(..6).is_some_and(|head| head.eq_ignore_ascii_case(b"<style"));
        if at_tag || (left_open && parser.position().byte_index() > style.span.start) {
            return true;
        }
    }
}

fn without_bom(source: &str, range: Range<usize>) -> Range<usize> {
    range.end - source[range.clone()].trim_start_matches(BOM).len()..range.end
}

/// SVG's `<style>` often wraps its CSS in a CDATA section.
pub fn past_cdata_start(source: &str, range: Range<usize>) -> Range<usize> {
    match source[range.clone()].trim_ascii_start().strip_prefix(CDATA_START) {
        Some(rest) => without_bom(source, range.end - rest.len()..range.end),
        None => range,
    }
}

/// The stretches of CSS in `range`, and the CDATA delimiters that stand bare between them.
pub fn split_at_cdata(source: &str, range: Range<usize>) -> (Vec<Range<usize>>, Vec<Range<usize>>) {
    let (mut css, mut delimiters, mut rest) = (Vec::new(), Vec::new(), range);
    while let Some(start) = bare_cdata_start(&source[rest.clone()]).map(|at| rest.start + at) {
        css.push(rest.start..start);
        rest.start = start + CDATA_START.len();
        delimiters.push(start..rest.start);
        let Some(end) = source[rest.clone()].find(CDATA_END).map(|at| rest.start + at) else {
            break;
        };
        css.push(rest.start..end);
        rest.start = end + CDATA_END.len();
        delimiters.push(end..rest.start);
    }
    css.push(rest);
    (css, delimiters)
}

fn bare_cdata_start(css: &str) -> Option<usize> {
    css.find(CDATA_START)?;
    let mut parser = Parser::new(css);
    loop {
        parser.skip_whitespace();
        let start = parser.position().byte_index();
        if css[start..].starts_with(CDATA_START) {
            return Some(start);
        }
        parser.next().ok()?;
    }
}
