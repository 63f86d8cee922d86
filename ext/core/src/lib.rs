//! The work behind the `scoped_css` gem, free of Ruby: scoping CSS, writing attributes, and
//! getting styles to their place in a page.

#![forbid(unsafe_code)]

pub mod attributes;
pub mod check;
pub mod compile;
pub mod console;
mod error;
mod guest;
pub mod html;
pub mod inline;
pub mod limits;
pub mod mail;
pub mod marking;
pub mod order;
mod prefix;
pub mod prefixing;
mod source;
mod splice;
pub mod stylesheet;
pub mod template;
pub mod transform;

pub use error::{Error, ErrorKind};
pub use guest::Guest;
pub use prefix::{is_attribute_prefix, of_path as attribute_prefix, root_attribute};
pub use source::{css_ranges, without_nonces};
