//! A page's elements, as selectors see them.

use foldhash::HashMap;

use crate::html::{Element, outline};

/// An element is known by its index, in the order of the document.
pub struct Page<'a> {
    pub(super) elements: Vec<Element<'a>>,
    /// By element, the sibling before it.
    pub(super) previous: Vec<Option<usize>>,
}

impl<'a> Page<'a> {
    pub fn new(html: &'a [u8]) -> Self {
        let elements = outline(html);
        let mut last_child = HashMap::default();
        let indexed = elements.iter().enumerate();
        let previous = indexed.map(|(index, it)| last_child.insert(it.parent, index)).collect();
        Self { elements, previous }
    }
}
