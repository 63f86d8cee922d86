//! What comes with CSS that is pasted from another tool, a web page or a word processor.

use cssparser::Token;

use super::Mistake;
use super::pieces::{Found, Piece};
use crate::compile::trace::ItemKind;
use crate::transform::{TAILWIND_FUNCTIONS, TAILWIND_RULES};

/// A character outside strings that looks like CSS's own punctuation, but is part of a name.
pub fn character(pieces: &[Piece<'_>], kind: ItemKind) -> Found {
    let has_text = |piece: &&Piece<'_>| {
        matches!(piece.token, Token::QuotedString(_) | Token::BadString(_) | Token::BadUrl(_))
    };
    pieces.iter().filter(|piece| !has_text(piece) && !piece.text.is_ascii()).find_map(|piece| {
        piece.text.char_indices().find_map(|(index, char)| {
            let mistake = match char {
                '“' | '”' | '‘' | '’' | '„' => Mistake::CurlyQuote(char),
                _ if matches!(piece.token, Token::UnquotedUrl(_)) => return None,
                // The names of Japanese fonts have this space.
                '\u{3000}' if index > 0 && kind != ItemKind::Rule => return None,
                _ if is_invisible(char) => Mistake::Invisible(char),
                '–' | '—' | '−' if index == 0 => Mistake::Dash(char),
                _ => return None,
            };
            Some((piece.span.start + index, mistake))
        })
    })
}

pub fn is_invisible(char: char) -> bool {
    matches!(char, '\u{FEFF}' | '\u{200B}' | '\u{2060}')
        || (char.is_whitespace() && !char.is_ascii())
}

/// Finds syntax that only Tailwind or Vue reads.
pub fn syntax(pieces: &[Piece<'_>]) -> Found {
    pieces.iter().enumerate().find_map(|(index, piece)| {
        let text = |ahead: usize| pieces.get(index + ahead).map_or("", |piece| piece.text);
        let follows_colon = index > 0 && pieces[index - 1].token == Token::Colon;
        piece.has(match (&piece.token, text(1), text(2)) {
            // CSS has an `@apply` too, for mixins whose names start with `--`.
            (Token::AtKeyword(name), next, _)
                if TAILWIND_RULES.contains(&&**name) && !next.starts_with("--") =>
            {
                Mistake::Tailwind(piece.text.into())
            }
            (Token::Function(name), ..) if TAILWIND_FUNCTIONS.contains(&&**name) => {
                Mistake::Tailwind(format!("{name}()"))
            }
            (Token::Function(name), ..) if &**name == "v-bind" => Mistake::VueBinding,
            (Token::Colon, ":", "v-global(") => Mistake::ForeignGlobal,
            (Token::Colon, ":", "v-slotted(") => Mistake::ForeignSlotted,
            (Token::Colon, ":", "child(") => Mistake::UnreadGuest("child"),
            // If the scoper did read this `:slotted()` or `:child()`, the report drops the mistake.
            (Token::Colon, "slotted(", _) if !follows_colon => Mistake::UnreadGuest("slotted"),
            (Token::Colon, "child(", _) => Mistake::UnreadGuest("child"),
            _ => return None,
        })
    })
}
