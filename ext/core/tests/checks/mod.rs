//! What must hold for any input. The property tests and the fuzzers both call these.

#![allow(clippy::unwrap_used, reason = "a failed check should panic")]

pub mod css;
mod css_tree;
pub mod settling;

use std::sync::LazyLock;

use html5gum::{DefaultEmitter, Token, Tokenizer};
use scoped_css_core::html::{StartTag, Tags, mark_roots};
use scoped_css_core::inline::{
    Delivery, Destination, Event, SheetText, Signer, deliver, script_tag,
};
use scoped_css_core::prefixing::relabel;

/// The quick way through ordinary tags must find the start tags that the full tokenizer does.
fn ordinary_tags(html: &[u8]) {
    let (mut quick, mut full) = (Tags::new(html), Tags::new(html));
    while let Some(expected) = full.find(|tag| !tag.is_end) {
        let found = match quick.next_start_tag().unwrap() {
            StartTag::Odd(tag) => (tag.span.start, tag.name_end(), tag.end),
            StartTag::Ordinary(tag) => {
                let has_data = expected.attributes().any(|it| it.name.starts_with(b"data-"));
                assert!(tag.has_data || !has_data, "{html:?}");
                (tag.start, tag.name_end, tag.end)
            }
        };
        assert_eq!(found, (expected.span.start, expected.name_end(), expected.end), "{html:?}");
        assert_eq!(quick.is_in_xml(), full.is_in_xml(), "{html:?}");
    }
    assert!(quick.next_start_tag().is_none(), "{html:?}");
}

pub fn tags(html: &str) {
    ordinary_tags(html.as_bytes());
    let with_roots = mark_roots(html.as_bytes(), "data-root");
    assert_eq!(Tags::new(&with_roots).count(), Tags::new(html.as_bytes()).count(), "{html:?}");

    // A tokenizer alone knows nothing of foreign content, and this one takes <noscript> as text.
    if ["<svg", "<math", "<noscript", "<noframe", "\0"]
        .iter()
        .any(|text| html.to_lowercase().contains(text))
    {
        return;
    }
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    let theirs: Vec<(Vec<u8>, Vec<Vec<u8>>)> = Tokenizer::new_with_emitter(html, emitter)
        .flatten()
        .filter_map(|token| match token {
            Token::StartTag(tag) => {
                Some((tag.name.to_vec(), tag.attributes.keys().map(|name| name.to_vec()).collect()))
            }
            _ => None,
        })
        .collect();
    let start_tags = Tags::new(html.as_bytes()).filter(|tag| !tag.is_end);
    let ours: Vec<_> = start_tags
        .map(|tag| {
            let mut names: Vec<_> =
                tag.attributes().map(|attribute| attribute.name.to_ascii_lowercase()).collect();
            names.sort();
            names.dedup();
            (tag.name.to_ascii_lowercase(), names)
        })
        .collect();
    assert_eq!(ours, theirs, "{html:?}");
}

const CHILD: SheetText<'_> =
    SheetText { prefix: b"a1111111", id: b"a11111110", css: b"<style>.a1111111-a{}</style>" };
const PARENT: SheetText<'_> = SheetText {
    prefix: b"a2222222",
    id: b"a22222220",
    css: b"<style media=x>.a2222222-b{}</style>",
};
const EVENTS: [Event<'_>; 7] = [
    Event::Enter,
    Event::Printed(PARENT),
    Event::Enter,
    Event::Printed(CHILD),
    Event::Omitted(CHILD.prefix),
    Event::Leave,
    Event::Leave,
];
static SIGNER: LazyLock<Signer> = LazyLock::new(|| Signer::new(&[7; 32]));
static OURS: LazyLock<[Vec<u8>; 5]> = LazyLock::new(|| {
    let storage =
        Delivery { destination: Destination::Storage, always: true, ..Delivery::default() };
    let stored = deliver(CHILD.css, &EVENTS, &storage, &SIGNER).unwrap();
    let forged = String::from_utf8_lossy(&stored).replace("{}", "{forged}").into_bytes();
    [CHILD.css.to_vec(), PARENT.css.to_vec(), stored, forged, script_tag(b"0", &SIGNER)]
});

/// In `template`, the bytes 1 to 5 stand for two styles, a stored one, a forged one and the script.
pub fn pass(template: &str) {
    let expand = |byte: u8| {
        OURS.get(usize::from(byte).wrapping_sub(1)).cloned().unwrap_or_else(|| vec![byte])
    };
    let html: Vec<u8> = template.bytes().flat_map(expand).collect();
    relabel(&html, CHILD.prefix, CHILD.id, &SIGNER);
    for destination in [Destination::Response, Destination::Storage, Destination::Chunk] {
        let delivery = Delivery {
            destination,
            style_nonce: Some(b"N0NCE"),
            frame: Some(b"f"),
            always: true,
            ..Delivery::default()
        };
        let Some(result) = deliver(&html, &EVENTS, &delivery, &SIGNER) else { continue };
        assert_eq!(without_ours(&result), without_ours(&html), "{template:?}");
        for tag in Tags::new(&result)
            .filter(|tag| tag.attribute("nonce").is_some_and(|nonce| nonce.value == b"N0NCE"))
        {
            let is_ours = [&b".a1111111-a{}"[..], b".a2222222-b{}"].contains(&&result[tag.text]);
            assert!(is_ours || template.contains("N0NCE"), "{template:?}");
        }
    }
}

fn without_ours(html: &[u8]) -> String {
    let (mut rest, mut copied) = (Vec::new(), 0);
    for tag in Tags::new(html) {
        let text = &html[tag.text.clone()];
        let is_ours = if tag.opens("meta") {
            tag.attribute("name").is_some_and(|name| name.value == b"scoped-css")
        } else {
            [&b".a1111111-a{}"[..], b".a2222222-b{}", b"0"].contains(&text)
        };
        if is_ours {
            rest.extend_from_slice(&html[copied..tag.span.start]);
            copied = tag.end;
        }
    }
    String::from_utf8_lossy(&[&rest, &html[copied..]].concat()).replace("&lt;", "<")
}
