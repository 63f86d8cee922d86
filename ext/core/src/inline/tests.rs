//! In these cases `[c]` is the style of sheet `c`, and a capital `C` is an element that uses it.

#![allow(clippy::unwrap_used, reason = "a failed check should panic")]

use super::Event::{Enter, Included, Known, Leave, Omitted, Printed};
use super::*;
use crate::compile::Scoping;
use crate::html::Tags;

const fn sheet(prefix: &'static str, id: &'static str, css: &'static str) -> SheetText<'static> {
    SheetText { prefix: prefix.as_bytes(), id: id.as_bytes(), css: css.as_bytes() }
}

const CHILD: SheetText<'_> = sheet("a1111111", "a11111110", "<style>c</style>");
const PARENT: SheetText<'_> = sheet("a2222222", "a22222220", "<style>p</style>");
const FAMILY: [Event<'_>; 6] = [Enter, Printed(PARENT), Enter, Printed(CHILD), Leave, Leave];

fn expand(html: &str) -> String {
    [
        ("[", "<style>"),
        ("]", "</style>"),
        ("(", "<turbo-frame>"),
        (")", "</turbo-frame>"),
        ("C", "<b a1111111>"),
        ("P", "<b a2222222>"),
        ("L", "<b a3333333333>"),
    ]
    .iter()
    .fold(html.into(), |html, (short, long)| html.replace(short, long))
}

fn run(html: &str, events: &[Event<'_>], destination: Destination, frame: Option<&str>) -> String {
    let frame = frame.map(str::as_bytes);
    let delivery = Delivery { destination, frame, always: true, ..Delivery::default() };
    let result = deliver(html.as_bytes(), events, &delivery, &Signer::new(&[7; 32]));
    result.map_or(html.into(), |bytes| String::from_utf8(bytes).unwrap())
}

fn without_signatures(html: &str) -> String {
    let styles = Tags::new(html.as_bytes()).filter(|tag| tag.opens("style"));
    styles.fold(html.into(), |result, tag| result.replace(&html[tag.span], "<style>"))
}

#[test]
fn frames() {
    for (html, expected) in [
        ("(C[c])", "(C[c])"),
        ("C[c](C)(C)", "C[c](C[c])(C[c])"),
        ("((C[c]))", "((C[c]))"),
        ("(C[c])C", "[c](C[c])C"),
        ("(C[c])(CP)[p]", "[p](C[c])(CP[c][p])"),
        ("(CP[c][p])(C)", "(CP[c][p])(C[c])[p]"),
        ("(CP[c][p](C))", "(CP[c](C[c])[p])"),
        ("((CP[c][p])C)", "([c](CP[c][p])C)"),
        ("CP[c][p](C", "CP[c](C[c][p]"),
        ("C[c]<template>(C)</template>", "C[c]<template>(C)</template>"),
    ] {
        let result = run(&expand(html), &FAMILY, Destination::Response, Some("other"));
        assert_eq!(without_signatures(&result), expand(expected), "{html}");
    }
}

/// Whichever frame is taken, or the whole, the last copies are there and in order.
#[test]
fn any_frame_stands_alone() {
    fn frame(random: &mut fastrand::Rng, depth: usize) -> String {
        let pieces = (0..random.usize(..5)).map(|_| match random.usize(..7) {
            0..3 if depth < 4 => format!("({})", frame(random, depth + 1)),
            other => ["C", "C", "C", "C", "CP", "[c]", "[p]"][other].into(),
        });
        pieces.collect()
    }
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let html = expand(&format!("{}([c][p])", frame(&mut random, 0)));
        let result = without_signatures(&run(&html, &FAMILY, Destination::Response, Some("f")));
        let (mut starts, mut parts) = (Vec::new(), vec![&result[..]]);
        for tag in Tags::new(result.as_bytes()).filter(|tag| tag.is("turbo-frame")) {
            match tag.is_end {
                true => parts.push(&result[starts.pop().unwrap()..tag.end]),
                false => starts.push(tag.end),
            }
        }
        for part in parts {
            let [child, parent] = [">c<", ">p<"].map(|css| part.rfind(css));
            assert!(child.is_some() || !part.contains("a1111111"), "{html}");
            assert!(parent.is_some() || !part.contains("a2222222"), "{html}");
            assert!(parent.is_none() || child < parent, "{html}");
        }
    }
}

#[test]
fn past_the_budget_only_the_named_frame_gets_copies() {
    let css = format!("<style>{}</style>", "c".repeat(100_000));
    let events = [Printed(SheetText { css: css.as_bytes(), ..CHILD }), Omitted(CHILD.prefix)];
    for (frames, copies) in [(30, 32), (60, 2)] {
        let html = expand(&format!("{css}{}<turbo-frame id=f>C)", "(C)".repeat(frames)));
        let result = run(&html, &events, Destination::Response, Some("f"));
        assert_eq!(result.matches("<style").count(), copies);
    }
}

#[test]
fn an_edited_sheet_replaces_its_stored_styles() {
    let version = |id, css| sheet("a3333333333", id, css);
    let old = version("a00000000", "<style>old</style><style>same</style>");
    let stored = run(&expand("L[old][same]"), &[Printed(old)], Destination::Storage, None);
    for (css, destination, html, expected) in [
        ("<style>new</style>", Destination::Response, "%<i>%", "L[new]<i>L"),
        ("<style>new</style>", Destination::Mail, "%<i>", "L[new]<i>"),
        ("<style>new</style>", Destination::Storage, "%<i>", "L[new]<i>"),
        ("<style>new</style>", Destination::Chunk, "%<i>", "L[new]<i>"),
        ("<style>same</style><style>b</style>", Destination::Response, "%<i>", "L[same][b]<i>"),
        ("<style>new</style>", Destination::Text, "<noscript>%", "<noscript>L[new]"),
        ("<style>new</style>", Destination::Response, "L<i>", "L<i>[new]"),
        ("<style></style>", Destination::Response, "%<i>", "L[]<i>"),
        ("", Destination::Response, "%<i>", "L<i>"),
    ] {
        let events = [Included(old.prefix), Known(version("a99999999", css))];
        let result = run(&expand(html).replace('%', &stored), &events, destination, None);
        assert_eq!(without_signatures(&result), expand(expected), "{css} {html}");
        assert!(!result.contains("a00000000"));
    }
    assert_eq!(
        without_signatures(&run(&stored, &[], Destination::Text, None)),
        expand("L[old][same]")
    );
}

#[test]
fn stored_html_tells_each_sheets_kind_of_scoping() {
    let marked = sheet("a3333333333", "a00000000", "<style>m</style>");
    let events = [Printed(CHILD), Printed(marked)];
    let stored = run(&expand("C[c]L[m]"), &events, Destination::Storage, None);
    let kinds = Vec::from_iter(stored_sheets(stored.as_bytes()).map(|it| (it.prefix, it.scoping)));
    assert_eq!(kinds, [(CHILD.prefix, Scoping::Prefix), (marked.prefix, Scoping::Attribute)]);
}

#[test]
fn layers() {
    let outer = SheetText { css: b"<style>@layer a,b;</style>", ..PARENT };
    let inner = SheetText { css: b"<style>@layer c,b;</style>", ..CHILD };
    let nested = [Enter, Printed(outer), Enter, Printed(inner), Leave, Leave];
    let in_layout = [Enter, Printed(inner), Leave, Enter, Printed(outer), Leave];
    for (events, html, expected) in [
        (
            nested,
            "<i>[@layer c,b;][@layer a,b;]",
            "<i>[@layer a, b;@layer c, b;][@layer c,b;][@layer a,b;]",
        ),
        (
            in_layout,
            "[@layer c,b;][@layer a,b;]",
            "[@layer a, b;@layer c, b;][@layer c,b;][@layer a,b;]",
        ),
        (nested, "<i>[@layer a,b;]", "<i>[@layer a,b;]"),
        (nested, "<body><i>[@layer a,b;]", "<body>[@layer a, b;]<i>[@layer a,b;]"),
        (
            nested,
            "([@layer c,b;])[@layer a,b;]",
            "[@layer a, b;@layer c, b;]([@layer c,b;])[@layer a,b;]",
        ),
    ] {
        let stored = run(&expand(html), &events, Destination::Storage, None);
        assert_eq!(without_signatures(&stored), expand(expected), "{html}");
        let again = run(&stored, &events, Destination::Response, None);
        assert_eq!(again, expand(expected), "{html}");
    }
    let stored = run(&expand("[@layer c,b;][@layer a,b;]"), &nested, Destination::Storage, None);
    assert!(
        run(&stored, &[], Destination::Response, None)
            .starts_with("<style>@layer a, b;@layer c, b;")
    );
}

#[test]
fn the_link_stands_in_for_its_sheets() {
    let (child, parent, stream) =
        (CHILD.prefix, PARENT.prefix, "<turbo-stream><template>C[c]</template>");
    for (sheets, in_document, html, expected) in [
        (&[child, parent][..], true, "C[c]P[p]", "CP"),
        (&[child, parent], false, "C[c]P[p]", "C[c]P[p]"),
        (&[child], true, "C[c]P[p]", "CP[p]"),
        (&[parent], true, "C[c]P[p]", "C[c]P"),
        (&[parent], true, "<b a1111111 a2222222>[c][p]", "<b a1111111 a2222222>[c][p]"),
        (&[child], false, stream, "<turbo-stream><template>C</template>"),
        (&[child], true, "<template shadowrootmode>C[c]", "<template shadowrootmode>C[c]"),
    ] {
        let link = Link { sheets, reaching: &[], in_document };
        let (delivery, html) =
            (Delivery { link, always: true, ..Delivery::default() }, expand(html));
        let result = deliver(html.as_bytes(), &FAMILY, &delivery, &Signer::new(&[7; 32]));
        let result = result.map_or(html, |bytes| String::from_utf8(bytes).unwrap());
        assert_eq!(without_signatures(&result), expand(expected));
    }
}
