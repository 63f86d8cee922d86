//! CSS as a browser nests it. It shares no code with the scoper, whose output it is to judge.

use cssparser::{ParseError, Parser, ToCss, Token};

/// A token other than a comment, with the content of the block that it opens.
#[derive(Debug, Clone, PartialEq)]
pub struct Node<'i> {
    pub token: Token<'i>,
    pub content: Vec<Node<'i>>,
}

/// A declaration, or other text without a block, and the preludes of the rules around it.
pub struct Leaf<'n, 'i> {
    /// Outermost first.
    pub preludes: Vec<&'n [Node<'i>]>,
    pub nodes: &'n [Node<'i>],
}

impl Node<'_> {
    pub fn is_space(&self) -> bool {
        matches!(self.token, Token::WhiteSpace(_))
    }

    pub fn is_word(&self, word: &str) -> bool {
        matches!(&self.token, Token::Ident(name) if name.eq_ignore_ascii_case(word))
    }

    pub fn is_function(&self, word: &str) -> bool {
        matches!(&self.token, Token::Function(name) if name.eq_ignore_ascii_case(word))
    }

    /// The token in one spelling, however it was escaped.
    pub fn text(&self) -> String {
        match &self.token {
            Token::Ident(name) => name.to_string(),
            Token::WhiteSpace(_) => " ".into(),
            token => token.to_css_string(),
        }
    }
}

pub fn parse(css: &str) -> Vec<Node<'_>> {
    let mut parser = Parser::new(css);
    parser.set_nested_block_limit(u8::MAX);
    nodes(&mut parser)
}

fn nodes<'i>(parser: &mut Parser<'i>) -> Vec<Node<'i>> {
    let mut all = Vec::new();
    while let Ok(token) = parser.next_including_whitespace().cloned() {
        let content = match token {
            Token::Function(_)
            | Token::ParenthesisBlock
            | Token::SquareBracketBlock
            | Token::CurlyBracketBlock => {
                parser.parse_nested_block(|inner| Ok::<_, ParseError<()>>(nodes(inner)))
            }
            _ => Ok(Vec::new()),
        };
        all.push(Node { token, content: content.unwrap_or_default() });
    }
    all
}

/// Whether any node passes, at any depth.
pub fn any(nodes: &[Node<'_>], passes: &impl Fn(&Node<'_>) -> bool) -> bool {
    nodes.iter().any(|node| passes(node) || any(&node.content, passes))
}

pub fn trim<'n, 'i>(nodes: &'n [Node<'i>]) -> &'n [Node<'i>] {
    let start = nodes.iter().take_while(|node| node.is_space()).count();
    &nodes[start..nodes.iter().rposition(|node| !node.is_space()).map_or(start, |last| last + 1)]
}

/// In the order in which they apply.
pub fn leaves<'n, 'i>(nodes: &'n [Node<'i>]) -> Vec<Leaf<'n, 'i>> {
    let mut found = Vec::new();
    add_leaves(nodes, &[], &mut found);
    found
}

fn add_leaves<'n, 'i>(
    mut rest: &'n [Node<'i>],
    preludes: &[&'n [Node<'i>]],
    found: &mut Vec<Leaf<'n, 'i>>,
) {
    while let Some((first, after)) = rest.split_first() {
        if first.is_space() || matches!(first.token, Token::Semicolon | Token::CDO | Token::CDC) {
            rest = after;
            continue;
        }
        let is_custom_property = !preludes.is_empty()
            && matches!(&first.token, Token::Ident(name) if name.starts_with("--"))
            && trim(after).first().is_some_and(|next| next.token == Token::Colon);
        let ends = |node: &Node<'_>| match node.token {
            Token::CurlyBracketBlock => !is_custom_property,
            _ => node.token == Token::Semicolon,
        };
        let (item, after) = rest.split_at(rest.iter().position(ends).unwrap_or(rest.len()));
        match after.first().filter(|end| end.token == Token::CurlyBracketBlock) {
            Some(block) => add_leaves(&block.content, &[preludes, &[trim(item)]].concat(), found),
            None => found.push(Leaf { preludes: preludes.to_vec(), nodes: trim(item) }),
        }
        rest = after.get(1..).unwrap_or_default();
    }
}
