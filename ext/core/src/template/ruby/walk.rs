//! The one walk over a template's syntax tree.

use std::ops::Range;

use ruby_prism::{self as prism, Location, Node, NodeList, Visit};

use super::program::Program;
use super::{ClassValue, Fault, Hints, Passed, Ruby, values};
use crate::limits::MAX_RUBY_DEPTH;
use crate::template::nest::Nest;

/// `data: { class: … }` sets another attribute.
const GROUPS: [&str; 2] = ["data", "aria"];

pub struct Walk<'a> {
    pub found: Ruby,
    program: &'a Program,
    class_attributes: &'a Nest<usize>,
    depth: usize,
    too_deep_at: Option<usize>,
    /// The offset of the hash that is the value of the latest `data:` or `aria:` key.
    group: Option<u32>,
}

impl<'a> Walk<'a> {
    pub fn new(program: &'a Program, class_attributes: &'a Nest<usize>, hints: bool) -> Self {
        let (text_lists, hints) = (vec![None; program.texts()], hints.then(Hints::default));
        let found = Ruby { text_lists, hints, ..Ruby::default() };
        Self { found, program, class_attributes, depth: 0, too_deep_at: None, group: None }
    }

    pub fn finish(mut self) -> Result<Ruby, Fault> {
        self.found.bound_to_block.sort_unstable();
        self.found.printed.sort_by_key(|(start, _)| *start);
        self.too_deep_at.map_or(Ok(self.found), |offset| Err(Fault::TooDeep { offset }))
    }

    /// `None` for what the author did not write.
    pub fn span(&self, location: &Location<'_>) -> Option<Range<usize>> {
        let in_template = |offset: u32| self.program.in_template(offset as usize);
        Some(in_template(location.start())?..in_template(location.end())?)
    }

    /// Once it is false, no more of the tree is read.
    fn is_shallow(&self) -> bool {
        self.too_deep_at.is_none()
    }

    pub fn hint(&mut self, note: impl FnOnce(&mut Hints)) {
        if let Some(hints) = self.found.hints.as_mut().filter(|_| self.too_deep_at.is_none()) {
            note(hints);
        }
    }

    fn pairs(&mut self, hash: &Location<'_>, elements: &NodeList<'_>) {
        let is_group = self.group == Some(hash.start());
        for element in elements {
            let pair = element.as_assoc_node();
            let pair = pair.and_then(|pair| Some((values::text(&pair.key())?, pair)));
            if let Some((key, pair)) = &pair
                && GROUPS.contains(&key.as_str())
            {
                self.group = Some(pair.value().location().start());
            }
            match &pair {
                Some((_, pair)) if pair.key().as_symbol_node().is_some() => {
                    self.visit(&pair.value())
                }
                _ => self.visit(&element),
            }
            if let Some((key, pair)) = &pair {
                self.hint(|hints| hints.output.pair(key, &pair.value(), is_group));
            }
            if let Some((key, pair)) = pair.filter(|_| self.is_shallow() && !is_group) {
                self.pair(key, &pair);
            }
        }
    }

    fn pair(&mut self, key: String, pair: &prism::AssocNode<'_>) {
        let value = pair.value();
        self.found.renders.add_option(&key, &value);
        if key == "class" {
            self.found.class_values.extend(self.class_value(pair));
        }
        if crate::marking::names_classes(key.as_bytes()) {
            self.found.passed.push(Passed { key, words: values::words(&value) });
        }
    }

    fn class_value(&self, pair: &prism::AssocNode<'_>) -> Option<ClassValue> {
        let value = pair.value();
        if let Some(left_out) = value.as_implicit_node() {
            left_out.value().as_local_variable_read_node()?;
            return self.span(&pair.key().location()).map(ClassValue::Local);
        }
        let (span, written) = (self.span(&value.location())?, value.location().as_slice());
        let is_one_line = matches!(written, [b'"' | b'\'', ..]) && !written.contains(&b'\n');
        Some(match values::text(&value).filter(|_| is_one_line) {
            Some(text) => ClassValue::Literal { span, text },
            None => ClassValue::Expression(span),
        })
    }

    /// An output tag's parentheses are the only ones that start outside the author's code.
    fn output(&mut self, parentheses: &prism::ParenthesesNode<'_>) {
        let opening = parentheses.opening_loc();
        let in_template = |offset: u32| self.program.in_template(offset as usize);
        if let (None, Some(start)) = (in_template(opening.start()), in_template(opening.end()))
            && self.class_attributes.covers(start)
        {
            self.found.printed.push((start, values::words(&parentheses.as_node())));
        }
    }

    fn note(&mut self, node: &Node<'_>) {
        self.hint(|hints| hints.node(node));
        let is_bound_to_block = match node {
            Node::DefNode { .. } | Node::SingletonClassNode { .. } => {
                return self.found.definitions.extend(self.span(&node.location()));
            }
            Node::LocalVariableReadNode { .. } => {
                matches!(node.location().as_slice(), [b'_', b'1'..=b'9'])
            }
            Node::ItLocalVariableReadNode { .. }
            | Node::LocalVariableWriteNode { .. }
            | Node::LocalVariableOrWriteNode { .. }
            | Node::LocalVariableTargetNode { .. }
            | Node::BreakNode { .. }
            | Node::NextNode { .. }
            | Node::RedoNode { .. }
            | Node::RetryNode { .. } => true,
            _ => false,
        };
        if is_bound_to_block {
            let start = self.program.in_template(node.location().start() as usize);
            self.found.bound_to_block.extend(start);
        }
    }
}

/// Prism reads chains of these in a loop, so its own limit does not bound how deep they go.
macro_rules! stop_when_too_deep {
    ($($visit:ident: $node:ident,)*) => {$(
        fn $visit(&mut self, node: &prism::$node<'pr>) {
            if self.is_shallow() {
                prism::$visit(self, node);
            }
        }
    )*};
}

impl<'pr> Visit<'pr> for Walk<'_> {
    fn visit_branch_node_enter(&mut self, node: Node<'pr>) {
        self.depth += 1;
        if self.depth > MAX_RUBY_DEPTH && self.is_shallow() {
            let start = node.location().start() as usize;
            self.too_deep_at = Some(self.program.near_in_template(start));
        }
        self.note(&node);
    }

    fn visit_branch_node_leave(&mut self) {
        self.depth -= 1;
    }

    fn visit_leaf_node_enter(&mut self, node: Node<'pr>) {
        self.note(&node);
        self.hint(|hints| hints.leaf(&node));
    }

    fn visit_statements_node(&mut self, node: &prism::StatementsNode<'pr>) {
        let list = node.location().start() as usize;
        for statement in &node.body() {
            let location = statement.location();
            match self.program.placeholder_at(location.start() as usize) {
                Some(index) if location.as_slice() == b"_!" => {
                    self.found.text_lists[index] = Some(list);
                }
                _ => self.visit(&statement),
            }
        }
    }

    fn visit_call_node(&mut self, node: &prism::CallNode<'pr>) {
        if self.is_shallow() {
            prism::visit_call_node(self, node);
        }
        if self.is_shallow() {
            self.call(node);
            self.hint(|hints| hints.call(node));
            let program = self.program;
            self.hint(|hints| hints.output.call(node, program));
        }
    }

    fn visit_parentheses_node(&mut self, node: &prism::ParenthesesNode<'pr>) {
        prism::visit_parentheses_node(self, node);
        if self.is_shallow() {
            self.output(node);
        }
    }

    fn visit_interpolated_string_node(&mut self, node: &prism::InterpolatedStringNode<'pr>) {
        prism::visit_interpolated_string_node(self, node);
        self.hint(|hints| hints.interpolation(&node.parts()));
    }

    fn visit_yield_node(&mut self, node: &prism::YieldNode<'pr>) {
        prism::visit_yield_node(self, node);
        self.hint(|hints| hints.yields = true);
        let program = self.program;
        self.hint(|hints| hints.output.yielding(node, program));
    }

    fn visit_def_node(&mut self, node: &prism::DefNode<'pr>) {
        prism::visit_def_node(self, node);
        let program = self.program;
        self.hint(|hints| hints.output.definition(node, program));
    }

    fn visit_hash_node(&mut self, node: &prism::HashNode<'pr>) {
        self.pairs(&node.location(), &node.elements());
    }

    fn visit_keyword_hash_node(&mut self, node: &prism::KeywordHashNode<'pr>) {
        self.pairs(&node.location(), &node.elements());
    }

    fn visit_implicit_node(&mut self, node: &prism::ImplicitNode<'pr>) {
        let is_call = node.value().as_call_node().is_some();
        if is_call && node.location().as_slice() == b"styles:" {
            self.found.styles_calls.extend(self.span(&node.location()));
        }
    }

    // Each clause is the child of the one before, and Prism calls no hook for it.
    fn visit_rescue_node(&mut self, node: &prism::RescueNode<'pr>) {
        self.visit_branch_node_enter(node.as_node());
        if self.is_shallow() {
            prism::visit_rescue_node(self, node);
        }
        self.visit_branch_node_leave();
    }

    stop_when_too_deep! {
        visit_alternation_pattern_node: AlternationPatternNode,
        visit_and_node: AndNode,
        visit_call_and_write_node: CallAndWriteNode,
        visit_call_operator_write_node: CallOperatorWriteNode,
        visit_call_or_write_node: CallOrWriteNode,
        visit_capture_pattern_node: CapturePatternNode,
        visit_constant_path_node: ConstantPathNode,
        visit_if_node: IfNode,
        visit_match_predicate_node: MatchPredicateNode,
        visit_match_required_node: MatchRequiredNode,
        visit_or_node: OrNode,
        visit_range_node: RangeNode,
        visit_rescue_modifier_node: RescueModifierNode,
        visit_unless_node: UnlessNode,
        visit_until_node: UntilNode,
        visit_while_node: WhileNode,
    }
}
