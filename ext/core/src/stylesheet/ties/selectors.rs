//! Tries a selector on all of a page's elements at once, which takes linear time.

use cssparser::{Token, match_ignore_ascii_case};

use super::page::Page;
use super::tokens::{Node, trimmed};
use crate::html::{Tag, unescape};

const OLD_PSEUDO_ELEMENTS: [&str; 4] = ["before", "after", "first-line", "first-letter"];

/// The counts of ids, classes and types: <https://drafts.csswg.org/selectors/#specificity-rules>
type Specificity = [usize; 3];
const ID: Specificity = [1, 0, 0];
const CLASS: Specificity = [0, 1, 0];
const TYPE: Specificity = [0, 0, 1];

/// `Maybe` is for what the HTML does not tell, as with `:hover`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Answer {
    No,
    Maybe,
    Yes,
}

impl From<bool> for Answer {
    fn from(matches: bool) -> Self {
        if matches { Self::Yes } else { Self::No }
    }
}

#[derive(Clone)]
pub struct Selector {
    /// Whether the selector matches, for each element of the page.
    answers: Vec<Answer>,
    pub specificity: Specificity,
    /// Empty for the element itself.
    pub pseudo_element: String,
}

impl Selector {
    /// Each selector of a list. `parent` is what `&` stands for in a nested rule.
    pub fn list(nodes: &[Node<'_>], parent: Option<&Self>, page: &Page<'_>) -> Vec<Self> {
        let read = |one: &[Node<'_>]| {
            let has_combinator = matches!(one, [Node(Token::Delim('>' | '+' | '~'), _), ..]);
            match parent {
                Some(start) if has_combinator || !has_nesting(one) => {
                    start.clone().read(one, Some(' '), parent, page)
                }
                _ => Self::all(Answer::Yes, page).read(one, None, parent, page),
            }
        };
        split(nodes).map(read).collect()
    }

    /// As `:is()` makes one selector of a list.
    pub fn any_of(list: &[Self], page: &Page<'_>) -> Self {
        list.iter().fold(Self::all(Answer::No, page), |mut any, one| {
            any.answers
                .iter_mut()
                .zip(&one.answers)
                .for_each(|(it, other)| *it = (*it).max(*other));
            Self { specificity: any.specificity.max(one.specificity), ..any }
        })
    }

    pub fn possible(&self) -> impl Iterator<Item = usize> {
        (0..self.answers.len()).filter(|&element| self.may_match(element))
    }

    pub fn may_match(&self, element: usize) -> bool {
        self.answers.get(element).is_some_and(|answer| *answer != Answer::No)
    }

    pub fn must_match(&self, element: usize) -> bool {
        self.answers.get(element) == Some(&Answer::Yes)
    }

    fn all(answer: Answer, page: &Page<'_>) -> Self {
        let answers = vec![answer; page.elements.len()];
        Self { answers, specificity: [0; 3], pseudo_element: String::new() }
    }

    fn read(
        mut self,
        mut nodes: &[Node<'_>],
        mut combinator: Option<char>,
        parent: Option<&Self>,
        page: &Page<'_>,
    ) -> Self {
        while let [first, rest @ ..] = nodes {
            nodes = match first.0 {
                Token::WhiteSpace(_) => {
                    combinator = combinator.or(Some(' '));
                    rest
                }
                Token::Delim(sign @ ('>' | '+' | '~')) => {
                    combinator = Some(sign);
                    rest
                }
                _ => {
                    if let Some(sign) = combinator.take() {
                        self.combine(sign, page);
                    }
                    self.read_simple(nodes, parent, page)
                }
            };
        }
        if combinator.is_some() { Self::all(Answer::No, page) } else { self }
    }

    /// Goes from the elements that match so far to those that the combinator leads to.
    fn combine(&mut self, sign: char, page: &Page<'_>) {
        let (by_parent, is_any_distance) = (matches!(sign, ' ' | '>'), matches!(sign, ' ' | '~'));
        let mut reached: Vec<Answer> = Vec::with_capacity(self.answers.len());
        for (element, &previous) in page.elements.iter().zip(&page.previous) {
            let from = if by_parent { element.parent } else { previous };
            let answer_in = |all: &[Answer]| from.and_then(|it| all.get(it).copied());
            let further = answer_in(&reached).filter(|_| is_any_distance);
            reached.push(answer_in(&self.answers).max(further).unwrap_or(Answer::No));
        }
        self.answers = reached;
    }

    /// Applies the simple selector at the start of `nodes`, and gives what follows it.
    fn read_simple<'n, 'i>(
        &mut self,
        nodes: &'n [Node<'i>],
        parent: Option<&Self>,
        page: &Page<'_>,
    ) -> &'n [Node<'i>] {
        use Token::{Colon, Delim, Function, Ident};
        let mut by_tag = |weight, test: &dyn Fn(&Tag<'_>) -> bool| {
            self.narrow(weight, |at| page.elements.get(at).is_some_and(|it| test(&it.tag)).into());
        };
        let length = match nodes {
            [Node(Delim('*'), _), ..] => 1,
            [Node(Ident(name), _), ..] => {
                by_tag(TYPE, &|tag| tag.is(name));
                1
            }
            [Node(Token::IDHash(id), _), ..] => {
                by_tag(ID, &|tag| value_of(tag, "id").is_some_and(|it| it == **id));
                1
            }
            [Node(Delim('.'), _), Node(Ident(class), _), ..] => {
                by_tag(CLASS, &|tag| value_of(tag, "class").is_some_and(|it| has_word(&it, class)));
                2
            }
            [Node(Token::SquareBracketBlock, inside), ..] => {
                let test =
                    Vec::from_iter(inside.iter().filter(|it| !it.is_space()).map(|it| &it.0));
                by_tag(CLASS, &|tag| passes(tag, &test));
                1
            }
            [Node(Delim('&'), _), ..] if parent.is_some() => {
                parent.into_iter().for_each(|it| self.intersect(it, it.specificity));
                1
            }
            [Node(Colon, _), Node(Colon, _), Node(Ident(name) | Function(name), _), ..] => {
                self.add_pseudo_element(name);
                3
            }
            [Node(Colon, _), Node(Ident(name) | Function(name), inside), ..] => {
                self.apply_pseudo_class(name, inside, parent, page);
                2
            }
            _ => {
                by_tag([0; 3], &|_| false);
                1
            }
        };
        nodes.get(length..).unwrap_or_default()
    }

    fn apply_pseudo_class(
        &mut self,
        name: &str,
        inside: &[Node<'_>],
        parent: Option<&Self>,
        page: &Page<'_>,
    ) {
        if OLD_PSEUDO_ELEMENTS.iter().any(|old| name.eq_ignore_ascii_case(old)) {
            return self.add_pseudo_element(name);
        }
        let argument = || {
            let read = |one| Self::all(Answer::Yes, page).read(one, None, parent, page);
            Self::any_of(&Vec::from_iter(split(inside).map(read)), page)
        };
        match_ignore_ascii_case! { name,
            "where" => self.intersect(&argument(), [0; 3]),
            "is" => {
                let any = argument();
                self.intersect(&any, any.specificity);
            },
            "not" => {
                let any = argument();
                let opposite = |at| if any.must_match(at) { Answer::No } else { Answer::Maybe.max((!any.may_match(at)).into()) };
                self.narrow(any.specificity, opposite);
            },
            "has" => self.narrow(argument().specificity, |_| Answer::Maybe),
            "root" => self.narrow(CLASS, |at| page.elements.get(at).is_some_and(|it| it.tag.is("html")).into()),
            "first-child" => self.narrow(CLASS, |at| (page.previous.get(at) == Some(&None)).into()),
            _ => self.narrow(CLASS, |_| Answer::Maybe),
        }
    }

    fn add_pseudo_element(&mut self, name: &str) {
        self.pseudo_element.push_str(&name.to_ascii_lowercase());
        self.narrow(TYPE, |_| Answer::Yes);
    }

    fn intersect(&mut self, other: &Self, weight: Specificity) {
        self.narrow(weight, |at| other.answers.get(at).copied().unwrap_or(Answer::No));
    }

    fn narrow(&mut self, weight: Specificity, test: impl Fn(usize) -> Answer) {
        self.specificity.iter_mut().zip(weight).for_each(|(sum, it)| *sum = sum.saturating_add(it));
        for (at, answer) in self.answers.iter_mut().enumerate().filter(|(_, it)| **it != Answer::No)
        {
            *answer = test(at).min(*answer);
        }
    }
}

fn split<'n, 'i>(list: &'n [Node<'i>]) -> impl Iterator<Item = &'n [Node<'i>]> {
    list.split(|node| node.0 == Token::Comma).map(trimmed).filter(|one| !one.is_empty())
}

fn has_nesting(nodes: &[Node<'_>]) -> bool {
    nodes.iter().any(|Node(token, inside)| *token == Token::Delim('&') || has_nesting(inside))
}

fn value_of(tag: &Tag<'_>, name: &str) -> Option<String> {
    Some(String::from_utf8_lossy(&unescape(tag.attribute(name)?.value)).into_owned())
}

fn has_word(list: &str, word: &str) -> bool {
    list.split_ascii_whitespace().any(|it| it == word)
}

/// `test` has the tokens between an attribute selector's brackets.
fn passes(tag: &Tag<'_>, test: &[&Token<'_>]) -> bool {
    let [Token::Ident(name), comparison @ ..] = test else { return false };
    let Some(value) = value_of(tag, name) else { return false };
    let [operator, Token::Ident(wanted) | Token::QuotedString(wanted), flag @ ..] = comparison
    else {
        return comparison.is_empty();
    };
    let ignores_case = matches!(flag, [Token::Ident(it)] if it.eq_ignore_ascii_case("i"));
    let fold = |text: &str| if ignores_case { text.to_ascii_lowercase() } else { text.to_owned() };
    let (value, wanted) = (fold(&value), fold(wanted));
    match operator {
        Token::Delim('=') => value == wanted,
        Token::IncludeMatch => has_word(&value, &wanted),
        Token::DashMatch => value == wanted || value.starts_with(&format!("{wanted}-")),
        Token::PrefixMatch => !wanted.is_empty() && value.starts_with(&wanted),
        Token::SuffixMatch => !wanted.is_empty() && value.ends_with(&wanted),
        Token::SubstringMatch => !wanted.is_empty() && value.contains(&wanted),
        _ => false,
    }
}
