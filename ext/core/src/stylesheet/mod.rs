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

/// CSS as far as it has been written: one source's, or the whole file's.
#[derive(Default)]
struct File {
    css: String,
    map: SourceMap,
    /// Whether some of the source was left out: a rule that is for a whole page, or all of it.
    lacks_a_rule: bool,
    /// Where each `@layer a, b;` that holds under no condition is.
    statements: Vec<Range<usize>>,
}

/// One source without comments or indentation. Making it is most of the work of building the file, so
/// a caller that builds the file again keeps the parts of the sources that have not changed.
pub struct Part(File);

impl Part {
    pub fn of<'a>(source: impl Into<Source<'a>>) -> Self {
        let mut file = File::default();
        match file.append(source.into()) {
            Ok(()) => Self(file),
            Err(MustStayInline) => Self(File { lacks_a_rule: true, ..File::default() }),
        }
    }
}

/// Joins `sources` without comments or indentation. If they have source maps, the file ends in one
/// for all of them.
pub fn stylesheet<'a>(sources: impl IntoIterator<Item = impl Into<Source<'a>>>) -> Stylesheet {
    join(&Vec::from_iter(sources.into_iter().map(Part::of)))
}

/// Like [`stylesheet`], for sources that have already been made into parts.
pub fn join<'a>(parts: impl IntoIterator<Item = &'a Part>) -> Stylesheet {
    let (mut file, mut inline, mut statement) = (File::default(), Vec::new(), "");
    for (index, Part(part)) in parts.into_iter().enumerate() {
        let text = |range: &Range<usize>| part.css.get(range.clone()).unwrap_or_default();
        let repeated = part.statements.first().filter(|it| text(it) == statement);
        file.append_part(part, repeated.cloned().unwrap_or_default());
        statement = part.statements.last().map_or(statement, text);
        inline.extend(part.lacks_a_rule.then_some(index));
    }
    // Inline CSS has the page's encoding, but a server may name no encoding for a file.
    if !file.css.is_ascii() {
        file.css.insert_str(0, CHARSET);
        file.map.segments.iter_mut().for_each(|segment| segment.at += CHARSET.len());
    }
    let map = file.map.comment(&file.css);
    Stylesheet { css: file.css + &map, inline }
}

impl File {
    /// All of `part` but the bytes in `cut`.
    fn append_part(&mut self, part: &Self, cut: Range<usize>) {
        let kept =
            [part.css.get(..cut.start), part.css.get(cut.end..)].map(Option::unwrap_or_default);
        if kept.iter().all(|css| css.trim_ascii().is_empty()) {
            return;
        }
        let (start, files) = (self.css.len(), self.map.files.len());
        self.css.extend(kept);
        self.map.files.extend_from_slice(&part.map.files);
        let segments = part.map.segments.iter().filter(|it| !cut.contains(&it.at));
        self.map.segments.extend(segments.map(|it| Segment {
            at: start + it.at - if it.at < cut.end { 0 } else { cut.len() },
            file: files + it.file,
            ..*it
        }));
    }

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
        if self.statements.last().is_some_and(|last| self.css.get(last.clone()) == Some(rule)) {
            self.truncate(start);
        } else if rule.starts_with("@layer ") && rule.ends_with(';') {
            self.statements.push(start..self.css.len());
        }
    }

    fn truncate(&mut self, length: usize) {
        while self.statements.pop_if(|statement| statement.end > length).is_some() {}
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
    // A `title` puts the style in a set of styles that can be switched off.
    let is_css = value("type").is_none_or(|kind| kind.eq_ignore_ascii_case("text/css"));
    if !is_css || value("title").is_some() {
        return Err(MustStayInline);
    }
    Ok(value("media").filter(|media| !["", "all"].contains(&media.trim_ascii())))
}
