//! What an attribute's name says about its value.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Class,
    /// A set of words that later hashes add to.
    Tokens,
    Style,
    Data,
    /// Takes the words `true` and `false`; its absence means something else.
    Enumerated,
    /// An empty value is written, since it means something else than no attribute.
    MayBeEmpty,
    /// Both `Enumerated` and `MayBeEmpty`.
    Value,
    Plain,
}

/// The length of the longest name that has a kind of its own.
const LONGEST: usize = 18;

impl Kind {
    pub fn of(name: &[u8]) -> Self {
        let mut lowercase = [0; LONGEST + 1];
        let lowercase = &mut lowercase[..name.len().min(LONGEST + 1)];
        lowercase.iter_mut().zip(name).for_each(|(lower, byte)| *lower = byte.to_ascii_lowercase());
        match &*lowercase {
            b"class" => Self::Class,
            b"style" => Self::Style,
            b"value" => Self::Value,
            b"alt" | b"sandbox" => Self::MayBeEmpty,
            b"data-controller" | b"data-action" | b"aria-controls" | b"aria-describedby"
            | b"aria-details" | b"aria-errormessage" | b"aria-flowto" | b"aria-labelledby"
            | b"aria-owns" => Self::Tokens,
            b"contenteditable"
            | b"draggable"
            | b"spellcheck"
            | b"writingsuggestions"
            | b"focusable" => Self::Enumerated,
            name if name.starts_with(b"aria-") => Self::Enumerated,
            name if name.starts_with(b"data-") => Self::Data,
            _ => Self::Plain,
        }
    }

    pub fn spells_out_booleans(self) -> bool {
        matches!(self, Self::Enumerated | Self::Value)
    }

    pub fn keeps_empty(self) -> bool {
        matches!(self, Self::MayBeEmpty | Self::Value)
    }
}

/// <https://html.spec.whatwg.org/#syntax-attribute-name>
pub fn is_valid(name: &[u8]) -> bool {
    let is_forbidden =
        |byte: &u8| matches!(byte, 0..=b' ' | 0x7f | b'"' | b'\'' | b'<' | b'>' | b'/' | b'=');
    !name.is_empty() && !name.iter().any(is_forbidden)
}

/// The boolean attributes of <https://html.spec.whatwg.org/#attributes-3>, and `hidden`, which
/// began as one.
pub fn is_boolean(name: &[u8]) -> bool {
    const NAMES: &str = "allowfullscreen async autofocus autoplay checked controls default defer \
        disabled formnovalidate hidden inert ismap itemscope loop multiple muted nomodule \
        novalidate open playsinline readonly required reversed selected";
    NAMES.split(' ').any(|known| name.eq_ignore_ascii_case(known.as_bytes()))
}
