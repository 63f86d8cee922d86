use foldhash::HashMap;

use crate::html;

/// What a prefixed sheet calls its classes.
#[derive(Default)]
pub struct Names {
    pub prefix: String,
    /// Each name's prefixed class, and then those that it composes.
    pub classes: HashMap<String, String>,
}

impl Names {
    /// A word of an attribute keeps its own spelling, character references and all.
    pub(super) fn html_word(&self, word: &str) -> Option<String> {
        let name = html::unescape(word.as_bytes());
        let value = self.classes.get(str::from_utf8(&name).ok()?)?;
        let mut renamed = format!("{}-{word}", self.prefix).into_bytes();
        html::escape(value.as_bytes().get(self.prefix.len() + 1 + name.len()..)?, &mut renamed);
        String::from_utf8(renamed).ok()
    }

    /// A Ruby string with its words renamed.
    pub(super) fn text(&self, text: &str) -> String {
        let is_space = |char: char| char.is_ascii_whitespace();
        let pieces = text.split_inclusive(is_space).flat_map(|piece| {
            let word = piece.trim_end_matches(is_space);
            [self.classes.get(word).map_or(word, String::as_str), &piece[word.len()..]]
        });
        pieces.collect()
    }
}
