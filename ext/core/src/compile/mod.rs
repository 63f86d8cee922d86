//! A source in, its scoped text and class map out.

mod options;
pub(crate) mod scan;
pub(crate) mod source_map;

use foldhash::HashSet;

pub use options::{Extent, Options, Scoping};
pub use scan::{Address, Class};
use scan::{Reading, Scan};
pub use source_map::OriginalFile;

use crate::error::{Error, ErrorKind};
use crate::limits::MAX_SOURCE_BYTES;
use crate::prefix::{self, Changes};
use crate::source;

#[derive(Debug)]
pub struct Sheet<'i> {
    pub css: String,
    /// In order of first appearance.
    pub classes: Vec<Class<'i>>,
    /// Under attribute scoping, its [`root_attribute`](crate::root_attribute) is the mark.
    pub prefix: String,
    pub scoping: Scoping,
    /// Tells apart two sheets that have one prefix.
    pub id: String,
    /// If it was given new addresses, the id that it has without them.
    pub written_id: Option<String>,
    /// Whether a selector depends on the top-level elements having the
    /// [`root_attribute`](crate::root_attribute). Never so under attribute scoping.
    pub confined: bool,
    /// See [`layer_order`].
    pub layers: Option<String>,
}

impl Sheet<'_> {
    /// Appends what goes into `class=""` for one of its classes.
    pub fn write_value(&self, class: &Class<'_>, value: &mut String) {
        let lead = if self.scoping == Scoping::Prefix { [&self.prefix, "-"] } else { ["", ""] };
        class.write_value(lead, value);
    }
}

/// Scopes `text`. `saved` is the same source in the encoding it came in, which the prefix is
/// computed from.
pub fn compile<'i>(
    text: &'i str,
    saved: &[u8],
    options: Options<'_>,
) -> Result<Sheet<'i>, Box<Error>> {
    if saved.len() > MAX_SOURCE_BYTES {
        return Err(ErrorKind::SourceTooLarge.at(0));
    }
    let reading = if options.addresses.is_empty() { Reading::Names } else { Reading::Addresses };
    let mut scan = Scan::of(text, &options, reading)?;
    let confined = scan.confines();
    let changes = Changes { confined, deep: scan.has_deep(), keyframes: scan.renames_keyframes() };
    let without_nonces = source::without_nonces(saved);
    let saved = without_nonces.as_deref().unwrap_or(saved);
    let id = match options.path {
        Some(path) => prefix::id(&[path.as_bytes(), b"\0", saved], changes),
        None => prefix::id(&[saved], changes),
    };
    let prefix = match options.path {
        Some(path) => prefix::of_path(path),
        None if options.long_prefix => id.clone(),
        None => prefix::short(&id).to_owned(),
    };
    let (id, written_id) = match reading {
        Reading::Names => (id, None),
        _ => (prefix::id_with(id.clone(), &scan.replace_addresses(options.addresses)?), Some(id)),
    };
    let (css, layers) = (scan.rewrite(&prefix, options.original_file), scan.layer_order());
    let (classes, scoping) = (scan.into_classes()?, options.scoping());
    Ok(Sheet { css, classes, prefix, scoping, id, written_id, confined, layers })
}

/// The order of the top-level layers of a source, scoped or not, as one `@layer a, b;`. `None` if
/// it has no such statement of its own.
pub fn layer_order(source: &str) -> Option<String> {
    Scan::of(source, &Options::default(), Reading::Names).ok()?.layer_order()
}

/// Each address in `source` that may name one of the app's files, once. One that starts with a
/// single `/` counts, since Propshaft looks those up. A source that is refused has none.
pub fn addresses(source: &str) -> Vec<String> {
    let scan = Scan::of(source, &Options { deep: true, ..Options::default() }, Reading::Addresses);
    let all = scan.map(|scan| scan.addresses).unwrap_or_default();
    let mut seen = HashSet::default();
    all.into_iter().map(|address| address.text).filter(|text| seen.insert(text.clone())).collect()
}
