//! The one walk over CSS. Nothing is printed back from tokens: the result is the source's own
//! bytes with edits spliced in.

mod addresses;
mod at_rules;
mod blocks;
mod composes;
mod context;
mod edits;
mod facts;
mod global;
mod guard;
mod guard_text;
mod guests;
mod keyframes;
mod layers;
mod nesting;
mod parent;
pub mod parts;
mod root_guard;
mod routes;
mod rules;
mod selectors;
mod subject;
pub mod trace;
mod variants;

use cssparser::{CowRcStr, Parser};

pub use addresses::Address;
pub use at_rules::is_grouping;
pub use blocks::opens_block;
pub use composes::Class;
use edits::{Edit, Replacement};
pub use facts::{Facts, follows};
pub use guard::Location;
pub use keyframes::{Property as AnimationProperty, unprefixed};
pub use layers::{ADDED, layer_name};
use trace::Trace;

use super::options::{Extent, Options};
use crate::error::Error;
use crate::limits::MAX_DEPTH;
use crate::{prefix, source};

type Result<T> = std::result::Result<T, Box<Error>>;

/// Enough for most components, whose lists then never have to grow.
const USUAL_CLASSES: usize = 24;

/// How much a walk looks for. Each includes those before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reading {
    Names,
    Addresses,
    Trace,
}

/// What one walk over a source's CSS found.
#[derive(Default)]
pub struct Scan<'i> {
    source: &'i str,
    confine: Extent,
    /// The helper's CSS gets only what the original gem gave it, with `:global()` and `composes`.
    is_helper: bool,
    /// The attribute that guards ask for, under attribute scoping.
    mark: Option<String>,
    /// Where the CSS being walked is in the source.
    section: std::ops::Range<usize>,
    edits: Vec<Edit>,
    /// The text that edits insert, other than constants and the prefix.
    added: String,
    /// The bytes that count towards `MAX_ADDED_BYTES` so far.
    spent: usize,
    /// The open style rules, under attribute scoping.
    bodies: Vec<nesting::Body>,
    /// Every occurrence of a class in a selector, in order.
    classes: Vec<CowRcStr<'i>>,
    compositions: Vec<composes::Composition<'i>>,
    /// `None` when keyframes stay global.
    keyframes: Option<keyframes::Keyframes<'i>>,
    renames_keyframes: bool,
    /// The animations that it names and does not define.
    foreign_keyframes: Vec<(CowRcStr<'i>, usize)>,
    /// The names of the keyframes that it defines, each once.
    pub own_keyframes: Vec<CowRcStr<'i>>,
    pub facts: Facts,
    /// Whether to note where each item starts, for a source map.
    maps_items: bool,
    reads_addresses: bool,
    pub addresses: Vec<Address>,
    pub trace: Option<Box<Trace<'i>>>,
    layers: layers::Layers<'i>,
    /// The errors, in the order in which they were met. The walk goes on after each, and stops only
    /// at a limit.
    pub errors: Vec<Error>,
}

impl<'i> Scan<'i> {
    pub fn of(source: &'i str, options: &Options<'_>, reading: Reading) -> Result<Self> {
        let mut scan = Self::new(source, options, reading);
        let outcome = scan.run();
        scan.first_error().and(outcome).map(|()| scan)
    }

    pub fn first_error(&self) -> Result<()> {
        self.errors.first().map_or(Ok(()), |error| Err(Box::new(error.clone())))
    }

    pub fn new(source: &'i str, options: &Options<'_>, reading: Reading) -> Self {
        Self {
            source,
            reads_addresses: reading != Reading::Names,
            trace: (reading == Reading::Trace).then(Box::default),
            maps_items: options.original_file.is_some(),
            confine: options.confine,
            is_helper: options.is_helper(),
            mark: options.path.map(|path| prefix::root_attribute(&prefix::of_path(path))),
            keyframes: options.keyframes.then(Default::default),
            edits: Vec::with_capacity(USUAL_CLASSES),
            classes: Vec::with_capacity(USUAL_CLASSES),
            ..Self::default()
        }
    }

    pub fn run(&mut self) -> Result<()> {
        let source = self.source;
        for range in source::css_ranges(source) {
            if self.is_helper {
                self.walk(source::past_cdata_start(source, range))?;
                continue;
            }
            let (css, delimiters) = source::split_at_cdata(source, range);
            for delimiter in delimiters {
                // Inside a comment, a CDATA delimiter still works in SVG, and no longer breaks CSS
                // in HTML.
                self.insert(delimiter.start, Replacement::Text("/*"));
                self.insert(delimiter.end, Replacement::Text("*/"));
            }
            css.into_iter().try_for_each(|range| self.walk(range))?;
        }
        self.rename_keyframes();
        self.edits.sort_by_key(Edit::order);
        Ok(())
    }

    /// Whether a selector depends on the attribute of the template's top-level elements.
    pub fn confines(&self) -> bool {
        self.confine != Extent::Unlimited
            && self.edits.iter().any(|edit| matches!(edit.with, Replacement::RootGuard { .. }))
    }

    pub fn renames_keyframes(&self) -> bool {
        self.renames_keyframes
    }

    fn walk(&mut self, range: std::ops::Range<usize>) -> Result<()> {
        self.section = range.clone();
        let mut parser = Parser::new(&self.source[range.clone()]);
        parser.set_nested_block_limit(MAX_DEPTH);
        self.contents(&mut parser, &context::Context::default())?;
        self.trace.iter_mut().for_each(|trace| trace.end_section(range.end));
        Ok(())
    }

    fn offset(&self, parser: &Parser<'i>) -> usize {
        self.section.start + parser.position().byte_index()
    }
}
