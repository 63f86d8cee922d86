//! Which element is inside which, as far as explicit end tags tell.

use foldhash::HashMap;

use super::{Tag, Tags, write_bare_attribute};
use crate::splice::Splice;

/// Turbo and scripts move the children of these elsewhere, and Drive swaps `<body>` alone.
const LEAVE_THEIR_CHILDREN: [&str; 4] = ["turbo-frame", "turbo-stream", "template", "html"];

/// A browser does not show these elements. Our own tags must also stay as they are, to be
/// recognised later.
const NEVER_ROOTS: [&str; 3] = ["style", "script", "head"];

pub struct Element<'a> {
    pub tag: Tag<'a>,
    /// The offset of the element's end tag. An element without one is taken to be empty. That can
    /// only make too many roots, and a root inside another is harmless.
    pub content_end: Option<usize>,
    /// The nearest element around it that has an end tag.
    pub parent: Option<usize>,
}

impl Element<'_> {
    /// Whether its children are sure to be inside it in the browser.
    pub fn keeps_children(&self) -> bool {
        !LEAVE_THEIR_CHILDREN.iter().any(|name| self.tag.is(name))
    }

    pub fn can_be_root(&self) -> bool {
        !NEVER_ROOTS.iter().any(|name| self.tag.is(name))
    }
}

pub fn outline(html: &[u8]) -> Vec<Element<'_>> {
    let mut elements = match_end_tags(html);
    let mut around: Vec<(usize, usize)> = Vec::new();
    for (index, element) in elements.iter_mut().enumerate() {
        while around.pop_if(|(_, end)| *end < element.tag.span.start).is_some() {}
        element.parent = around.last().map(|(parent, _)| *parent);
        around.extend(element.content_end.map(|end| (index, end)));
    }
    elements
}

/// Gives `attribute` to each top-level element.
pub fn mark_roots(html: &[u8], attribute: &str) -> Vec<u8> {
    let elements = outline(html);
    let mut marked = Splice::new(html);
    for element in &elements {
        let is_root = element.parent.is_none_or(|parent| !elements[parent].keeps_children());
        if is_root && element.can_be_root() && element.tag.attribute(attribute).is_none() {
            let at = element.tag.name_end();
            write_bare_attribute(attribute, &html[at..], marked.cut(at..at));
        }
    }
    marked.finish()
}

fn match_end_tags(html: &[u8]) -> Vec<Element<'_>> {
    let mut elements: Vec<Element<'_>> = Vec::new();
    let mut open: Vec<usize> = Vec::new();
    // The open elements by name, so that a stray end tag costs no search. Entries that are no
    // longer in `open` are stale.
    let mut by_name: HashMap<Vec<u8>, Vec<(usize, usize)>> = HashMap::default();
    for tag in Tags::new(html) {
        let named = by_name.entry(tag.name.to_ascii_lowercase()).or_default();
        if tag.is_end {
            while named.pop_if(|(depth, index)| open.get(*depth) != Some(index)).is_some() {}
            if let Some((depth, index)) = named.pop() {
                elements[index].content_end = Some(tag.span.start);
                open.truncate(depth);
            }
            continue;
        }
        if tag.has_children {
            named.push((open.len(), elements.len()));
            open.push(elements.len());
        }
        let content_end = (!tag.text.is_empty()).then_some(tag.text.end);
        elements.push(Element { tag, content_end, parent: None });
    }
    elements
}
