//! Gives a stored sheet its long prefix, when the page has given the short one to another.

use crate::html::Tags;
use crate::inline::{AFTER, Content, Parts, Signer, write_attribute, write_element};
use crate::prefix;
use crate::splice::Splice;

/// `html` with `short` turned into `id` in its tags, scripts and styles, and that sheet's styles
/// signed anew. Text that a browser shows names no class, and may be a user's, so it stays.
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
    let (mut result, mut has_sheet) = (Splice::new(html), false);
    for tag in Tags::new(html) {
        let parts = tag.opens("style").then(|| Parts::of(html, &tag)).filter(|parts| {
            parts.signature.is_some_and(|it| {
                it.prefix == short && it.id == id && signer.verifies("style", &it, &parts.content)
            })
        });
        let is_code = tag.is("style") || tag.is("script");
        let span = tag.span.start..if is_code { tag.end } else { tag.span.end };
        let out = result.cut(span.clone());
        let Some(Parts { content, after, .. }) = parts else {
            out.extend(lengthen(&html[span]));
            continue;
        };
        has_sheet = true;
        let content = Content { text: &lengthen(content.text), ..content };
        write_element("style", &content, out, |out| {
            signer.write_signature("style", id, id, &content, out);
            write_attribute(AFTER, after, out);
        });
    }
    if has_sheet { result.finish() } else { html.to_vec() }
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

    #[test]
    fn text_that_a_browser_shows_stays() {
        let (signer, prefix, id) = (Signer::new(&[7; 32]), b"a1111111", b"a11111110000");
        let css = b"<style>.a1111111-p{}</style>";
        let storage =
            Delivery { destination: Destination::Storage, always: true, ..Delivery::default() };
        let events = [Event::Printed(SheetText { prefix, id, css })];
        let stored = deliver(css, &events, &storage, &signer).unwrap_or_default();
        let body = |name: &str| {
            format!(
                "<p class={name}-p>commit a1111111</p><script>f('{name}-p')</script>\
                 <textarea class={name}-p>a1111111</textarea>a1111111"
            )
        };
        let html = [stored, body("a1111111").into_bytes()].concat();
        let relabelled = String::from_utf8(relabel(&html, prefix, id, &signer)).unwrap();
        let expected = format!(".a11111110000-p{{}}</style>{}", body("a11111110000"));
        assert!(relabelled.ends_with(&expected), "{relabelled}");
    }
}
