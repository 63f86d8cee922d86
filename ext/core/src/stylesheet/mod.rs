//! Many scoped sources as one file, in which each means what it does inline.

mod compact;
pub mod ties;

use std::ops::Range;

use compact::Compactor;

use crate::compile::source_map::{MappedCss, Segment, SourceMap};
use crate::html::{Tag, unescape};
use crate::source::{BOM, is_html, style_elements};

const CHARSET: &str = "@charset \"UTF-8\";\n";

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Stylesheet {
    pub css: String,
    /// The indexes of the sources that a page must still carry, because all or part of each would
    /// mean something else in the file, and is left out.
    pub inline: Vec<usize>,
}

/// `<style>` elements or bare CSS, with the source map of each, if it has any.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    css: &'a str,
    maps: &'a [SourceMap],
}

impl<'a> From<&'a str> for Source<'a> {
    fn from(css: &'a str) -> Self {
        Self { css, maps: &[] }
    }
}

impl<'a> From<&'a MappedCss> for Source<'a> {
    fn from(mapped: &'a MappedCss) -> Self {
        Self { css: &mapped.css, maps: &mapped.maps }
    }
}

/// A source cannot share a file with others.
struct MustStayInline;

/// The file as far as it has been written.
#[derive(Default)]
struct File {
    css: String,
    map: SourceMap,
    /// Whether the latest source has a rule that is left out because it is for a whole page.
    lacks_a_rule: bool,
    /// Where the latest `@layer a, b;` that holds under no condition is.
    statement: Range<usize>,
}

/// Joins `sources` without comments or indentation. If they have source maps, the file ends in one
/// for all of them.
pub fn stylesheet<'a>(sources: impl IntoIterator<Item = impl Into<Source<'a>>>) -> Stylesheet {
    let (mut file, mut inline) = (File::default(), Vec::new());
    for (index, source) in sources.into_iter().enumerate() {
        let length = file.css.len();
        let is_left_out = file.append(source.into()).is_err();
        if is_left_out {
            file.truncate(length);
        }
        if std::mem::take(&mut file.lacks_a_rule) || is_left_out {
            inline.push(index);
        }
    }
    // Inline, the page gave the encoding. A server may not name one for a file.
    if !file.css.is_ascii() {
        file.css.insert_str(0, CHARSET);
        file.map.segments.iter_mut().for_each(|segment| segment.at += CHARSET.len());
    }
    let map = file.map.comment(&file.css);
    Stylesheet { css: file.css + &map, inline }
}

impl File {
    fn append(&mut self, Source { css, maps }: Source<'_>) -> Result<(), MustStayInline> {
        if !is_html(css) {
            return self.append_style(css, maps.first(), None);
        }
        style_elements(css.as_bytes()).enumerate().try_for_each(|(index, style)| {
            self.append_style(&css[style.text.clone()], maps.get(index), media_of(&style)?)
        })
    }

    fn append_style(
        &mut self,
        css: &str,
        map: Option<&SourceMap>,
        media: Option<String>,
    ) -> Result<(), MustStayInline> {
        let mut segments = Vec::new();
        if let Some(map) = map.filter(|map| !map.segments.is_empty()) {
            let (skipped, file) =
                (css.len() - css.trim_start_matches(BOM).len(), self.map.files.len());
            segments.extend(map.segments.iter().map(|one| Segment {
                at: skipped + one.at,
                file,
                ..*one
            }));
            self.map.files.extend_from_slice(&map.files);
        }

        let start = self.css.len();
        if let Some(media) = &media {
            self.css.push_str("@media ");
            Compactor::new(media, &[], self).media_queries()?;
            self.css.push('{');
        }
        let body = self.css.len();
        Compactor::new(css, &segments, self).rules(media.is_some())?;
        if self.css.len() == body {
            self.truncate(start);
        } else {
            self.css.push_str(if media.is_some() { "}\n" } else { "\n" });
        }
        Ok(())
    }

    /// With a layer, every source starts with the same `@layer a, b;`. The last rule is at `start`.
    fn drop_repeated_statement(&mut self, start: usize) {
        let rule = &self.css[start..];
        if *rule == self.css[self.statement.clone()] {
            self.truncate(start);
        } else if rule.starts_with("@layer ") && rule.ends_with(';') {
            self.statement = start..self.css.len();
        }
    }

    fn truncate(&mut self, length: usize) {
        if length < self.statement.end {
            self.statement = 0..0;
        }
        self.css.truncate(length);
        while self.map.segments.pop_if(|segment| segment.at >= length).is_some() {}
    }
}

/// The condition under which a `<style>` applies, if a rule can say it.
fn media_of(style: &Tag<'_>) -> Result<Option<String>, MustStayInline> {
    let value = |name| {
        let value = unescape(style.attribute(name)?.value);
        Some(String::from_utf8_lossy(&value).into_owned()).filter(|value| !value.is_empty())
    };
    // A title puts it in a set of styles that can be switched off.
    let is_css = value("type").is_none_or(|kind| kind.eq_ignore_ascii_case("text/css"));
    if !is_css || value("title").is_some() {
        return Err(MustStayInline);
    }
    Ok(value("media").filter(|media| !["", "all"].contains(&media.trim_ascii())))
}
