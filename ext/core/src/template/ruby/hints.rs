//! The ways in which Ruby may give an element a class without a key that says so.

use ruby_prism::{CallNode, Node, NodeList};

use super::Output;
use super::values::{self, arguments};
use crate::template::words::Word;

/// A call with one of these in its name is taken to print HTML from a library or a database.
const PRINTS_HTML: [&str; 8] =
    ["html", "markdown", "sanitize", "simple_form", "textil", "pagin", "pagy", "rich_text"];

#[derive(Default)]
pub struct Hints {
    /// The text of each string. Where code is joined to one, it ends or starts with [`Self::HOLE`].
    pub strings: Vec<String>,
    /// The symbols that are not keys of a hash.
    pub symbols: Vec<String>,
    /// What `class_names` and its like are given.
    pub listed: Vec<Word>,
    /// The keys that `styles` is asked for.
    pub looked_up: Vec<Word>,
    /// How many uses of `styles` those come from.
    pub look_ups: usize,
    /// The Ruby gives a tag attributes that were made elsewhere.
    pub forwards_attributes: bool,
    pub prints_html: bool,
    pub yields: bool,
    pub output: Output,
    /// Where a helper is asked for a `<style>` with a `scoped` attribute.
    pub scoped_style_calls: Vec<usize>,
    /// Each constant with its offset. `Ui::Card` is one constant, and `Ui` is not listed for it.
    pub constants: Vec<(u32, String)>,
    pub superclasses: Vec<String>,
}

impl Hints {
    pub const HOLE: char = '\0';

    pub(super) fn node(&mut self, node: &Node<'_>) {
        let start = node.location().start();
        if self.constants.last().is_none_or(|(last, _)| *last != start) {
            self.constants.extend(values::constant(node).map(|name| (start, name)));
        }
        let superclass = node.as_class_node().and_then(|class| class.superclass());
        self.superclasses.extend(superclass.as_ref().and_then(values::constant));
    }

    pub(super) fn leaf(&mut self, node: &Node<'_>) {
        let is_symbol = node.as_symbol_node().is_some();
        if is_symbol { &mut self.symbols } else { &mut self.strings }.extend(values::text(node));
    }

    pub(super) fn interpolation(&mut self, parts: &NodeList<'_>) {
        self.join(parts.iter());
    }

    pub(super) fn call(&mut self, call: &CallNode<'_>) {
        let name = String::from_utf8_lossy(call.name().as_slice());
        if let Some(key) = values::styles_key(call) {
            self.looked_up.extend(values::spellings(&key));
            self.look_ups += 1;
        }
        match &*name {
            "+" => self.join(call.receiver().into_iter().chain(arguments(call))),
            "class_names" | "token_list" | "splat_attributes" | "merge_attributes" => {
                self.listed.extend(arguments(call).flat_map(|argument| values::words(&argument)));
            }
            "raw" => self.prints_html |= arguments(call).any(|it| values::text(&it).is_none()),
            "html_safe" if call.receiver().is_some_and(|it| is_spelled_out(&it)) => {}
            _ => self.prints_html |= PRINTS_HTML.iter().any(|part| name.contains(part)),
        }
        self.forwards_attributes |= may_take_attributes(call, &name);
    }

    fn join<'pr>(&mut self, parts: impl Iterator<Item = Node<'pr>>) {
        let texts = parts.map(|part| values::text(&part).unwrap_or_else(|| Self::HOLE.into()));
        self.strings.push(texts.collect());
    }
}

/// A string, or an element that `tag` makes.
fn is_spelled_out(node: &Node<'_>) -> bool {
    let builder = node.as_call_node().and_then(|call| call.receiver());
    values::text(node).is_some() || builder.is_some_and(|it| it.location().as_slice() == b"tag")
}

/// `tag.div(**options)`, or `link_to(text, path, options)`.
fn may_take_attributes(call: &CallNode<'_>, name: &str) -> bool {
    let Some(last) = arguments(call).last() else { return false };
    if let Some(keywords) = last.as_keyword_hash_node() {
        return keywords.elements().iter().any(|element| element.as_assoc_splat_node().is_some());
    }
    let is_tag = call.receiver().is_some_and(|receiver| receiver.location().as_slice() == b"tag");
    let is_helper =
        is_tag || ["_tag", "_to", "_field", "_attributes"].iter().any(|end| name.ends_with(end));
    is_helper && values::text(&last).is_none() && last.as_hash_node().is_none()
}

/// Whether this is `tag.style(…, scoped: …)` or `content_tag(:style, …, scoped: …)`.
pub(super) fn asks_for_scoped_style(call: &CallNode<'_>) -> bool {
    let is_style = match call.name().as_slice() {
        b"style" => call.receiver().is_some_and(|it| it.location().as_slice().ends_with(b"tag")),
        b"content_tag" => {
            arguments(call).next().and_then(|it| values::text(&it)).as_deref() == Some("style")
        }
        _ => false,
    };
    let keywords = arguments(call).filter_map(|it| it.as_keyword_hash_node());
    let mut pairs =
        keywords.flat_map(|it| it.elements().iter()).filter_map(|it| it.as_assoc_node());
    is_style && pairs.any(|pair| values::text(&pair.key()).as_deref() == Some("scoped"))
}
