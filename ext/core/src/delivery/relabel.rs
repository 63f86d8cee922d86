//! Gives a stored sheet its long prefix, when the page has given the short one to another.

use super::Signer;
use super::mark::{AFTER, Content, Parts};
use super::writer::{write_attribute, write_element};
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
        let Parts { content, mark: Some(mark), after, .. } = Parts::of(html, &tag) else {
            continue;
        };
        if mark.prefix != short || mark.id != id || !signer.verifies("style", &mark, &content) {
            continue;
        }
        result.extend(lengthen(&html[copied..tag.span.start]));
        copied = tag.end;
        let content = Content { text: &lengthen(content.text), ..content };
        write_element("style", &content, &mut result, |out| {
            signer.write_mark("style", id, id, &content, out);
            write_attribute(AFTER, after, out);
        });
    }
    if copied == 0 {
        return html.to_vec();
    }
    result.extend(lengthen(&html[copied..]));
    result
}
