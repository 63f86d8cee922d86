//! The names that make a sheet's classes its own.

use sha1::{Digest, Sha1};

const SHORT_LEN: usize = 8;
const ID_DIGEST_BYTES: usize = 10;
const HEX: &[u8; 16] = b"0123456789abcdef";

/// `a`, 20 hex digits of the source's SHA-1, and a letter for each option that changed the CSS.
pub fn id(source: &[u8], confined: bool, keyframes: bool) -> String {
    let mut id = String::with_capacity(2 * ID_DIGEST_BYTES + 3);
    id.push('a');
    for byte in Sha1::digest(source).iter().take(ID_DIGEST_BYTES) {
        id.extend([byte >> 4, byte & 15].map(|digit| char::from(HEX[usize::from(digit)])));
    }
    id.extend(confined.then_some('c'));
    id.extend(keyframes.then_some('f'));
    id
}

pub fn short(id: &str) -> &str {
    &id[..SHORT_LEN]
}

/// The attribute that a template's top-level elements carry.
pub fn root_attribute(prefix: &str) -> String {
    format!("data-{prefix}")
}

/// Whether `word` has the shape of a prefix or an id.
pub fn is_prefix(word: &[u8]) -> bool {
    word.len() >= SHORT_LEN && word[0] == b'a' && word.iter().all(is_digit)
}

/// Each word in `text` that has the shape of a prefix, with its offset.
pub fn find_all(text: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    let mut next = 0;
    text.split(|byte| !is_digit(byte)).filter_map(move |word| {
        let offset = next;
        next += word.len() + 1;
        is_prefix(word).then_some((offset, word))
    })
}

fn is_digit(byte: &u8) -> bool {
    matches!(byte, b'0'..=b'9' | b'a'..=b'f')
}
