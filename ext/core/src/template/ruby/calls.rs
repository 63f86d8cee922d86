//! The calls that matter to scoping.

use ruby_prism::{CallNode, Node};

use super::walk::Walk;
use super::{Concat, hints, values};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Renders {
    /// Partials, layouts and templates, by the names that are written.
    pub partials: Vec<String>,
    /// Constants, as they are written.
    pub components: Vec<String>,
    /// Some target is a record, or anything else that only rendering would show.
    pub computed: bool,
}

impl Walk<'_> {
    pub fn call(&mut self, call: &CallNode<'_>) {
        let span = || self.span(&call.location());
        let has_block = call.block().is_some_and(|block| block.as_block_node().is_some());
        let first = call.arguments().and_then(|arguments| arguments.arguments().first());
        match call.name().as_slice() {
            b"styles" if call.is_variable_call() => self.found.styles_calls.extend(span()),
            b"scoped_css" if has_block => self.found.helper_calls.extend(span()),
            b"content_for" | b"provide" | b"capture" | b"turbo_frame_tag" if has_block => {
                self.found.sent_elsewhere.extend(span());
            }
            name @ (b"concat" | b"safe_concat") if call.receiver().is_none() => {
                let argument =
                    first.filter(is_value).and_then(|value| self.span(&value.location()));
                let is_raw = name == b"safe_concat";
                self.found.concats.extend(argument.map(|argument| Concat { argument, is_raw }));
            }
            b"style" | b"content_tag" if hints::asks_for_scoped_style(call) => {
                let start = span().map(|span| span.start);
                self.hint(|hints| hints.scoped_style_calls.extend(start));
            }
            b"render" => match first {
                Some(Node::KeywordHashNode { .. } | Node::HashNode { .. }) => {
                    self.found.renders.add_options(call);
                }
                Some(target) => self.found.renders.add(&target),
                None => {}
            },
            _ => {}
        }
    }
}

impl Renders {
    /// Other calls than `render` take these keys, such as `turbo_stream.append`.
    pub(super) fn add_option(&mut self, key: &str, value: &Node<'_>) {
        if matches!(key, "partial" | "spacer_template" | "renderable") {
            self.add(value);
        }
    }

    fn add_options(&mut self, call: &CallNode<'_>) {
        let hashes = values::arguments(call).filter_map(|argument| argument.as_keyword_hash_node());
        for element in hashes.flat_map(|hash| hash.elements().iter()) {
            let Some(pair) = element.as_assoc_node() else {
                self.computed = true;
                continue;
            };
            if matches!(values::text(&pair.key()).as_deref(), Some("layout" | "template")) {
                self.add(&pair.value());
            }
        }
    }

    fn add(&mut self, target: &Node<'_>) {
        match (values::text(target), component(target)) {
            (Some(name), _) => self.partials.push(name),
            (_, Some(constant)) => self.components.push(constant),
            _ => self.computed = true,
        }
    }
}

/// The constant in `Card.new(…).with_content(…)`, in `Card.with_collection(…)` or in a bare `Card`,
/// which Phlex can render. A constant such as `ROW` is no class, and may hold any name.
fn component(target: &Node<'_>) -> Option<String> {
    if let Some(parentheses) = target.as_parentheses_node() {
        return component(&parentheses.body()?.as_statements_node()?.body().last()?);
    }
    let Some(call) = target.as_call_node() else {
        return values::constant(target).filter(|name| name.ends_with(char::is_lowercase));
    };
    let receiver = call.receiver()?;
    match values::constant(&receiver) {
        None => component(&receiver),
        name => name.filter(|_| matches!(call.name().as_slice(), b"new" | b"with_collection")),
    }
}

fn is_value(argument: &Node<'_>) -> bool {
    !matches!(
        argument,
        Node::SplatNode { .. }
            | Node::KeywordHashNode { .. }
            | Node::ForwardingArgumentsNode { .. }
    )
}
