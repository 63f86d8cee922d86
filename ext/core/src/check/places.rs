//! Where a template's elements stand, which decides whether `:child()`, `:slotted()` or `:deep()`
//! reaches them. A name is kept as its selector: `.card`, `#top` or `h2`.

use foldhash::HashSet;

use super::css::{NameKind, NeededName};
use super::vocabulary::in_name;
use crate::html::Tag;

#[derive(Default)]
pub struct Places {
    pub outermost: HashSet<String>,
    /// The names of elements that are inside another element of the same template.
    pub inner: HashSet<String>,
    /// The names of elements in a block that is given to `render`.
    pub in_block: HashSet<String>,
    /// A selector with all the plain names of each outermost element, such as `p.row.odd`, for the console.
    pub outermost_elements: Vec<String>,
    /// Such a selector for each element in a block that is given to `render`.
    pub elements_in_blocks: Vec<String>,
}

impl Places {
    pub fn add(&mut self, tag: &Tag<'_>, is_inner: bool, is_in_block: bool) {
        let mut selectors = vec![String::from_utf8_lossy(tag.name).to_ascii_lowercase()];
        for (attribute, sign) in [("class", '.'), ("id", '#')] {
            let value = tag.attribute(attribute).map(|it| String::from_utf8_lossy(it.value));
            let names = value.iter().flat_map(|value| value.split_whitespace());
            selectors.extend(names.map(|name| format!("{sign}{name}")));
        }
        let is_plain = |selector: &&String| {
            let name = selector.trim_start_matches(['.', '#']);
            name.starts_with(char::is_alphabetic) && name.chars().all(in_name)
        };
        let whole = String::from_iter(selectors.iter().filter(is_plain).map(String::as_str));
        if is_in_block {
            self.elements_in_blocks.push(whole.clone());
            self.in_block.extend(selectors.iter().cloned());
        }
        if is_inner {
            self.inner.extend(selectors);
        } else if !is_in_block {
            self.outermost_elements.push(whole);
            self.outermost.extend(selectors);
        }
    }

    pub fn add_all(&mut self, other: &Self) {
        self.outermost.extend(other.outermost.iter().cloned());
        self.inner.extend(other.inner.iter().cloned());
        self.in_block.extend(other.in_block.iter().cloned());
    }
}

pub fn selector_of(needed: &NeededName) -> String {
    match needed.kind {
        NameKind::Class => format!(".{}", needed.name),
        NameKind::Id => format!("#{}", needed.name),
        NameKind::Tag => needed.name.to_ascii_lowercase(),
    }
}
