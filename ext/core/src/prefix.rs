//! The names that make a sheet's classes its own.

use sha1::{Digest, Sha1};

const SHORT_LEN: usize = 8;
const ID_DIGEST_BYTES: usize = 10;
const PATH_DIGEST_BYTES: usize = 5;
const ATTRIBUTE_PREFIX_LEN: usize = 1 + 2 * PATH_DIGEST_BYTES;
const HEX: &[u8; 16] = b"0123456789abcdef";

/// The options that changed a source's CSS.
#[derive(Clone, Copy, Default)]
pub struct Changes {
    pub confined: bool,
    pub deep: bool,
    pub keyframes: bool,
}

/// `a`, 20 hex digits of the SHA-1 of `parts`, and a letter for each change.
pub fn id(parts: &[&[u8]], changes: Changes) -> String {
    let mut id = hashed(parts, ID_DIGEST_BYTES);
    id.extend(changes.confined.then_some('c'));
    id.extend(changes.deep.then_some('d'));
    id.extend(changes.keyframes.then_some('f'));
    id
}

/// The id of a sheet that has text from outside its source: new addresses, or a layer's name.
pub fn id_with(id: String, added: &str) -> String {
    if added.is_empty() { id } else { id + &hashed(&[added.as_bytes()], PATH_DIGEST_BYTES) }
}

/// The prefix under attribute scoping: `a` and 10 hex digits of the SHA-1 of the template's path.
pub fn of_path(path: &str) -> String {
    hashed(&[path.as_bytes()], PATH_DIGEST_BYTES)
}

/// Whether a prefix that was read from HTML is that of a sheet under attribute scoping. The stored
/// format says so only by the prefix's length, and only this file knows that.
pub fn is_attribute_prefix(prefix: &[u8]) -> bool {
    prefix.len() == ATTRIBUTE_PREFIX_LEN
}

/// [`is_attribute_prefix`] as a regular expression, for the script in the browser.
pub fn attribute_prefix_pattern() -> String {
    format!("^.{{{ATTRIBUTE_PREFIX_LEN}}}$")
}

fn hashed(parts: &[&[u8]], bytes: usize) -> String {
    let digest = parts.iter().fold(Sha1::new(), Sha1::chain_update).finalize();
    let mut word = String::with_capacity(2 * bytes + 4);
    word.push('a');
    for byte in digest.iter().take(bytes) {
        word.extend([byte >> 4, byte & 15].map(|digit| char::from(HEX[usize::from(digit)])));
    }
    word
}

pub fn short(id: &str) -> &str {
    &id[..SHORT_LEN]
}

/// The attribute that a template's top-level elements carry, or under attribute scoping all its own.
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
