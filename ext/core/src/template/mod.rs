//! Reads an ERB template: its `<style scoped>`, the classes that it names and what it renders.
//! Once the CSS is compiled, the same reading gives the rewritten ERB.

mod class_attributes;
mod edits;
pub(crate) mod erb;
mod names;
pub(crate) mod nest;
mod rewrite;
mod roots;
pub(crate) mod ruby;
mod style_elements;
mod words;

use std::ops::Range;

pub use names::Names;
pub use rewrite::Target;
pub use ruby::Renders;
pub use style_elements::{Css, is_scoped};
pub(crate) use words::JOINERS;
pub use words::Word;

use crate::compile::Scoping;
use crate::error::{Error, ErrorKind};
use crate::html::{self, Element, Tags, outline};
use crate::limits::MAX_SOURCE_BYTES;
use class_attributes::{class_attributes, whole_value};
use erb::{Erb, between};
use nest::Nest;
use ruby::{Fault, Ruby};
use words::Part;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Format {
    #[default]
    Html,
    /// Must stay well-formed XML.
    Svg,
}

#[derive(Debug, Clone, Copy, Default)]
pub struct Options<'a> {
    /// The scoping for a `<style scoped>` whose attribute names no kind.
    pub scoping: Scoping,
    pub format: Format,
    pub locals: &'a [String],
    /// The parameters of `<%# locals: (…) %>`, where the host has taken that comment out.
    pub strict_locals: Option<&'a str>,
    /// Also gather what only the check needs.
    pub hints: bool,
}

pub struct Template {
    /// `None` without a `<style scoped>`.
    pub css: Option<Css>,
    pub scoping: Scoping,
    /// Whether the template has the `<body>`.
    pub is_document: bool,
    format: Format,
    pub(crate) erb: Erb,
    pub(crate) ruby: Ruby,
    pub(crate) style_spans: Vec<Range<usize>>,
    class_values: Vec<Range<usize>>,
    /// Where the CSS must go, if it cannot follow the template's output.
    print_at: Option<usize>,
}

impl Template {
    /// Only a template with `<style scoped>` is ever refused.
    pub fn read(source: String, options: &Options<'_>) -> Result<Self, Box<Error>> {
        let mut erb = Erb::new(source);
        if erb.source.len() > MAX_SOURCE_BYTES {
            if Tags::new(erb.html.as_bytes()).any(|tag| style_elements::is_scoped(&tag)) {
                return Err(ErrorKind::SourceTooLarge.at(0));
            }
            erb = Erb::new(String::new());
        }
        let elements = outline(erb.html.as_bytes());
        let class_values = class_values(&erb, &elements);
        let ruby = Ruby::read(&erb, &Nest::of_starts(&class_values), options);

        // A style in the block of the `scoped_css` helper is left to the helper, as in the original
        // gem.
        let helper_calls = Nest::of_starts(&ruby.helper_calls);
        let mut styles = Vec::from_iter(elements.iter().map(|element| &element.tag));
        styles.retain(|tag| style_elements::is_scoped(tag) && !helper_calls.covers(tag.span.start));
        if let (Some(Fault::TooDeep { offset }), false) = (&ruby.fault, styles.is_empty()) {
            return Err(ErrorKind::RubyNestedTooDeep.at(*offset));
        }
        let svgs = Vec::from_iter(contents(&elements, "svg"));
        let (in_svg, mut css) = (Nest::of_starts(&svgs), Css::default());
        for style in &styles {
            css.add(&erb, style, in_svg.covers(style.span.start), options.format)?;
        }

        let body_end = contents(&elements, "body").last().map(|content| content.end);
        let svg_end = svgs.iter().map(|content| content.end).max();
        Ok(Self {
            css: (!styles.is_empty()).then_some(css),
            scoping: style_elements::scoping(&styles, options.scoping)?,
            is_document: body_end.is_some(),
            format: options.format,
            style_spans: styles.iter().map(|style| style.span.start..style.end).collect(),
            print_at: if options.format == Format::Svg { svg_end } else { body_end },
            class_values,
            ruby,
            erb,
        })
    }

    pub fn source(&self) -> &str {
        &self.erb.source
    }

    /// Where and why its Ruby does not parse. What the Ruby names is then unknown.
    pub fn syntax_error(&self) -> Option<(usize, &str)> {
        match &self.ruby.fault {
            Some(Fault::Syntax { offset, message }) => Some((*offset, message)),
            _ => None,
        }
    }

    /// The words of its `class` attributes.
    pub fn written_classes(&self) -> Vec<Word> {
        self.words_in(&self.class_values)
    }

    /// The words of these attribute values.
    pub(crate) fn words_in(&self, values: &[Range<usize>]) -> Vec<Word> {
        let mut found = Vec::new();
        for value in values {
            let tags = self.erb.tags_in(value);
            let texts = between(value.clone(), tags.iter().map(|tag| tag.span.clone()));
            let mut parts = Vec::new();
            for (index, text) in texts.enumerate() {
                let text = html::unescape(self.erb.source.get(text).unwrap_or_default().as_bytes());
                parts.push(Part::Text(String::from_utf8_lossy(&text).into_owned()));
                parts.extend(tags.get(index).map(|tag| self.part(tag)));
            }
            words::join(parts, &mut found);
        }
        found
    }

    /// The words that its Ruby gives under `class:`, `classes:`, `label_class:` and their like.
    pub fn passed_classes(&self) -> impl Iterator<Item = &Word> {
        self.ruby.passed.iter().flat_map(|passed| &passed.words)
    }

    /// The template as plain ERB, with every line in its place.
    pub fn rewrite(&self, target: &Target) -> String {
        rewrite::Rewrite::run(self, target)
    }

    fn part(&self, tag: &erb::Tag) -> Part {
        let printed = &self.ruby.printed;
        match printed.binary_search_by_key(&tag.code.start, |(start, _)| *start) {
            Ok(index) => Part::Value(printed[index].1.clone()),
            Err(_) if tag.prints() => Part::Value(vec![Word::ANY]),
            Err(_) => Part::Branch,
        }
    }
}

fn class_values(erb: &Erb, elements: &[Element<'_>]) -> Vec<Range<usize>> {
    let mut values: Vec<Range<usize>> = Vec::new();
    for attribute in class_attributes(elements) {
        if values.last().is_none_or(|last| last.end <= attribute.value_start) {
            values.push(whole_value(erb, &attribute));
        }
    }
    values
}

/// What is inside each element of this name that has an end tag.
fn contents(elements: &[Element<'_>], name: &str) -> impl Iterator<Item = Range<usize>> {
    let named = elements.iter().filter(move |element| element.tag.is(name));
    named.filter_map(|element| Some(element.tag.span.end..element.content_end?))
}
