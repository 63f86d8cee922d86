//! A user can type anything but the page's key, so settling must leave all else as a browser reads it.

use html5gum::{DefaultEmitter, Token, Tokenizer};
use scoped_css_core::marking::{BLANK, Key, Keying, Mark, Writer, settle, without_shown_marks};

const KEY: &str = "data-scoped-css-0123456789abcdef";
const STALE: [&str; 3] = [BLANK, "data-scoped-css-unpassed", "data-scoped-css-ffffffffffffffff"];
const MARK: &str = "data-a0123456789";

/// In `template`, the bytes 1 to 3 stand for names that earlier pages wrote, and 4 for a mark of this page's.
pub fn check(template: &str) {
    let names = [STALE[0], STALE[1], STALE[2], MARK];
    let html =
        ('\u{1}'..).zip(names).fold(template.to_owned(), |it, (c, name)| it.replace(c, name));
    if html.contains(KEY) {
        return;
    }
    let key = Key::new(KEY.as_bytes()).unwrap();
    let classes = [b"c".to_vec()].into_iter().collect();
    let mark = Mark { attribute: MARK.into(), classes, ..Mark::default() };
    let or_same = |changed: Option<Vec<u8>>, old: &[u8]| changed.unwrap_or_else(|| old.to_vec());
    let (html, keying) = (html.as_bytes(), Keying { key, is_loose: true });
    let settled = or_same(settle(html, key), html);

    let blank = or_same(Writer::default().stamp(html, b"", keying), html);
    assert_eq!(or_same(settle(&blank, key), &blank), settled, "{template:?}");

    // The conforming tokenizer knows nothing of foreign content, and takes <noscript> as text.
    let lowered = template.to_lowercase();
    if ["<svg", "<math", "<noscript", "<noframe", "\0"].iter().any(|it| lowered.contains(it)) {
        return;
    }
    assert_eq!(tokens(&settled), tokens(html), "{template:?}");

    let shown = or_same(without_shown_marks(&settled, key, &[&mark]), &settled);
    let (markup, text) = tokens(&shown);
    let (old_markup, old_text) = tokens(&settled);
    assert_eq!(markup, old_markup, "{template:?}");
    // The text is the same unless a mark went from it.
    let cuts = old_text.matches(MARK).count().saturating_sub(text.matches(MARK).count());
    assert!(cuts > 0 || text == old_text, "{template:?}");
}

/// The tags without stale attributes and the comments, and then the text.
fn tokens(html: &[u8]) -> (Vec<String>, String) {
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    let (mut markup, mut text) = (Vec::new(), String::new());
    for token in Tokenizer::new_with_emitter(html, emitter).flatten() {
        match token {
            Token::StartTag(tag) => {
                let others = tag.attributes.iter().filter(|(name, _)| !is_stale(name));
                let others: Vec<_> = others.map(|(name, value)| (name, value.to_vec())).collect();
                markup.push(format!("{:?} {others:?} {}", tag.name, tag.self_closing));
            }
            Token::EndTag(tag) => markup.push(format!("/{:?}", tag.name)),
            Token::Comment(comment) => markup.push(format!("{:?}", comment.to_vec())),
            Token::String(piece) => text.push_str(&String::from_utf8_lossy(&piece)),
            _ => {}
        }
    }
    (markup, text)
}

fn is_stale(name: &[u8]) -> bool {
    STALE.iter().any(|it| it.as_bytes() == name) || Key::new(name).is_some()
}
