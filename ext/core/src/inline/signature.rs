//! How our elements are told from others by their HTML alone. Caches hold this format, so every
//! later release must read it: see docs/format.md.

use std::borrow::Cow;

use memchr::{memchr, memmem};

use crate::compile::Scoping;
use crate::html::Tag;
use crate::prefix::{is_attribute_prefix, is_prefix};

pub const SIGNATURE: &str = "data-scoped-css";
/// The prefixes of the sheets that this one must follow.
pub const AFTER: &str = "data-scoped-css-after";
const VERSION: &[u8] = b"1";

/// `1 PREFIX ID SIGNATURE`
#[derive(Clone, Copy)]
pub struct Signature<'a> {
    pub prefix: &'a [u8],
    pub id: &'a [u8],
    /// Ed25519, in Base64.
    pub value: &'a [u8],
}

impl<'a> Signature<'a> {
    pub fn parse(attribute: &'a [u8]) -> Option<Self> {
        let mut fields = attribute.splitn(4, |&byte| byte == b' ');
        let (version, prefix, id, value) =
            (fields.next()?, fields.next()?, fields.next()?, fields.next()?);
        (version == VERSION && is_prefix(prefix) && is_prefix(id)).then_some(Self {
            prefix,
            id,
            value,
        })
    }

    pub fn write(&self, out: &mut Vec<u8>) {
        for piece in [
            b" ",
            SIGNATURE.as_bytes(),
            b"=\"",
            VERSION,
            b" ",
            self.prefix,
            b" ",
            self.id,
            b" ",
            self.value,
            b"\"",
        ] {
            out.extend_from_slice(piece);
        }
    }
}

/// What makes two elements the same: all but the nonce and our own attributes.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Content<'a> {
    /// As written, each with the whitespace before it.
    pub attributes: Cow<'a, [u8]>,
    pub text: &'a [u8],
}

/// A `<style>` or `<script>`, taken apart.
pub struct Parts<'a> {
    pub content: Content<'a>,
    pub signature: Option<Signature<'a>>,
    pub after: &'a [u8],
    /// The whole attribute, as written.
    pub nonce: &'a [u8],
}

impl<'a> Parts<'a> {
    pub fn of(html: &'a [u8], tag: &Tag<'a>) -> Self {
        let content = Content { attributes: Cow::Borrowed(b""), text: &html[tag.text.clone()] };
        let mut parts = Self { content, signature: None, after: b"", nonce: b"" };
        for attribute in tag.attributes() {
            let written = &html[attribute.span.clone()];
            // `a="1"b="2"` is valid, but each must be able to stand alone.
            let space: &[u8] = if written[0].is_ascii_whitespace() { b"" } else { b" " };
            if attribute.is(SIGNATURE) {
                parts.signature = Signature::parse(attribute.value);
            } else if attribute.is(AFTER) {
                parts.after = attribute.value;
            } else if attribute.is("nonce") {
                parts.nonce = written;
            } else {
                parts.content.attributes.to_mut().extend(space.iter().chain(written));
            }
        }
        parts
    }
}

/// A sheet whose CSS came in stored HTML.
#[derive(Debug, PartialEq, Eq)]
pub struct StoredSheet<'a> {
    pub prefix: &'a [u8],
    pub id: &'a [u8],
    pub scoping: Scoping,
}

/// The sheet of each signed style in `html`. The signatures are not verified.
pub fn stored_sheets(html: &[u8]) -> impl Iterator<Item = StoredSheet<'_>> {
    const START: &[u8] = b"<style data-scoped-css=\"";
    memmem::find_iter(html, START).filter_map(|start| {
        let rest = &html[start + START.len()..];
        let Signature { prefix, id, .. } = Signature::parse(&rest[..memchr(b'"', rest)?])?;
        let scoping =
            if is_attribute_prefix(prefix) { Scoping::Attribute } else { Scoping::Prefix };
        Some(StoredSheet { prefix, id, scoping })
    })
}
