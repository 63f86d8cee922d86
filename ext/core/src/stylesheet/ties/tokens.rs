//! CSS as a tree of tokens, which can be read by matching on slices.

use cssparser::{ParseError, Parser, Token};

use crate::compile::opens_block;
use crate::limits::MAX_DEPTH;

/// A token, with the tokens between its brackets if it opens a block.
#[derive(PartialEq)]
pub struct Node<'i>(pub Token<'i>, pub Vec<Node<'i>>);

impl Node<'_> {
    pub fn is_space(&self) -> bool {
        matches!(self.0, Token::WhiteSpace(_))
    }
}

pub fn tree(css: &str) -> Vec<Node<'_>> {
    let mut parser = Parser::new(css);
    parser.set_nested_block_limit(MAX_DEPTH);
    read(&mut parser)
}

fn read<'i>(parser: &mut Parser<'i>) -> Vec<Node<'i>> {
    let mut nodes = Vec::new();
    while let Ok(token) = parser.next_including_whitespace().cloned() {
        let inside = opens_block(&token)
            .then(|| parser.parse_nested_block(|it| Ok::<_, ParseError<()>>(read(it))).ok());
        nodes.push(Node(token, inside.flatten().unwrap_or_default()));
    }
    nodes
}

pub fn trimmed<'n, 'i>(mut nodes: &'n [Node<'i>]) -> &'n [Node<'i>] {
    while let [Node(Token::WhiteSpace(_), _), rest @ ..]
    | [rest @ .., Node(Token::WhiteSpace(_), _)] = nodes
    {
        nodes = rest;
    }
    nodes
}

/// A text that is the same for the same tokens, whatever space is between them.
pub fn spelling(nodes: &[Node<'_>]) -> String {
    let solid = nodes.iter().filter(|node| !node.is_space());
    solid.map(|Node(token, inside)| format!("{token:?}({})", spelling(inside))).collect()
}
