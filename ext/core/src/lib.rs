//! The work behind the `scoped_css` gem, free of Ruby: scoping CSS, writing attributes, and
//! getting styles to their place in a page.

#![forbid(unsafe_code)]

pub mod attributes;
pub mod check;
mod css;
pub mod delivery;
mod error;
mod fingerprint;
pub mod html;
pub mod limits;
pub mod mail;
pub mod ownership;
mod prefix;
mod sheet;
mod source;
mod splice;
pub mod template;

pub use css::{
    Address, Class, Confine, Finding, Mistake, NeededClass, Origin, Report, Stylesheet, report,
    stylesheet,
};
pub use error::{Error, ErrorKind};
pub use fingerprint::fingerprint;
pub use prefix::{is_attribute_prefix, of_path as attribute_prefix, root_attribute};
pub use sheet::{Options, Sheet, addresses, compile, layer_order};
pub use source::without_nonces;
