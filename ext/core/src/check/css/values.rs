//! Mistakes in a declaration, or in what was meant for one.

use cssparser::Token;

use super::Mistake;
use super::pieces::{Found, Gap, Piece};
use crate::compile::trace::{Enclosure, ItemKind};

pub fn mistake(pieces: &[Piece<'_>], kind: ItemKind, enclosure: Enclosure) -> Found {
    let top = Vec::from_iter(pieces.iter().filter(|piece| piece.depth == 0));
    let [name, _colon, value @ ..] = &top[..] else { return None };
    if !enclosure.takes_declarations {
        return name.has(Mistake::DeclarationOutsideRule(name.text.into()));
    }
    let is_custom = kind == ItemKind::CustomProperty;
    if value.is_empty() && !is_custom {
        return name.has(Mistake::MissingValue(name.text.into()));
    }
    missing_semicolon(value, is_custom).or_else(|| bad_flag(value))
}

/// Another declaration, or a rule, starts inside the value.
fn missing_semicolon(value: &[&Piece<'_>], is_custom: bool) -> Found {
    let starts_item = |[_, name, next]: [&Piece<'_>; 3]| match (&name.token, &next.token) {
        _ if is_custom && name.gap != Gap::NewLine => false,
        // Internet Explorer's filters.
        (Token::Ident(_), Token::Colon) => !name.is_word("progid"),
        (Token::AtKeyword(_), _) => true,
        (Token::Delim('.' | '&'), _) => is_custom,
        _ => false,
    };
    let before = value.windows(3).find(|three| starts_item([three[0], three[1], three[2]]))?[0];
    Some((before.span.end, Mistake::MissingSemicolon))
}

fn bad_flag(value: &[&Piece<'_>]) -> Found {
    let at = value.iter().position(|piece| piece.token == Token::Delim('!'))?;
    match &value[at + 1..] {
        [word] if word.is_word("important") || word.is_word("ie") => None,
        [word, ..] if word.is_word("important") => Some((word.span.end, Mistake::MissingSemicolon)),
        rest => {
            let word = rest.first().map_or("", |word| word.text);
            value[at].has(Mistake::BadFlag(format!("!{word}")))
        }
    }
}

/// Text that ends without a block and is no declaration.
pub fn in_leftover(pieces: &[Piece<'_>], enclosure: Enclosure) -> Found {
    let first = pieces.first()?;
    match (&first.token, pieces.get(1).map(|piece| &piece.token)) {
        // `*zoom: 1` is written for other browsers to drop.
        (Token::Delim('*'), Some(Token::Ident(_))) if enclosure.takes_declarations => None,
        (Token::Ident(name), Some(Token::Colon)) => {
            first.has(Mistake::DeclarationOutsideRule(name.to_string()))
        }
        _ if pieces.iter().any(|piece| piece.token == Token::CDC) => {
            first.has(Mistake::HtmlComment)
        }
        _ => first.has(Mistake::NeitherRuleNorDeclaration),
    }
}
