//! A source in, its scoped text and class map out.

mod layering;
mod options;
mod scan;
pub(crate) mod source_map;

use foldhash::HashSet;

pub(crate) use layering::in_layer;
pub use layering::{is_layer_name, without_layer};
pub use options::{Extent, Options, Scoping};
use scan::Reading;
pub use scan::{Address, Class, Facts};
pub(crate) use scan::{
    AnimationProperty, Location, Scan, is_grouping, opens_block, parts, trace, unprefixed,
};
pub use source_map::{MappedCss, OriginalFile};

use crate::error::{Error, ErrorKind};
use crate::limits::MAX_SOURCE_BYTES;
use crate::prefix::{self, Changes};
use crate::source;

#[derive(Debug)]
pub struct Sheet<'i> {
    pub css: String,
    /// In order of first appearance.
    pub classes: Vec<Class<'i>>,
    /// The sheet's short name. Under attribute scoping, the mark is the
    /// [`root_attribute`](crate::root_attribute) of this prefix.
    pub prefix: String,
    pub scoping: Scoping,
    /// Tells apart two sheets that have one prefix.
    pub id: String,
    /// The id that the sheet would have without new addresses and a layer, if it was given any.
    pub written_id: Option<String>,
    /// Whether a selector depends on the top-level elements having the
    /// [`root_attribute`](crate::root_attribute). Never so under attribute scoping.
    pub confined: bool,
    /// The order of the sheet's cascade layers, as [`layer_order`] gives it.
    pub layers: Option<String>,
    pub facts: Facts,
    /// The files that its `/* scoped_css:after PATH */` comments name. The helper's are not read.
    pub follows: Vec<&'i str>,
    /// If `css` has source maps in comments, this is the same CSS with the maps as data.
    pub mapped: Option<MappedCss>,
}

impl Sheet<'_> {
    /// Whether the sheet may style another template's elements without a passed class, and so must
    /// come later to win a tie. `:slotted()` does not count, since it must lose a tie.
    pub fn reaches_others(&self) -> bool {
        let Facts { has_deep, has_global, has_child, has_child_combinator, .. } = self.facts;
        has_deep || has_global || has_child || has_child_combinator || self.confined
    }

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
    let (confined, facts) = (scan.confines(), scan.facts);
    let changes = Changes { confined, deep: facts.has_deep, keyframes: scan.renames_keyframes() };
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
    let id = prefix::id_with(id, &scan.borrow_keyframes(options.lent_keyframes)?);
    let (id, written_id) = match (reading, options.layer) {
        (Reading::Names, None) => (id, None),
        (_, layer) => {
            let added = scan.replace_addresses(options.addresses)? + layer.unwrap_or_default();
            (prefix::id_with(id.clone(), &added), Some(id))
        }
    };
    let (mut css, mut offsets) = scan.rewrite(&prefix);
    let mut layers = scan.layer_order();
    if let Some(layer) = options.layer {
        css = layering::in_layer(&css, layer, &mut offsets);
        layers = layers.and_then(|_| layer_order(&css));
    }
    let (css, mapped) = match options.original_file {
        None => (css, None),
        Some(file) => {
            let mapped = file.map(text, css, &offsets);
            (mapped.with_comments(), Some(mapped))
        }
    };
    Ok(Sheet {
        css,
        mapped,
        layers,
        classes: scan.classes()?,
        follows: if options.is_helper() { Vec::new() } else { scan::follows(text) },
        scoping: options.scoping(),
        prefix,
        id,
        written_id,
        confined,
        facts,
    })
}

/// Reads `source` as [`compile`] would, and fails where that would.
pub(crate) fn trace<'i>(
    source: &'i str,
    options: Options<'_>,
) -> Result<(trace::Trace<'i>, Vec<Class<'i>>), Box<Error>> {
    if source.len() > MAX_SOURCE_BYTES {
        return Err(ErrorKind::SourceTooLarge.at(0));
    }
    let mut scan = Scan::of(source, &options, Reading::Trace)?;
    let mut trace = *scan.trace.take().unwrap_or_default();
    trace.addresses = std::mem::take(&mut scan.addresses);
    Ok((trace, scan.classes()?))
}

/// Each error for which [`compile`] would refuse `source`, starting with the one that it gives.
pub fn errors(source: &str, options: Options<'_>) -> Vec<Error> {
    if source.len() > MAX_SOURCE_BYTES {
        return vec![*ErrorKind::SourceTooLarge.at(0)];
    }
    let mut scan = Scan::new(source, &options, Reading::Names);
    let last = scan.run().and_then(|()| scan.classes()).err();
    scan.errors.extend(last.map(|error| *error).filter(|error| error.kind.is_limit()));
    scan.errors
}

/// The [`Facts`] of `source`, for a caller that needs them to choose its options. If the source has
/// an error, [`compile`] is left to report it.
pub fn facts(source: &str) -> Facts {
    let mut scan = Scan::new(source, &Options { deep: true, ..Options::default() }, Reading::Names);
    if source.len() <= MAX_SOURCE_BYTES {
        _ = scan.run();
    }
    scan.facts
}

/// The keyframes that `source` defines, and the animations that it names without defining them. A source
/// that is refused has neither.
pub fn keyframes(source: &str) -> (Vec<String>, Vec<String>) {
    let options = Options { deep: true, keyframes: true, ..Options::default() };
    let is_readable = source.len() <= MAX_SOURCE_BYTES;
    let scan = is_readable.then(|| Scan::of(source, &options, Reading::Names).ok()).flatten();
    let Some(scan) = scan else { return Default::default() };
    let own = scan.own_keyframes.iter().map(|name| name.to_string());
    (own.collect(), scan.foreign_keyframes().map(str::to_owned).collect())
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
