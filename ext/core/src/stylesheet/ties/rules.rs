//! Reads a sheet's style rules, each with the elements that it may match.

use cssparser::{Token, match_ignore_ascii_case};

use super::page::Page;
use super::properties;
use super::selectors::Selector;
use super::tokens::{Node, spelling, tree, trimmed};

/// One selector with its declarations. A list of selectors gives a `Rule` for each, since each has
/// its own specificity.
pub struct Rule {
    pub selector: Selector,
    pub declarations: Vec<Declaration>,
    layer: String,
    is_conditional: bool,
}

impl Rule {
    pub fn weighs_as(&self, other: &Self) -> bool {
        self.is_comparable_to(other) && self.selector.specificity == other.selector.specificity
    }

    /// Whether it always beats this declaration of `other`'s, on the elements that it matches.
    pub fn outweighs(&self, other: &Self, declaration: &Declaration) -> bool {
        let weight = (declaration.is_important, other.selector.specificity);
        let beats = |own: &Declaration| {
            own.name == declaration.name && (own.is_important, self.selector.specificity) > weight
        };
        !self.is_conditional && self.is_comparable_to(other) && self.declarations.iter().any(beats)
    }

    fn is_comparable_to(&self, other: &Self) -> bool {
        self.layer == other.layer && self.selector.pseudo_element == other.selector.pseudo_element
    }
}

#[derive(Clone)]
pub struct Declaration {
    pub name: String,
    value: String,
    is_important: bool,
}

impl Declaration {
    pub fn contradicts(&self, other: &Self) -> bool {
        self.is_important == other.is_important
            && (self.name != other.name || self.value != other.value)
            && properties::overlap(&self.name, &other.name)
    }

    fn read(nodes: &[Node<'_>]) -> Option<Self> {
        let [Node(Token::Ident(name), _), rest @ ..] = nodes else { return None };
        let [Node(Token::Colon, _), value @ ..] = trimmed(rest) else { return None };
        let name =
            if name.starts_with("--") { name.to_string() } else { name.to_ascii_lowercase() };
        let is_important = value.iter().any(|node| node.0 == Token::Delim('!'));
        Some(Self { name, value: spelling(value), is_important })
    }
}

/// What is around the items of a block.
#[derive(Clone, Copy, Default)]
struct Around<'a> {
    /// The selectors of the innermost style rule.
    selectors: &'a [Selector],
    layer: &'a str,
    is_conditional: bool,
}

/// The rules that may match something. Those in `@scope` are left out, since nearness decides there.
pub fn on_page(css: &str, page: &Page<'_>) -> Vec<Rule> {
    let mut rules = Vec::new();
    read_block(&tree(css), Around::default(), page, &mut rules);
    rules
}

fn read_block(block: &[Node<'_>], around: Around<'_>, page: &Page<'_>, rules: &mut Vec<Rule>) {
    let mut declarations = Vec::new();
    let ends_item = |node: &Node<'_>| matches!(node.0, Token::Semicolon | Token::CurlyBracketBlock);
    for item in block.split_inclusive(ends_item).map(trimmed) {
        match item {
            [
                Node(Token::AtKeyword(name), _),
                prelude @ ..,
                Node(Token::CurlyBracketBlock, inside),
            ] => {
                let layer = format!("{}.{}", around.layer, spelling(prelude));
                let around = match_ignore_ascii_case! { name,
                    "layer" => Around { layer: &layer, ..around },
                    "media" | "supports" | "container" | "starting-style" => Around { is_conditional: true, ..around },
                    _ => continue,
                };
                read_block(inside, around, page, rules);
            }
            [prelude @ .., Node(Token::CurlyBracketBlock, inside)] => {
                let parent = (!around.selectors.is_empty())
                    .then(|| Selector::any_of(around.selectors, page));
                let selectors = &Selector::list(prelude, parent.as_ref(), page);
                read_block(inside, Around { selectors, ..around }, page, rules);
            }
            [written @ .., Node(Token::Semicolon, _)] | written => {
                declarations.extend(Declaration::read(written))
            }
        }
    }
    let matching = around.selectors.iter().filter(|it| it.possible().next().is_some());
    rules.extend(matching.filter(|_| !declarations.is_empty()).map(|selector| Rule {
        selector: selector.clone(),
        declarations: declarations.clone(),
        layer: around.layer.to_owned(),
        is_conditional: around.is_conditional,
    }));
}
