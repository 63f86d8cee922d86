//! Gives a stored sheet its long prefix, when the page has given the short one to another.

use crate::inline::{AFTER, Content, Parts, Signer, write_attribute, write_element};
use crate::prefix;
use crate::source::style_elements;
use crate::splice::Splice;

/// `html` with `short` turned into `id` throughout, and that sheet's styles signed anew.
pub fn relabel(html: &[u8], short: &[u8], id: &[u8], signer: &Signer) -> Vec<u8> {
    if prefix::is_attribute_prefix(short) {
        return html.to_vec();
    }
    let lengthen = |text: &[u8]| {
        let mut result = Splice::new(text);
        for (offset, _) in prefix::find_all(text).filter(|(_, word)| *word == short) {
            result.cut(offset..offset + short.len()).extend_from_slice(id);
        }
        result.finish()
    };
    let (mut result, mut copied) = (Vec::with_capacity(html.len()), 0);
    for tag in style_elements(html) {
        let Parts { content, signature: Some(signature), after, .. } = Parts::of(html, &tag) else {
            continue;
        };
        if signature.prefix != short
            || signature.id != id
            || !signer.verifies("style", &signature, &content)
        {
            continue;
        }
        result.extend(lengthen(&html[copied..tag.span.start]));
        copied = tag.end;
        let content = Content { text: &lengthen(content.text), ..content };
        write_element("style", &content, &mut result, |out| {
            signer.write_signature("style", id, id, &content, out);
            write_attribute(AFTER, after, out);
        });
    }
    if copied == 0 {
        return html.to_vec();
    }
    result.extend(lengthen(&html[copied..]));
    result
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::inline::{Delivery, Destination, Event, SheetText, deliver, stored_sheets};

    #[test]
    fn only_a_prefix_of_prefix_scoping_gives_way() {
        let (signer, id, css) = (Signer::new(&[7; 32]), b"a11111110000", b"<style>p{}</style>");
        let storage =
            Delivery { destination: Destination::Storage, always: true, ..Delivery::default() };
        for (prefix, expected) in [(&b"a1111111"[..], &id[..]), (b"a3333333333", b"a3333333333")] {
            let events = [Event::Printed(SheetText { prefix, id, css })];
            let stored = deliver(css, &events, &storage, &signer).unwrap_or_default();
            let relabelled = relabel(&stored, prefix, id, &signer);
            assert_eq!(stored_sheets(&relabelled).next().map(|it| it.prefix), Some(expected));
        }
    }
}
