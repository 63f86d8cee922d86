//! Ordering and joining the sheets of the one stylesheet.

use magnus::{Error, RHash, Ruby};
use scoped_css_core::{order, stylesheet};

use crate::errors;
use crate::fields::fields;

/// `css`, and in `inline` the indexes of the sources that it leaves out.
pub fn join(ruby: &Ruby, sources: Vec<String>) -> Result<RHash, Error> {
    let file = stylesheet::stylesheet(&sources);
    Ok(fields!(ruby, { css: file.css, inline: file.inline }))
}

/// Every index of `children`, each after those that it lists.
pub fn children_first(ruby: &Ruby, children: Vec<Vec<usize>>) -> Result<Vec<usize>, Error> {
    if children.iter().flatten().any(|&child| child >= children.len()) {
        return Err(errors::argument(ruby, "a child is an index into the same list"));
    }
    Ok(order::children_first(0..children.len(), &children))
}
