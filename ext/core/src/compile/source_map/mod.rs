//! Tells a browser's inspector which template and line each rule came from: <https://tc39.es/ecma426/>

mod mappings;
mod positions;

use std::fmt::Write;
use std::ops::Range;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

pub use mappings::Segment;
use positions::positions;

use crate::source::css_ranges;
use crate::splice::Splice;

const COMMENT_START: &str = "/*# sourceMappingURL=data:application/json;base64,";
const COMMENT_END: &str = " */";
/// The second field lets a reader tell our maps from one that an author's own tools left in the CSS.
const SOURCES: &str = r#"{"version":3,"x_scoped_css":1,"sources":["#;
const CONTENTS: &str = r#"],"sourcesContent":["#;
const MAPPINGS: &str = r#"],"names":[],"mappings":""#;

/// The file that a source was taken from.
#[derive(Debug, Clone, Copy)]
pub struct OriginalFile<'a> {
    /// What the inspector calls it.
    pub name: &'a str,
    pub text: &'a str,
    /// Where each stretch of the source starts, and where it is in `text`. In order.
    pub stretches: &'a [(usize, usize)],
}

/// A map whose segments give byte offsets in the CSS, which can be moved as the CSS is.
#[derive(Debug, Default)]
pub struct SourceMap {
    /// Each file's name and text, as JSON.
    pub files: Vec<(String, String)>,
    pub segments: Vec<Segment<usize>>,
}

/// Where a rule or a declaration starts, after scoping and before.
pub struct ItemOffsets {
    pub scoped: usize,
    pub source: usize,
}

/// A scoped source and its maps, which the stylesheet joins with those of other sources.
#[derive(Debug)]
pub struct MappedCss {
    pub(crate) css: String,
    /// One map for each `<style>`. Offsets count from the start of its text, past any byte-order
    /// mark.
    pub(crate) maps: Vec<SourceMap>,
}

impl MappedCss {
    /// With each map in a comment at the end of its `<style>`, where a browser looks for it.
    pub(super) fn with_comments(&self) -> String {
        let mut result = Splice::of_str(&self.css, 0..self.css.len(), 0);
        for (range, map) in css_ranges(&self.css).into_iter().zip(&self.maps) {
            result.cut(range.end..range.end).push_str(&map.comment(&self.css[range]));
        }
        result.finish()
    }
}

impl OriginalFile<'_> {
    /// `scoped` is what became of `source`, and `items` are in order.
    pub(super) fn map(&self, source: &str, scoped: String, items: &[ItemOffsets]) -> MappedCss {
        let styles = Vec::from_iter(css_ranges(source).into_iter().zip(css_ranges(&scoped)));
        let starts = styles.iter().map(|(written, _)| written.start);
        let wanted =
            items.iter().map(|item| item.source).chain(starts).map(|at| self.offset_of(at));
        let found = positions(self.text, &Vec::from_iter(wanted));
        let (of_items, of_styles) = found.split_at(items.len());
        let maps = styles.into_iter().zip(of_styles).map(|((written, css), &start)| {
            let [first, end] =
                [css.start, css.end].map(|at| items.partition_point(|it| it.scoped < at));
            let segments = (first..end).map(|index| Segment {
                at: items[index].scoped - css.start,
                file: 0,
                written: of_items[index],
            });
            SourceMap {
                files: vec![(json(self.name), self.excerpt(written, start))],
                segments: segments.collect(),
            }
        });
        MappedCss { maps: maps.collect(), css: scoped }
    }

    fn offset_of(&self, offset: usize) -> usize {
        let before = &self.stretches[..self.stretches.partition_point(|(at, _)| *at <= offset)];
        before.last().map_or(0, |(start, in_text)| in_text.saturating_add(offset - start))
    }

    /// The CSS in its place in an otherwise blank file, as JSON. The template's code stays out of
    /// the page, and an edit to its markup seldom changes the map.
    fn excerpt(&self, written: Range<usize>, (line, column): (usize, usize)) -> String {
        let css = self.text.get(self.offset_of(written.start)..self.offset_of(written.end));
        json(&["\n".repeat(line), " ".repeat(column), css.unwrap_or_default().into()].concat())
    }
}

impl SourceMap {
    /// The comment to put after `css`. It is empty if there is nothing to map.
    pub fn comment(&self, css: &str) -> String {
        if self.segments.is_empty() {
            return String::new();
        }
        let places = positions(css, &Vec::from_iter(self.segments.iter().map(|one| one.at)));
        let mappings =
            mappings::encode(self.segments.iter().zip(places).map(|(one, at)| one.moved(at)));
        let (names, texts): (Vec<_>, Vec<_>) =
            self.files.iter().map(|(name, text)| (name.as_str(), text.as_str())).unzip();
        let json =
            [SOURCES, &names.join(","), CONTENTS, &texts.join(","), MAPPINGS, &mappings, "\"}"];
        [COMMENT_START, &STANDARD.encode(json.concat()), COMMENT_END].concat()
    }
}

fn json(text: &str) -> String {
    let mut string = String::from('"');
    for c in text.chars() {
        match c {
            '\n' => string.push_str("\\n"),
            ' '..='~' if c != '"' && c != '\\' => string.push(c),
            // All ASCII, since a `data:` address names no encoding.
            _ => c
                .encode_utf16(&mut [0; 2])
                .iter()
                .for_each(|unit| _ = write!(string, "\\u{unit:04x}")),
        }
    }
    string + "\""
}
