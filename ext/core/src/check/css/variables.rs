//! Keyframes are renamed in `animation`, but not in a custom property that hands the name on.

use cssparser::{CowRcStr, Token};
use foldhash::{HashMap, HashSet};

use super::Mistake;
use super::pieces::Piece;
use crate::compile::AnimationProperty;

#[derive(Default)]
pub struct Variables<'i> {
    /// A custom property, a name in its value, and where that is.
    words: Vec<(CowRcStr<'i>, CowRcStr<'i>, usize)>,
    /// The custom properties that this CSS reads, and whether that may be for an animation.
    read: HashMap<CowRcStr<'i>, bool>,
}

impl<'i> Variables<'i> {
    pub fn note(&mut self, declaration: &[Piece<'i>]) {
        let Some((Piece { token: Token::Ident(property), .. }, value)) = declaration.split_first()
        else {
            return;
        };
        let is_custom = property.starts_with("--");
        for piece in value {
            match &piece.token {
                Token::Ident(name) if name.starts_with("--") => {
                    let animates = is_custom || AnimationProperty::named(property).is_some();
                    *self.read.entry(name.clone()).or_default() |= animates;
                }
                Token::Ident(word) | Token::QuotedString(word) if is_custom => {
                    self.words.push((property.clone(), word.clone(), piece.span.start));
                }
                _ => {}
            }
        }
    }

    pub fn hidden_keyframes(&self, renamed: &HashSet<CowRcStr<'i>>) -> Vec<(usize, Mistake)> {
        // A property that this CSS never reads is there for a child to read, perhaps to animate.
        let hidden = self.words.iter().filter(|(property, word, _)| {
            renamed.contains(word) && self.read.get(property) != Some(&false)
        });
        hidden
            .map(|(_, word, at)| (*at, Mistake::KeyframesInCustomProperty(word.to_string())))
            .collect()
    }
}
