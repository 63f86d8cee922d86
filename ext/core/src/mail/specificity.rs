//! <https://drafts.csswg.org/selectors-4/#specificity-rules>

use cssparser::{ParseError, Parser, Token, match_ignore_ascii_case};

/// The order of the fields is the order in which they are compared.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Specificity {
    ids: usize,
    classes: usize,
    types: usize,
}

const ONE_CLASS: Specificity = Specificity { ids: 0, classes: 1, types: 0 };

impl Specificity {
    /// `None` for a selector of a pseudo-element.
    pub fn of(selector: &str) -> Option<Self> {
        Self::of_selector(&mut Parser::new(selector))
    }

    /// Selectors that any element passes, and that add what this lacks of `other`.
    pub fn padding_to(self, other: Self) -> String {
        [
            ":not(#_)".repeat(other.ids.saturating_sub(self.ids)),
            ":not(._)".repeat(other.classes.saturating_sub(self.classes)),
            ":not(_)".repeat(other.types.saturating_sub(self.types)),
        ]
        .concat()
    }

    fn of_selector(parser: &mut Parser<'_>) -> Option<Self> {
        let mut sum = Self::default();
        while let Ok(token) = parser.next() {
            match token {
                Token::IDHash(_) => sum.ids += 1,
                Token::Ident(_) => sum.types += 1,
                Token::SquareBracketBlock => sum.classes += 1,
                Token::Delim('.') => sum.classes += usize::from(parser.expect_ident().is_ok()),
                Token::Colon => sum = sum.plus(Self::of_pseudo_class(parser)?),
                _ => {}
            }
        }
        Some(sum)
    }

    fn of_pseudo_class(parser: &mut Parser<'_>) -> Option<Self> {
        match parser.next().ok()?.clone() {
            Token::Ident(name) => match_ignore_ascii_case! { &name,
                "before" | "after" | "first-line" | "first-letter" => None,
                _ => Some(ONE_CLASS),
            },
            Token::Function(name) => Some(match_ignore_ascii_case! { &name,
                "where" => Self::default(),
                "is" | "not" | "has" => Self::of_arguments(parser, false),
                "nth-child" | "nth-last-child" => ONE_CLASS.plus(Self::of_arguments(parser, true)),
                _ => ONE_CLASS,
            }),
            _ => None,
        }
    }

    /// The specificity of the most specific selector in the brackets. In `:nth-child()` the
    /// selectors follow `of`.
    fn of_arguments(parser: &mut Parser<'_>, follow_of: bool) -> Self {
        let each = parser.parse_nested_block(|list| {
            while follow_of && !list.is_exhausted() && list.expect_ident_matching("of").is_err() {}
            list.parse_comma_separated(|one| Ok::<_, ParseError<()>>(Self::of_selector(one)))
        });
        each.into_iter().flatten().flatten().max().unwrap_or_default()
    }

    fn plus(self, other: Self) -> Self {
        Self {
            ids: self.ids + other.ids,
            classes: self.classes + other.classes,
            types: self.types + other.types,
        }
    }
}
