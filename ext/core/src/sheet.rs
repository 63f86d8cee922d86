//! A source in, its scoped text and class map out.

use crate::css::{self, Class, Confine};
use crate::error::{Error, ErrorKind};
use crate::limits::MAX_SOURCE_BYTES;
use crate::{prefix, source};

#[derive(Debug, Clone, Copy, Default)]
pub struct Options {
    /// Rename the `@keyframes` that the source defines, and their uses.
    pub keyframes: bool,
    pub confine: Confine,
    /// Use the whole id as the prefix, because another source has the short one.
    pub long_prefix: bool,
}

#[derive(Debug)]
pub struct Sheet<'i> {
    pub css: String,
    /// In order of first appearance.
    pub classes: Vec<Class<'i>>,
    pub prefix: String,
    /// Tells apart two sheets whose short prefixes collide.
    pub id: String,
    /// Whether a selector depends on [`root_attribute`](crate::root_attribute).
    pub confined: bool,
}

/// Scopes `text`. `saved` is the same source in the encoding it came in, which the prefix is
/// computed from.
pub fn compile<'i>(text: &'i str, saved: &[u8], options: Options) -> Result<Sheet<'i>, Box<Error>> {
    if saved.len() > MAX_SOURCE_BYTES {
        return Err(ErrorKind::SourceTooLarge.at(0));
    }
    let scan = css::Scan::of(text, &source::css_ranges(text), options.keyframes, options.confine)?;
    let confined = scan.confines();
    let without_nonces = source::without_nonces(saved);
    let id =
        prefix::id(without_nonces.as_deref().unwrap_or(saved), confined, scan.renames_keyframes());
    let prefix = if options.long_prefix { id.clone() } else { prefix::short(&id).to_owned() };
    Ok(Sheet {
        css: scan.rewrite(text, &prefix),
        classes: scan.into_classes()?,
        prefix,
        id,
        confined,
    })
}
