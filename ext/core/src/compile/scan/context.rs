//! What the blocks around a rule or a declaration mean for it.

use std::ops::Range;

use super::parent::Parent;

#[derive(Clone, Default)]
pub struct Context<'p> {
    pub in_block: bool,
    pub in_style_rule: bool,
    pub in_keyframes: bool,
    /// False at the top level, and in `@media` and its like there.
    pub takes_declarations: bool,
    /// In an at-rule whose grammar is its own.
    pub is_unknown: bool,
    /// The enclosing style rule or `@scope`. It is never set for the helper's CSS.
    pub parent: Option<&'p Parent<'p>>,
    /// A declaration here styles the root of a `@scope`.
    pub styles_scope_root: bool,
    /// The entries of `Scan::classes` that a `composes` here would add to.
    pub composers: Option<Range<usize>>,
}

impl Context<'_> {
    /// Whether what is here is an item of the innermost style rule.
    pub fn is_in_body(&self) -> bool {
        self.parent.is_some_and(|parent| !parent.is_scope)
    }
}
