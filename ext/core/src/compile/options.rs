//! What a caller chooses about how a source is scoped.

use super::source_map::OriginalFile;

/// How a sheet is kept to its template.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Scoping {
    /// The sheet's classes are renamed.
    #[default]
    Prefix,
    /// The sheet's selectors require the mark that the template's elements carry.
    Attribute,
}

/// How much of the page a selector that has none of the sheet's classes, such as `h2`, may style.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Extent {
    /// The whole page, as with the `scoped_css` helper.
    #[default]
    Unlimited,
    /// Only the elements of its template, which is a part of the page.
    Part,
    /// Only its template, which has the `<body>`, and so may also style `html` and `body`.
    Document,
}

/// The default is the helper's scoping.
#[derive(Debug, Clone, Copy, Default)]
pub struct Options<'a> {
    /// Rename the `@keyframes` that the source defines, and their uses.
    pub keyframes: bool,
    pub confine: Extent,
    /// Use the whole id as the prefix, because another source has the short one.
    pub long_prefix: bool,
    /// Read `:deep()` even though nothing is confined, as in a CSS file under prefix scoping.
    pub deep: bool,
    /// The template's path within its app or gem. Giving a path turns attribute scoping on.
    pub path: Option<&'a str>,
    /// Some of the source's [`addresses`](super::addresses), each with the one to put in its place. They change the
    /// id, but not the prefix.
    pub addresses: &'a [(String, String)],
    /// Keyframes of other sheets that it may name, each with the `path` of its sheet. They change the id, but
    /// not the prefix.
    pub lent_keyframes: &'a [(String, String)],
    /// The cascade layer to put its rules into, a name that passes [`is_layer_name`](super::is_layer_name). It
    /// changes the id, but not the prefix.
    pub layer: Option<&'a str>,
    /// Ends each `<style>` with a source map that leads to this file. The id stays as it is.
    pub original_file: Option<OriginalFile<'a>>,
}

impl Options<'_> {
    pub fn scoping(&self) -> Scoping {
        if self.path.is_some() { Scoping::Attribute } else { Scoping::Prefix }
    }

    pub(super) fn is_helper(&self) -> bool {
        self.confine == Extent::Unlimited && !self.deep && self.path.is_none()
    }
}
