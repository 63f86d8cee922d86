//! Edits the HTML so that each style is where the placement says.

use std::borrow::Cow;
use std::ops::Range;

use foldhash::HashSet;

use super::catalog::Catalog;
use super::layers::Statement;
use super::page::{META_NAME, Page, Script};
use super::placement::{Placed, Placement};
use super::signature::{AFTER, Content};
use super::{Delivery, Destination, Signer};
use crate::html::escape;
use crate::prefix;
use crate::splice::Splice;

/// A signature has a prefix and an id; the script's stand for no sheet.
const NO_SHEET: &[u8] = b"a0000000";

/// What `scoped_css_tags` prints. The pass puts the page's styles before it.
pub fn script_tag(javascript: &[u8], signer: &Signer) -> Vec<u8> {
    // A broadcast's styles reach the script in the stored format, which does not name their kind of
    // scoping. So the script gets a pattern that tells the kind from the prefix.
    let (key, pattern) = (signer.public_key(), prefix::attribute_prefix_pattern());
    let attributes = format!(" data-key=\"{key}\" data-attribute-scoping=\"{pattern}\"");
    let attributes = Cow::Owned(attributes.into_bytes());
    let content = Content { attributes, text: javascript };
    let mut tag = Vec::new();
    write_element("script", &content, &mut tag, |out| {
        signer.write_signature("script", NO_SHEET, NO_SHEET, &content, out)
    });
    tag
}

/// Writes an element. Our attributes come first, where nothing the author wrote can swallow them.
pub fn write_element(
    name: &str,
    content: &Content<'_>,
    out: &mut Vec<u8>,
    write_ours: impl FnOnce(&mut Vec<u8>),
) {
    out.push(b'<');
    out.extend_from_slice(name.as_bytes());
    write_ours(out);
    for piece in [&content.attributes, &b">"[..], content.text, b"</", name.as_bytes(), b">"] {
        out.extend_from_slice(piece);
    }
}

pub fn write_attribute(name: &str, value: &[u8], out: &mut Vec<u8>) {
    for piece in [b" ", name.as_bytes(), b"=\""] {
        out.extend_from_slice(piece);
    }
    escape(value, out);
    out.push(b'"');
}

/// With an element gone, a stray `<` before it would start a tag with the text after it.
fn escape_stray_bracket(out: &mut Vec<u8>) {
    if out.pop_if(|byte| *byte == b'<').is_some() {
        out.extend_from_slice(b"&lt;");
    }
}

enum Edit<'p, 'a> {
    Drop,
    Style(&'p Placed),
    Layers(&'p Statement),
    Script(&'p Script<'a>),
}

pub struct Editor<'p, 'a> {
    page: &'p Page<'a>,
    catalog: &'p Catalog<'a>,
    delivery: &'p Delivery<'p>,
    signer: &'p Signer,
    /// Whether a later pass or our script may have to recognise the styles.
    signs: bool,
    /// By style, the nonce attribute that its author wrote.
    own_nonces: Vec<&'a [u8]>,
}

impl<'p, 'a> Editor<'p, 'a> {
    pub fn new(
        page: &'p Page<'a>,
        catalog: &'p Catalog<'a>,
        delivery: &'p Delivery<'p>,
        signer: &'p Signer,
    ) -> Self {
        let for_script =
            page.script.is_some() || page.regions.len() > 1 || delivery.style_nonce.is_some();
        let signs = match delivery.destination {
            Destination::Mail => false,
            Destination::Storage => true,
            Destination::Response => delivery.sign || for_script,
            Destination::Text | Destination::Chunk => {
                delivery.sign || for_script || page.has_signatures
            }
        };
        let mut own_nonces: Vec<&[u8]> = vec![b""; catalog.styles.len()];
        if delivery.destination != Destination::Storage {
            page.found
                .iter()
                .filter(|found| !found.nonce.is_empty())
                .for_each(|found| own_nonces[found.style] = found.nonce);
        }
        Self { page, catalog, delivery, signer, signs, own_nonces }
    }

    pub fn write(&self, placement: &Placement) -> Option<Vec<u8>> {
        let layers = Statement::of(self.page, self.catalog, placement, self.delivery);
        let edits = self.edits(placement, layers.as_ref());
        if edits.is_empty() {
            return None;
        }
        let present: HashSet<_> =
            placement.placed.iter().map(|placed| (placed.region, self.sheet_of(placed))).collect();
        let children = |placed: &Placed| -> Vec<&[u8]> {
            let all = placement.order.children[self.sheet_of(placed)].iter();
            let here = all.filter(|&&child| present.contains(&(placed.region, child)));
            here.map(|&child| self.catalog.sheets[child].prefix).collect()
        };
        let mut html = Splice::new(self.page.html);
        for (range, edit) in edits {
            let out = html.cut(range);
            match edit {
                Edit::Drop => escape_stray_bracket(out),
                // Turbo tells head styles apart by their HTML, so the order goes in the meta tag.
                Edit::Style(placed) if placement.is_in_head(placed) => {
                    self.write_style(placed, &[], out)
                }
                Edit::Style(placed) => self.write_style(placed, &children(placed), out),
                Edit::Layers(statement) => self.write_layers(statement, out),
                Edit::Script(_) if self.delivery.destination == Destination::Mail => {
                    escape_stray_bracket(out)
                }
                Edit::Script(script) => {
                    if placement.head.is_some() {
                        self.write_meta(placement, layers.as_ref(), children, out);
                    }
                    write_element("script", &script.content, out, |out| {
                        script.signature.write(out);
                        self.delivery
                            .script_nonce
                            .inspect(|nonce| write_attribute("nonce", nonce, out));
                    });
                }
            }
        }
        Some(html.finish())
    }

    fn edits<'e>(
        &'e self,
        placement: &'e Placement,
        layers: Option<&'e Statement>,
    ) -> Vec<(Range<usize>, Edit<'e, 'a>)> {
        let mut is_untouched = vec![false; self.page.found.len()];
        let mut edits = Vec::new();
        if let Some(statement) = layers {
            edits.extend(statement.places.iter().map(|&at| (at..at, Edit::Layers(statement))));
        }
        for placed in &placement.placed {
            match placed.stays_as {
                Some(index) if !self.signs && self.page.found[index].is_plain => {
                    is_untouched[index] = true
                }
                _ => edits.push((placed.at..placed.at, Edit::Style(placed))),
            }
        }
        let dropped =
            self.page.found.iter().zip(is_untouched).filter(|(_, is_untouched)| !is_untouched);
        edits.extend(dropped.map(|(found, _)| (found.span.clone(), Edit::Drop)));
        edits.extend(self.page.dropped.iter().map(|span| (span.clone(), Edit::Drop)));
        edits.extend(
            self.page.script.iter().map(|script| (script.span.clone(), Edit::Script(script))),
        );
        edits.sort_by_key(|(range, _)| (range.start, range.end));
        edits
    }

    fn sheet_of(&self, placed: &Placed) -> usize {
        self.catalog.styles[placed.style].sheet
    }

    fn write_style(&self, placed: &Placed, children: &[&[u8]], out: &mut Vec<u8>) {
        let (content, sheet) = (
            &self.catalog.styles[placed.style].content,
            &self.catalog.sheets[self.sheet_of(placed)],
        );
        write_element("style", content, out, |out| {
            if self.signs {
                self.signer.write_signature("style", sheet.prefix, sheet.id, content, out);
                if !children.is_empty() {
                    write_attribute(AFTER, &children.join(&b' '), out);
                }
            }
            match (self.delivery.style_nonce, self.own_nonces[placed.style]) {
                (Some(nonce), _) => write_attribute("nonce", nonce, out),
                (None, b"") => {}
                (None, own) => out.extend(b" ".iter().chain(own.trim_ascii_start())),
            }
        });
    }

    fn write_layers(&self, statement: &Statement, out: &mut Vec<u8>) {
        let (content, id) = (statement.content(self.signs), statement.id.as_bytes());
        write_element("style", &content, out, |out| {
            if self.signs {
                self.signer.write_signature("style", id, id, &content, out);
            }
            self.delivery.style_nonce.inspect(|nonce| write_attribute("nonce", nonce, out));
        });
    }

    /// `content` is the head's sheets in order, each as `prefix` or `prefix:child:child`.
    fn write_meta<'c>(
        &self,
        placement: &Placement,
        layers: Option<&Statement>,
        children: impl Fn(&Placed) -> Vec<&'c [u8]>,
        out: &mut Vec<u8>,
    ) {
        let mut sheets = layers.map_or(Vec::new(), |statement| statement.id.clone().into_bytes());
        for placed in placement.placed.iter().filter(|placed| placement.is_in_head(placed)) {
            sheets.push(b' ');
            sheets.extend_from_slice(self.catalog.sheets[self.sheet_of(placed)].prefix);
            children(placed).into_iter().for_each(|child| sheets.extend(b":".iter().chain(child)));
        }
        out.extend_from_slice(b"<meta");
        write_attribute("name", META_NAME.as_bytes(), out);
        write_attribute("content", sheets.trim_ascii_start(), out);
        out.push(b'>');
    }
}
