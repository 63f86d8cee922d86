//! The pass over finished HTML that gives each part of it the styles it needs, once, in order,
//! and with a nonce. docs/architecture.md explains the steps.

mod budget;
mod catalog;
mod editor;
mod frames;
mod layer_names;
mod layers;
mod link;
mod needs;
mod order;
mod page;
mod placement;
mod reader;
mod signature;
mod signer;
#[cfg(test)]
mod tests;

pub use editor::script_tag;
pub(crate) use editor::{write_attribute, write_element};
pub use link::{Link, Override, may_have_shadow_root, overrides};
pub(crate) use signature::{AFTER, Content, Parts};
pub use signature::{StoredSheet, stored_sheets};
pub use signer::Signer;

use catalog::Catalog;
use editor::Editor;
use reader::Frames;

/// What happened while the HTML was rendered, in order.
#[derive(Debug, Clone, Copy)]
pub enum Event<'a> {
    /// A template or component began.
    Enter,
    Leave,
    /// A template was given this sheet's CSS to print.
    Printed(SheetText<'a>),
    /// A template used the sheet with this prefix again, and its CSS was not printed a second time.
    Omitted(&'a [u8]),
    /// Stored HTML was used, and may have taken the place where a template prints its CSS.
    Reused,
    /// HTML that was rendered earlier, such as a cached fragment, came with this prefix's CSS.
    Included(&'a [u8]),
    /// This sheet was used elsewhere, but its CSS may have been printed here.
    Known(SheetText<'a>),
}

#[derive(Debug, Clone, Copy)]
pub struct SheetText<'a> {
    pub prefix: &'a [u8],
    pub id: &'a [u8],
    pub css: &'a [u8],
}

/// Where the HTML goes next.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Destination {
    #[default]
    Response,
    /// A string for the app to use as it likes.
    Text,
    /// A cache or a broadcast: it must stand alone, be signed, and hold no nonce.
    Storage,
    Mail,
    /// Part of a streamed response, in which nothing can move.
    Chunk,
}

#[derive(Debug, Clone, Copy, Default)]
pub struct Delivery<'a> {
    pub destination: Destination,
    pub style_nonce: Option<&'a [u8]>,
    pub script_nonce: Option<&'a [u8]>,
    /// The request's `Turbo-Frame` header. Turbo may render another frame than this one.
    pub frame: Option<&'a [u8]>,
    /// Sign styles even where nothing in the HTML calls for it.
    pub sign: bool,
    /// If false, HTML with no signatures, frames or streams is left exactly as it was printed.
    pub always: bool,
    pub link: Link<'a>,
}

/// Whether `html` could have a frame or a stream action. Much quicker than [`deliver`].
pub fn may_have_turbo(html: &[u8]) -> bool {
    memchr::memmem::find(html, b"<turbo-").is_some()
}

/// Whether `html` could have one of our signatures. Much quicker than [`deliver`].
pub fn may_have_signatures(html: &[u8]) -> bool {
    memchr::memmem::find(html, signature::SIGNATURE.as_bytes()).is_some()
}

/// `None` if `html` is right as it is.
pub fn deliver(
    html: &[u8],
    events: &[Event<'_>],
    delivery: &Delivery<'_>,
    signer: &Signer,
) -> Option<Vec<u8>> {
    let mut frames = Frames { named: delivery.frame, all: delivery.frame.is_some() };
    loop {
        let mut catalog = Catalog::new(events);
        let page = reader::read(html, &mut catalog, frames, signer);
        if !(delivery.always || page.has_signatures || page.has_turbo) {
            return None;
        }
        let placement = match delivery.destination {
            Destination::Chunk => Some(placement::as_found(&page, &catalog)),
            destination => placement::decide(&page, &catalog, destination),
        };
        match placement {
            Some(mut placement) => {
                delivery.link.apply(&mut placement, &page, &catalog, delivery.destination);
                return Editor::new(&page, &catalog, delivery, signer).write(&placement);
            }
            // Copies for every frame would be over the budget. The named frame alone has no limit,
            // so the loop ends on its next round.
            None => frames.all = false,
        }
    }
}
