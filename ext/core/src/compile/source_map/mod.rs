//! Tells a browser's inspector which template and line each rule came from: <https://tc39.es/ecma426/>

mod mappings;
mod positions;

use std::fmt::Write;
use std::ops::Range;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

pub use mappings::Segment;
use positions::{offsets, positions};

use crate::source::css_ranges;

const COMMENT_START: &str = "/*# sourceMappingURL=data:application/json;base64,";
const COMMENT_END: &str = " */";
/// The second field tells our maps from one that an author's own tools left in the CSS.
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
#[derive(Default)]
pub struct SourceMap {
    /// Each file's name and text, as JSON.
    pub files: Vec<(String, String)>,
    pub segments: Vec<Segment<usize>>,
}

impl OriginalFile<'_> {
    /// `scoped` with a map at the end of each `<style>`. A mark is an offset in it, and the offset
    /// in `source` that it came from.
    pub fn map(&self, source: &str, scoped: &str, marks: &[(usize, usize)]) -> String {
        let styles = Vec::from_iter(css_ranges(source).into_iter().zip(css_ranges(scoped)));
        let starts = styles.iter().map(|(written, _)| written.start);
        let wanted = marks.iter().map(|mark| mark.1).chain(starts).map(|at| self.offset_of(at));
        let places = positions(self.text, &Vec::from_iter(wanted));
        let (mut mapped, mut copied) = (String::new(), 0);
        for (index, (written, css)) in styles.into_iter().enumerate() {
            let [first, end] = [css.start, css.end].map(|at| marks.partition_point(|m| m.0 < at));
            let segments = (first..end).map(|mark| Segment {
                at: marks[mark].0 - css.start,
                file: 0,
                written: places[mark],
            });
            let map = SourceMap {
                files: vec![(json(self.name), self.excerpt(written, places[marks.len() + index]))],
                segments: segments.collect(),
            };
            mapped.extend([&scoped[copied..css.end], &map.comment(&scoped[css.clone()])]);
            copied = css.end;
        }
        mapped + &scoped[copied..]
    }

    fn offset_of(&self, offset: usize) -> usize {
        let before = &self.stretches[..self.stretches.partition_point(|(at, _)| *at <= offset)];
        before.last().map_or(0, |(start, origin)| origin.saturating_add(offset - start))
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
        let (names, texts): (Vec<_>, Vec<_>) = self.files.iter().cloned().unzip();
        let json =
            [SOURCES, &names.join(","), CONTENTS, &texts.join(","), MAPPINGS, &mappings, "\"}"];
        [COMMENT_START, &STANDARD.encode(json.concat()), COMMENT_END].concat()
    }

    /// The CSS of one `<style>` and its map, if it ends in one of ours.
    pub fn split_off(text: &str) -> Option<(&str, Self)> {
        let (css, data) = text.strip_suffix(COMMENT_END)?.rsplit_once(COMMENT_START)?;
        let json = String::from_utf8(STANDARD.decode(data).ok()?).ok()?;
        let (name, rest) = json.strip_prefix(SOURCES)?.split_once(CONTENTS)?;
        let (content, rest) = rest.split_once(MAPPINGS)?;
        let segments = mappings::decode(rest.strip_suffix("\"}")?)?;
        let offsets = offsets(css, segments.iter().map(|one| one.at));
        let segments = segments.iter().zip(offsets).map(|(one, at)| one.moved(at)).collect();
        Some((css, Self { files: vec![(name.into(), content.into())], segments }))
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
