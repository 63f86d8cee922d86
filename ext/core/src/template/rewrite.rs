//! Turns a template with `<style scoped>` into plain ERB, line for line.

use super::edits::{Edits, literal};
use super::nest::Nest;
use super::ruby::ClassValue;
use super::{Names, Template};
use crate::html::outline;

/// What the rewrite needs to know of the template's compiled sheet. Attribute scoping has no
/// names to change and no root attribute.
#[derive(Default)]
pub struct Target {
    pub names: Names,
    pub root_attribute: Option<String>,
    /// The local through which the template reaches its `TemplateStyles`.
    pub local: String,
    /// Ruby that finds the `TemplateStyles` inside a `def`, which does not see that local.
    pub look_up: String,
    /// The host has stripped the template's end, so blanks before a last `<style>` go too.
    pub is_stripped: bool,
}

pub struct Rewrite<'a> {
    pub template: &'a Template,
    pub names: &'a Names,
    pub edits: Edits,
    target: &'a Target,
    definitions: Nest<usize>,
}

impl<'a> Rewrite<'a> {
    pub fn run(template: &'a Template, target: &'a Target) -> String {
        let definitions = Nest::of_starts(&template.ruby.definitions);
        let mut rewrite =
            Self { template, names: &target.names, edits: Edits::default(), target, definitions };
        let renames = !target.names.classes.is_empty();
        if renames || target.root_attribute.is_some() {
            let elements = outline(template.erb.html.as_bytes());
            if let Some(attribute) = &target.root_attribute {
                rewrite.add_root_attribute(&elements, attribute);
            }
            if renames {
                rewrite.rename_attributes(&elements);
                rewrite.rename_keywords();
            }
        }
        rewrite.replace_styles_calls();
        rewrite.remove_style_elements();
        rewrite.escape_unclosed_tags();
        if let Some(offset) = template.print_at {
            let print = format!("<%= _scoped_css_print({}) %>", rewrite.template_styles(offset));
            rewrite.edits.insert(offset, print);
        }
        rewrite.edits.apply(&template.erb.source)
    }

    /// Ruby for the `TemplateStyles` at this place.
    pub fn template_styles(&self, offset: usize) -> &'a str {
        if self.definitions.covers(offset) { &self.target.look_up } else { &self.target.local }
    }

    /// Each `<style>` is replaced by code with as many lines. Herb would drop the lines of a
    /// comment.
    fn remove_style_elements(&mut self) {
        let source = &self.template.erb.source;
        let mut end = if self.target.is_stripped { source.len() } else { usize::MAX };
        for mut span in self.template.style_spans.iter().rev().cloned() {
            if span.end == end {
                span.start = source[..span.start].trim_ascii_end().len();
                end = span.start;
            }
            let lines = source[span.clone()].matches('\n').count();
            self.edits.replace(span, format!("<% ;{}; %>", "\n".repeat(lines)));
        }
    }

    /// A `<%` that nothing closes is text, until a tag of ours comes after it.
    fn escape_unclosed_tags(&mut self) {
        let erb = &self.template.erb;
        let start = erb.tags.last().map_or(0, |tag| tag.span.end);
        for (offset, opening) in erb.source[start..].match_indices("<%") {
            let span = start + offset..start + offset + opening.len();
            self.edits.replace(span, format!("<%== {} %>", literal(opening)));
        }
    }

    fn rename_keywords(&mut self) {
        for value in &self.template.ruby.class_values {
            match value {
                ClassValue::Literal { span, text } => {
                    let renamed = self.names.text(text);
                    if renamed != *text {
                        self.edits.replace(span.clone(), literal(&renamed));
                    }
                }
                ClassValue::Expression(span) => {
                    let call = format!("{}.classes((", self.template_styles(span.start));
                    self.edits.wrap(span.clone(), call, "))");
                }
                ClassValue::Local(key) => {
                    let styles = self.template_styles(key.start);
                    let pair =
                        format!("class: {styles}.classes(binding.local_variable_get(:class))");
                    self.edits.replace(key.clone(), pair);
                }
            }
        }
    }

    /// A local named `styles` would hide a component's or a helper's own `styles` method.
    fn replace_styles_calls(&mut self) {
        for span in &self.template.ruby.styles_calls {
            let is_key = self.template.erb.source[span.clone()].ends_with(':');
            let key = if is_key { "styles: " } else { "" };
            let call = format!("{key}{}.styles_in(self)", self.template_styles(span.start));
            self.edits.replace(span.clone(), call);
        }
    }
}
