//! Elements whose content is text, however much it looks like tags.

use memchr::{memchr_iter, memchr2_iter};

use super::ends_name;

/// `<noscript>` is not here: to a browser without JavaScript its content is markup.
const UNTIL_END_TAG: [&[u8]; 7] =
    [b"style", b"textarea", b"title", b"xmp", b"iframe", b"noembed", b"noframes"];

/// Where the text that starts at `start` ends, if `name` is such an element.
pub fn end(html: &[u8], name: &[u8], start: usize) -> Option<usize> {
    let text = &html[start..];
    let length = if name.eq_ignore_ascii_case(b"script") {
        script_length(text)
    } else if UNTIL_END_TAG.iter().any(|known| name.eq_ignore_ascii_case(known)) {
        memchr_iter(b'<', text).find(|&at| has_tag(&text[at..], b"</", name))
    } else if name.eq_ignore_ascii_case(b"plaintext") {
        None
    } else {
        return None;
    };
    Some(start + length.unwrap_or(text.len()))
}

/// After `<!-- <script>`, a script goes on past the next `</script>`:
/// <https://html.spec.whatwg.org/#script-data-double-escaped-state>
fn script_length(text: &[u8]) -> Option<usize> {
    let (mut in_comment, mut in_inner_script) = (false, false);
    for at in memchr2_iter(b'<', b'>', text) {
        let rest = &text[at..];
        if rest[0] == b'>' && text[..at].ends_with(b"--") {
            (in_comment, in_inner_script) = (false, false);
        } else if has_tag(rest, b"</", b"script") && !std::mem::take(&mut in_inner_script) {
            return Some(at);
        } else {
            in_comment |= rest.starts_with(b"<!--");
            in_inner_script |= in_comment && has_tag(rest, b"<", b"script");
        }
    }
    None
}

fn has_tag(text: &[u8], opening: &[u8], name: &[u8]) -> bool {
    let parts = text.strip_prefix(opening).and_then(|rest| rest.split_at_checked(name.len()));
    matches!(parts, Some((found, &[next, ..])) if found.eq_ignore_ascii_case(name) && ends_name(next))
}
