//! What Ruby says about the elements that it prints. Gathered only for the check.

use std::ops::Range;

use ruby_prism::{CallNode, DefNode, Node, YieldNode};

use super::program::Program;
use super::values::{self, arguments};
use crate::marking::names_classes;
use crate::template::words::Word;

/// The values of these keys are names of other things than classes.
const INERT_KEYS: [&str; 15] = [
    "method",
    "placeholder",
    "scope",
    "partial",
    "layout",
    "template",
    "as",
    "controller",
    "action",
    "target",
    "id",
    "for",
    "role",
    "title",
    "alt",
];

/// A value with one of these in its name is taken for a hash of attributes.
const OPTIONS: [&str; 7] = ["opt", "attr", "html", "assigns", "props", "args", "class"];

/// An instance variable whose name ends so may hold any element.
const HTML_ENDS: [&str; 5] = ["html", "svg", "markup", "content", "body"];

/// Methods that give back what their receiver or their block holds.
const PASS_THROUGH: [&str; 6] = ["+", "<<", "join", "map", "collect", "each"];

#[derive(Default)]
pub struct Output {
    /// The name of each method that is called.
    pub calls: Vec<String>,
    /// The names of the methods that are called with a first argument that is not a literal.
    pub computed_calls: Vec<String>,
    pub printed: Vec<PrintedCall>,
    /// What `tag` and `content_tag` are asked for.
    pub tags: Vec<Word>,
    pub ids: Vec<Word>,
    pub keys: Vec<String>,
    /// The words under `data: { open_class: … }` and its like, which scripts read.
    pub for_scripts: Vec<Word>,
    /// Literals that name a partial, a translation or the like, and so are not classes. Each is
    /// listed once for each such use.
    pub inert: Vec<Literal>,
    /// Each literal that is a call's own argument, with the call's name.
    pub arguments: Vec<(String, Literal)>,
    /// The Ruby gives a helper a hash of attributes that was made elsewhere.
    pub takes_attributes: bool,
    /// Where each `render` and `yield` starts.
    pub renders: Vec<usize>,
    /// The blocks that are given to `render`.
    pub lent_blocks: Vec<Range<usize>>,
    /// The blocks that a helper puts an element around.
    pub wrapped_blocks: Vec<Range<usize>>,
    pub methods: Vec<(String, Range<usize>)>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Literal {
    String(String),
    Symbol(String),
}

impl Literal {
    fn of(node: &Node<'_>) -> Option<Self> {
        let kind = if node.as_symbol_node().is_some() { Self::Symbol } else { Self::String };
        values::text(node).map(kind)
    }
}

/// A call whose result may be printed.
pub struct PrintedCall {
    pub name: String,
    pub offset: usize,
    pub receiver: Receiver,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Receiver {
    /// The view, or a form builder.
    View,
    /// A bare name, which may also be a local.
    ViewOrLocal,
    Object,
}

impl Output {
    pub(super) fn call(&mut self, call: &CallNode<'_>, program: &Program) {
        let name = String::from_utf8_lossy(call.name().as_slice()).into_owned();
        let first = arguments(call).next();
        let block = call.block().and_then(|block| block.as_block_node());
        let block_span = block.as_ref().and_then(|block| span(&block.as_node(), program));
        let is_element = is_on_tag(call)
            || ["_tag", "_to", "_with", "_for"].iter().any(|end| name.ends_with(end));
        match &*name {
            "send" | "public_send" if is_on_tag(call) => self.tags.push(Word::ANY),
            _ if is_on_tag(call) => self.tags.push(Word::Exact(name.replace('_', "-"))),
            "content_tag" | "tag" => self.tags.extend(first.iter().flat_map(values::words)),
            // Phlex's `body` element. With no block and no arguments, `body` is more likely a
            // reader.
            "body" if call.receiver().is_none() && !call.is_variable_call() => {
                self.tags.push(Word::Exact(name.clone()));
            }
            "render" => {
                self.renders.extend(span(&call.as_node(), program).map(|span| span.start));
                self.lent_blocks.extend(block_span.clone());
            }
            "t" | "translate" => {
                let key = first.as_ref().and_then(values::text);
                // A translation with such a key may hold any element.
                self.tags.extend(
                    key.as_ref().is_none_or(|key| key.ends_with("html")).then_some(Word::ANY),
                );
            }
            // `_=` is how the program prints an output tag.
            "_=" | "concat" | "safe_concat" => first.iter().for_each(|it| self.print(it, program)),
            _ if name.ends_with("_path") || name.ends_with("_url") => {
                self.inert.extend(parameters(call))
            }
            _ => {}
        }
        let is_on_styles = values::styles_key(call).is_some();
        let literals = arguments(call).filter_map(|it| Literal::of(&it)).filter(|_| !is_on_styles);
        let callee = if is_on_tag(call) { "tag" } else { &name };
        self.arguments.extend(literals.map(|literal| (callee.to_owned(), literal)));
        self.wrapped_blocks.extend(block_span.filter(|_| is_element && name != "content_for"));
        self.takes_attributes |= arguments(call).any(|it| is_attributes(&it)) && name != "_=";
        self.computed_calls
            .extend(first.as_ref().and_then(values::text).is_none().then(|| name.clone()));
        self.calls.push(name);
    }

    pub(super) fn yielding(&mut self, node: &YieldNode<'_>, program: &Program) {
        self.renders.extend(span(&node.as_node(), program).map(|span| span.start));
        let first = node.arguments().and_then(|all| all.arguments().first());
        self.inert.extend(
            first.filter(|it| it.as_symbol_node().is_some()).as_ref().and_then(Literal::of),
        );
    }

    pub(super) fn definition(&mut self, definition: &DefNode<'_>, program: &Program) {
        let name = String::from_utf8_lossy(definition.name().as_slice()).into_owned();
        self.methods.extend(span(&definition.as_node(), program).map(|span| (name, span)));
        definition.body().iter().for_each(|body| self.print(body, program));
    }

    /// `is_in_group` for a pair under `data:` or `aria:`.
    pub(super) fn pair(&mut self, key: &str, value: &Node<'_>, is_in_group: bool) {
        if key == "id" && !is_in_group {
            self.ids.extend(values::words(value));
        }
        if key == "as" {
            self.keys.extend(values::text(value));
        }
        let is_for_script = is_in_group || key.starts_with("data");
        if is_for_script && (names_classes(key.as_bytes()) || key.contains("transition")) {
            self.for_scripts.extend(values::words(value));
        } else if INERT_KEYS.contains(&key) || (is_in_group && !may_become_class(key)) {
            self.inert.extend(Literal::of(value));
        }
        self.keys.push(key.to_owned());
    }

    /// Notes the calls that the value of `node` may come from.
    fn print(&mut self, node: &Node<'_>, program: &Program) {
        if let Some(sources) = values::sources(node) {
            return sources.iter().for_each(|source| self.print(source, program));
        }
        if node.as_instance_variable_read_node().is_some() {
            let is_html =
                HTML_ENDS.iter().any(|end| node.location().as_slice().ends_with(end.as_bytes()));
            return self.tags.extend(is_html.then_some(Word::ANY));
        }
        let Some(call) = node.as_call_node() else { return };
        let name = String::from_utf8_lossy(call.name().as_slice()).into_owned();
        if name == "_=" || name == "render" {
            return;
        }
        let body = call.block().and_then(|block| block.as_block_node()?.body());
        body.iter().for_each(|body| self.print(body, program));
        let holds_content = is_on_tag(&call)
            || ["content_tag", "link_to", "safe_join", "+", "<<"].contains(&&*name);
        let content = arguments(&call).take(if name == "link_to" { 1 } else { 2 });
        content
            .filter(|it| holds_content && it.as_keyword_hash_node().is_none())
            .for_each(|it| self.print(&it, program));
        let receiver = match call.receiver() {
            _ if is_on_tag(&call) || name == "_!" => return,
            Some(receiver) if PASS_THROUGH.contains(&&*name) => {
                return self.print(&receiver, program);
            }
            None if call.is_variable_call() => Receiver::ViewOrLocal,
            None => Receiver::View,
            Some(it) if matches!(it.location().as_slice(), b"f" | b"form" | b"helpers" | b"h") => {
                Receiver::View
            }
            Some(_) => Receiver::Object,
        };
        let offset = program.near_in_template(call.location().start() as usize);
        self.printed.push(PrintedCall { name, offset, receiver });
    }
}

/// Whether a script may well make a class of what a `data-` attribute with this name holds.
pub fn may_become_class(name: &str) -> bool {
    let ends = "value param toggle animation effect state status theme variant active style";
    ends.split(' ').any(|end| name.ends_with(end))
}

/// The literals under a route's keys, other than those that are inert anywhere.
fn parameters(call: &CallNode<'_>) -> Vec<Literal> {
    let hashes = arguments(call).filter_map(|it| it.as_keyword_hash_node());
    let pairs = hashes.flat_map(|it| it.elements().iter()).filter_map(|it| it.as_assoc_node());
    pairs
        .filter(|pair| values::text(&pair.key()).is_some_and(|key| !INERT_KEYS.contains(&&*key)))
        .filter_map(|pair| Literal::of(&pair.value()))
        .collect()
}

fn span(node: &Node<'_>, program: &Program) -> Option<Range<usize>> {
    let (location, at) = (node.location(), |offset: u32| program.in_template(offset as usize));
    Some(at(location.start())?..at(location.end())?)
}

fn is_on_tag(call: &CallNode<'_>) -> bool {
    call.receiver()
        .is_some_and(|it| matches!(it.location().as_slice(), b"tag" | b"helpers.tag" | b"h.tag"))
}

/// `**anything`, or a value with a name such as `options`.
fn is_attributes(argument: &Node<'_>) -> bool {
    if let Some(keywords) = argument.as_keyword_hash_node() {
        return keywords.elements().iter().any(|element| element.as_assoc_splat_node().is_some());
    }
    let written = argument.location().as_slice();
    let start = String::from_utf8_lossy(&written[..written.len().min(40)]);
    let name = start.split('(').next().unwrap_or_default();
    values::text(argument).is_none() && OPTIONS.iter().any(|part| name.contains(part))
}
