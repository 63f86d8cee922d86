//! The Ruby that Rails will compile from a template, less its text.

use std::ops::Range;

use crate::template::Options;
use crate::template::erb::{Erb, Kind, Tag};

/// Stands for a stretch of text. A literal would make the parser collect a warning for each.
const PLACEHOLDER: &str = "_!;";

pub struct Program {
    pub text: String,
    /// Where each tag's code starts here, and its place in the template.
    code: Vec<(usize, Range<usize>)>,
    /// Where each placeholder starts here, and the index of the tag that its text comes before.
    placeholders: Vec<(usize, usize)>,
}

impl Program {
    pub fn new(erb: &Erb, options: &Options<'_>) -> Self {
        let text = format!("def _({}\n)\n", parameters(erb, options));
        let mut program = Self { text, code: Vec::new(), placeholders: Vec::new() };
        for (index, tag) in erb.tags.iter().enumerate() {
            if has_text_before(erb, index) {
                program.add_placeholder(index);
            }
            match tag.kind {
                Kind::Comment | Kind::Literal => {}
                Kind::Code if erb.is_trimmed(tag) => program.add_code(erb, tag, "", "\n"),
                Kind::Code => program.add_code(erb, tag, "", "\n;"),
                _ if tag.opens_block => program.add_code(erb, tag, "@_._= ", "\n"),
                _ => program.add_code(erb, tag, "@_._=(", "\n);"),
            }
        }
        program.add_placeholder(erb.tags.len());
        program.text.push_str("\nend");
        program
    }

    pub fn of_file(source: &str) -> Self {
        Self { text: source.to_owned(), code: vec![(0, 0..source.len())], placeholders: Vec::new() }
    }

    /// How many stretches of text the template has, before, between and after its tags.
    pub fn texts(&self) -> usize {
        self.placeholders.last().map_or(0, |(_, index)| index + 1)
    }

    /// Where an offset in or at the end of a tag's code is in the template.
    pub fn in_template(&self, offset: usize) -> Option<usize> {
        let index = self.code.partition_point(|(start, _)| *start <= offset).checked_sub(1)?;
        let (start, code) = &self.code[index];
        Some(code.start + offset - start).filter(|&offset| offset <= code.end)
    }

    /// The last place in the template that is not after `offset`.
    pub fn near_in_template(&self, offset: usize) -> usize {
        let before = &self.code[..self.code.partition_point(|(start, _)| *start <= offset)];
        before.last().map_or(0, |(start, code)| code.end.min(code.start + offset - start))
    }

    /// The index of the tag that comes after the text whose placeholder starts here.
    pub fn placeholder_at(&self, offset: usize) -> Option<usize> {
        let index = self.placeholders.binary_search_by_key(&offset, |(start, _)| *start).ok()?;
        Some(self.placeholders[index].1)
    }

    fn add_placeholder(&mut self, tag_index: usize) {
        self.placeholders.push((self.text.len(), tag_index));
        self.text.push_str(PLACEHOLDER);
    }

    fn add_code(&mut self, erb: &Erb, tag: &Tag, before: &str, after: &str) {
        self.text.push_str(before);
        self.code.push((self.text.len(), tag.code.clone()));
        self.text.extend([&erb.source[tag.code.clone()], after]);
    }
}

/// Blank text is left out where a statement could not stand.
fn has_text_before(erb: &Erb, index: usize) -> bool {
    let (tag, previous) = (&erb.tags[index], index.checked_sub(1).map(|index| &erb.tags[index]));
    let text = &erb.source[previous.map_or(0, |tag| tag.span.end)..tag.span.start];
    let first_word =
        || erb.source[tag.code.clone()].trim_ascii_start().split(|c| !in_name(c)).next();
    let is_trimmed = || erb.is_trimmed(tag) && previous.is_none_or(|tag| erb.is_trimmed(tag));
    !text.trim_ascii().is_empty()
        || !(text.is_empty() || is_trimmed() || matches!(first_word(), Some("when" | "in")))
}

/// Which names are locals decides how `a /2` reads, and whether `styles` is a call.
fn parameters(erb: &Erb, options: &Options<'_>) -> String {
    if let Some(signature) = options.strict_locals.or_else(|| strict_locals(erb)) {
        return signature.to_owned();
    }
    let is_local = |name: &&String| {
        name.starts_with(|char: char| !char.is_uppercase() && !char.is_ascii_digit())
            && name.chars().all(in_name)
            // Rails makes no local of a reserved word, and Ruby reserves `_1` to `_9`.
            && !matches!(name.as_bytes(), b"class" | [b'_', b'1'..=b'9'])
    };
    let mut names = Vec::from_iter(options.locals.iter().filter(is_local));
    names.sort();
    names.dedup();
    format!("*,{}**,&", String::from_iter(names.iter().flat_map(|name| [name.as_str(), ":,"])))
}

/// What stands in the parentheses of `<%# locals: (…) %>`.
fn strict_locals(erb: &Erb) -> Option<&str> {
    erb.tags.iter().filter(|tag| tag.kind == Kind::Comment).find_map(|tag| {
        let comment = erb.source[tag.code.clone()].trim_ascii();
        comment.strip_prefix("locals:")?.trim_ascii_start().strip_prefix('(')?.strip_suffix(')')
    })
}

fn in_name(char: char) -> bool {
    char == '_' || char.is_ascii_alphanumeric() || !char.is_ascii()
}
