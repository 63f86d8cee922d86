//! Signs our elements, so that injected markup cannot pass for one and earn a nonce.

use std::sync::{Mutex, PoisonError};

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;
use ed25519_dalek::{Signer as _, SigningKey};
use foldhash::{HashMap, HashSet};
use subtle::ConstantTimeEq;

use super::signature::{Content, Signature};
use crate::html::{Attributes, unescape};

const MAX_REMEMBERED_BYTES: usize = 16 << 20;
const ENTRY_OVERHEAD: usize = 200;

pub struct Signer {
    key: SigningKey,
    /// Recent signatures, since signing takes as long as the rest of the pass on a whole page.
    remembered: Mutex<Remembered>,
}

#[derive(Default)]
struct Remembered {
    signatures: HashMap<Vec<u8>, String>,
    bytes: usize,
    /// Reused, so that a look-up allocates nothing.
    key: Vec<u8>,
}

impl Signer {
    pub fn new(seed: &[u8; 32]) -> Self {
        Self { key: SigningKey::from_bytes(seed), remembered: Mutex::default() }
    }

    pub fn public_key(&self) -> String {
        STANDARD_NO_PAD.encode(self.key.verifying_key().as_bytes())
    }

    pub(crate) fn write_signature(
        &self,
        element: &str,
        prefix: &[u8],
        id: &[u8],
        content: &Content<'_>,
        out: &mut Vec<u8>,
    ) {
        self.with_signature([element.as_bytes(), prefix, id], content, |value| {
            Signature { prefix, id, value }.write(out);
        });
    }

    /// Ed25519 is deterministic, so a signature is checked by signing again.
    pub(crate) fn verifies(
        &self,
        element: &str,
        signature: &Signature<'_>,
        content: &Content<'_>,
    ) -> bool {
        let names = [element.as_bytes(), signature.prefix, signature.id];
        // In constant time, so that the time taken does not tell how much of a forgery was right.
        self.with_signature(names, content, |ours| ours.ct_eq(signature.value).into())
    }

    fn with_signature<T>(
        &self,
        names: [&[u8]; 3],
        content: &Content<'_>,
        read: impl FnOnce(&[u8]) -> T,
    ) -> T {
        let mut guard = self.remembered.lock().unwrap_or_else(PoisonError::into_inner);
        let Remembered { signatures, bytes, key } = &mut *guard;
        key.clear();
        for field in names.into_iter().chain([&*content.attributes, content.text]) {
            key.extend(field.len().to_le_bytes());
            key.extend_from_slice(field);
        }
        if let Some(signature) = signatures.get(key) {
            return read(signature.as_bytes());
        }
        let signature = STANDARD_NO_PAD.encode(self.key.sign(&message(names, content)).to_bytes());
        let result = read(signature.as_bytes());
        let size = key.len() + ENTRY_OVERHEAD;
        if *bytes + size > MAX_REMEMBERED_BYTES {
            signatures.clear();
            *bytes = 0;
        }
        *bytes += size;
        signatures.insert(key.clone(), signature);
        result
    }
}

/// The element as the DOM shows it, so that the browser can build the same message: its name,
/// prefix and id, each attribute's name and value, and its text, with NUL between them.
fn message(names: [&[u8]; 3], content: &Content<'_>) -> Vec<u8> {
    let mut message = names.join(&0);
    let mut seen = HashSet::default();
    for attribute in Attributes::new(&content.attributes, 0) {
        let name = attribute.name.to_ascii_lowercase();
        if seen.insert(name.clone()) {
            message.push(0);
            message.extend(as_parsed(&name));
            message.push(0);
            message.extend_from_slice(&unescape(&as_parsed(attribute.value)));
        }
    }
    message.push(0);
    message.extend(as_parsed(content.text));
    message
}

/// <https://html.spec.whatwg.org/#preprocessing-the-input-stream>
fn as_parsed(text: &[u8]) -> Vec<u8> {
    let mut parsed = Vec::with_capacity(text.len());
    for (index, &byte) in text.iter().enumerate() {
        match byte {
            b'\r' if text.get(index + 1) == Some(&b'\n') => {}
            b'\r' => parsed.push(b'\n'),
            0 => parsed.extend_from_slice("\u{fffd}".as_bytes()),
            _ => parsed.push(byte),
        }
    }
    parsed
}
