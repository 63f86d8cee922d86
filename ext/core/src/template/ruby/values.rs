//! The classes that an expression can give. The walk has bounded its depth.

use ruby_prism::{CallNode, Node, NodeList, StatementsNode};

use crate::template::words::{self, Part, Word};

/// The text of a string or symbol that has no interpolation.
pub fn text(node: &Node<'_>) -> Option<String> {
    let bytes = match node.as_string_node() {
        Some(string) => string.unescaped().to_vec(),
        None => node.as_symbol_node()?.unescaped().to_vec(),
    };
    String::from_utf8(bytes).ok()
}

/// `Card` or `Ui::Card`, as it is written.
pub fn constant(node: &Node<'_>) -> Option<String> {
    matches!(node, Node::ConstantReadNode { .. } | Node::ConstantPathNode { .. })
        .then(|| String::from_utf8_lossy(node.location().as_slice()).into_owned())
}

pub fn arguments<'pr>(call: &CallNode<'pr>) -> impl Iterator<Item = Node<'pr>> + use<'pr> {
    call.arguments().into_iter().flat_map(|arguments| arguments.arguments().iter())
}

pub fn words(node: &Node<'_>) -> Vec<Word> {
    let mut found = Vec::new();
    add(node, &mut found);
    found
}

fn add(node: &Node<'_>, found: &mut Vec<Word>) {
    if let Some(text) = text(node) {
        found.extend(words::split(&text));
    } else if let Some(parts) = parts(node) {
        words::join(parts, found);
    } else if let Some(key) = node.as_call_node().as_ref().and_then(styles_key) {
        found.extend(spellings(&key));
    } else if let Some(sources) = sources(node) {
        sources.iter().for_each(|source| add(source, found));
    } else {
        found.push(Word::ANY);
    }
}

/// The pieces of `"is-#{state}"` or of `"is-" + state`.
fn parts(node: &Node<'_>) -> Option<Vec<Part>> {
    let pieces: Vec<_> = if let Some(string) = node.as_interpolated_string_node() {
        string.parts().iter().collect()
    } else if let Some(symbol) = node.as_interpolated_symbol_node() {
        symbol.parts().iter().collect()
    } else {
        let sum = node.as_call_node().filter(|call| call.name().as_slice() == b"+")?;
        sum.receiver().into_iter().chain(arguments(&sum)).collect()
    };
    let mut all = Vec::new();
    for piece in &pieces {
        match (text(piece), parts(piece)) {
            (Some(text), _) => all.push(Part::Text(text)),
            (_, Some(inner)) if all.is_empty() => all = inner,
            (_, Some(inner)) => all.extend(inner),
            _ => all.push(Part::Value(words(piece))),
        }
    }
    Some(all)
}

/// What stands for `:name` in `styles[:name]` or `styles.fetch(:name)`.
pub fn styles_key<'pr>(call: &CallNode<'pr>) -> Option<Node<'pr>> {
    let is_styles = match call.receiver()? {
        receiver @ Node::CallNode { .. } => receiver.as_call_node()?.name().as_slice() == b"styles",
        receiver => receiver.location().as_slice() == b"styles",
    };
    arguments(call)
        .next()
        .filter(|_| is_styles && matches!(call.name().as_slice(), b"[]" | b"fetch"))
}

/// A key of `styles` may have underscores for a name's hyphens.
pub fn spellings(key: &Node<'_>) -> impl Iterator<Item = Word> + use<> {
    words(key).into_iter().flat_map(|word| [word.with_hyphens(), word])
}

/// The expressions whose classes are this one's, if it adds none of its own.
pub fn sources<'pr>(node: &Node<'pr>) -> Option<Vec<Node<'pr>>> {
    let body = |statements: Option<StatementsNode<'pr>>| statements.map(|list| list.as_node());
    let all = |list: NodeList<'pr>| Vec::from_iter(&list);
    let some = |nodes: [Option<Node<'pr>>; 2]| Vec::from_iter(nodes.into_iter().flatten());
    Some(match node {
        Node::NilNode { .. } | Node::TrueNode { .. } | Node::FalseNode { .. } => Vec::new(),
        Node::ArrayNode { .. } => all(node.as_array_node()?.elements()),
        Node::HashNode { .. } => all(node.as_hash_node()?.elements()),
        Node::KeywordHashNode { .. } => all(node.as_keyword_hash_node()?.elements()),
        Node::AssocNode { .. } => vec![node.as_assoc_node()?.key()],
        Node::SplatNode { .. } => vec![node.as_splat_node()?.expression()?],
        Node::AndNode { .. } => vec![node.as_and_node()?.right()],
        Node::OrNode { .. } => node.as_or_node().map(|or| vec![or.left(), or.right()])?,
        Node::StatementsNode { .. } => Vec::from_iter(node.as_statements_node()?.body().last()),
        Node::ParenthesesNode { .. } => Vec::from_iter(node.as_parentheses_node()?.body()),
        Node::ElseNode { .. } => Vec::from_iter(body(node.as_else_node()?.statements())),
        Node::WhenNode { .. } => Vec::from_iter(body(node.as_when_node()?.statements())),
        Node::EmbeddedStatementsNode { .. } => {
            Vec::from_iter(body(node.as_embedded_statements_node()?.statements()))
        }
        Node::IfNode { .. } => {
            node.as_if_node().map(|it| some([body(it.statements()), it.subsequent()]))?
        }
        Node::UnlessNode { .. } => {
            let it = node.as_unless_node()?;
            some([body(it.statements()), it.else_clause().map(|clause| clause.as_node())])
        }
        Node::CaseNode { .. } => {
            let it = node.as_case_node()?;
            it.conditions().iter().chain(it.else_clause().map(|clause| clause.as_node())).collect()
        }
        _ => call_sources(&node.as_call_node()?)?,
    })
}

fn call_sources<'pr>(call: &CallNode<'pr>) -> Option<Vec<Node<'pr>>> {
    let joins_with_space =
        || arguments(call).next().as_ref().and_then(text).as_deref() == Some(" ");
    match call.name().as_slice() {
        b"class_names" | b"token_list" | b"cycle" => Some(arguments(call).collect()),
        b"join" if joins_with_space() => Some(vec![call.receiver()?]),
        b"compact" | b"compact_blank" | b"flatten" | b"uniq" | b"strip" | b"squish"
        | b"presence" | b"to_s" | b"html_safe" | b"freeze" | b"dup" => Some(vec![call.receiver()?]),
        _ => None,
    }
}
