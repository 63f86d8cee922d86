//! Tokens that are a mistake wherever they stand.

use cssparser::Token;

use super::Mistake;
use super::pieces::{Found, Piece};
use crate::compile::trace::ItemKind;

/// Sass's functions, except those that CSS has too, such as `saturate` and `round`.
const SASS_FUNCTIONS: [&str; 12] = [
    "darken",
    "lighten",
    "desaturate",
    "transparentize",
    "opacify",
    "fade-out",
    "adjust-hue",
    "adjust-color",
    "scale-color",
    "map-get",
    "percentage",
    "unquote",
];
const SASS_MODULES: [&str; 5] = ["math", "map", "color", "list", "string"];

pub fn mistake(pieces: &[Piece<'_>], kind: ItemKind) -> Found {
    (0..pieces.len()).find_map(|index| at_start(&pieces[index..], kind))
}

fn at_start(pieces: &[Piece<'_>], kind: ItemKind) -> Found {
    let (piece, rest) = pieces.split_first()?;
    let next = rest.first().filter(|next| next.touches()).map(|next| &next.token);
    // A custom property may hold any text, for a script to read. A comment has a space before it.
    let is_free = kind == ItemKind::CustomProperty;
    piece.has(match (&piece.token, next) {
        (Token::BadString(_), _) => Mistake::UnclosedString,
        (Token::QuotedString(_), _) if !is_closed(piece.text) => Mistake::UnclosedString,
        (Token::BadUrl(_), _) => Mistake::BadUrl,
        (Token::CloseCurlyBracket, _) => Mistake::StrayBracket('}'),
        (Token::CloseParenthesis, _) => Mistake::StrayBracket(')'),
        (Token::CloseSquareBracket, _) => Mistake::StrayBracket(']'),
        (Token::Delim('/'), Some(Token::Delim('/'))) if !is_free || !piece.touches() => {
            Mistake::LineComment
        }
        (Token::Delim('$'), Some(Token::Ident(name))) => Mistake::SassVariable(name.to_string()),
        (Token::Delim('#'), Some(Token::CurlyBracketBlock)) => Mistake::SassInterpolation,
        (Token::UnquotedUrl(text), _) if text.contains("#{") => Mistake::SassInterpolation,
        (Token::QuotedString(text), _) if text.contains("#{$") => Mistake::SassInterpolation,
        (Token::Function(name), _) if !is_free && SASS_FUNCTIONS.contains(&&**name) => {
            Mistake::SassFunction(name.to_string())
        }
        (Token::Ident(module), Some(Token::Delim('.'))) if SASS_MODULES.contains(&&**module) => {
            let Token::Function(name) = &rest.get(1)?.token else { return None };
            Mistake::SassFunction(format!("{module}.{name}"))
        }
        _ => return None,
    })
}

fn is_closed(string: &str) -> bool {
    let inside = string[1..].strip_suffix(&string[..1]);
    inside.is_some_and(|inside| (inside.len() - inside.trim_end_matches('\\').len()) % 2 == 0)
}
