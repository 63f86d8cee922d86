//! The calls that matter to scoping.

use ruby_prism::{CallNode, Node};

use super::walk::Walk;
use super::{Concat, Ruby, hints, values};

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum Render {
    /// A partial, layout or template, by the name that is written.
    Partial(String),
    /// A constant, as it is written.
    Component(String),
    /// A record, or anything else that only rendering would show.
    Computed,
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
                    self.found.note_render_options(call);
                }
                Some(target) => self.found.renders.push(render(&target)),
                None => {}
            },
            _ => {}
        }
    }
}

impl Ruby {
    /// Other calls than `render` take these keys, such as `turbo_stream.append`.
    pub(super) fn note_render_option(&mut self, key: &str, value: &Node<'_>) {
        if matches!(key, "partial" | "spacer_template" | "renderable") {
            self.renders.push(render(value));
        }
    }

    fn note_render_options(&mut self, call: &CallNode<'_>) {
        let hashes = values::arguments(call).filter_map(|argument| argument.as_keyword_hash_node());
        for element in hashes.flat_map(|hash| hash.elements().iter()) {
            let Some(pair) = element.as_assoc_node() else {
                self.renders.push(Render::Computed);
                continue;
            };
            if matches!(values::text(&pair.key()).as_deref(), Some("layout" | "template")) {
                self.renders.push(render(&pair.value()));
            }
        }
    }
}

fn render(target: &Node<'_>) -> Render {
    match values::text(target) {
        Some(name) => Render::Partial(name),
        None => component(target).map_or(Render::Computed, Render::Component),
    }
}

/// The constant in `Card.new(…).with_content(…)` or `Card.with_collection(…)`.
fn component(target: &Node<'_>) -> Option<String> {
    if let Some(parentheses) = target.as_parentheses_node() {
        return component(&parentheses.body()?.as_statements_node()?.body().last()?);
    }
    let call = target.as_call_node()?;
    let receiver = call.receiver()?;
    if !matches!(receiver, Node::ConstantReadNode { .. } | Node::ConstantPathNode { .. }) {
        return component(&receiver);
    }
    let name = String::from_utf8_lossy(receiver.location().as_slice());
    matches!(call.name().as_slice(), b"new" | b"with_collection").then(|| name.into_owned())
}

fn is_value(argument: &Node<'_>) -> bool {
    !matches!(
        argument,
        Node::SplatNode { .. }
            | Node::KeywordHashNode { .. }
            | Node::ForwardingArgumentsNode { .. }
    )
}
