//! What the walk reports, a line a case. `‸` shows where a finding is.

#![allow(clippy::unwrap_used, reason = "a failed check should panic")]

use scoped_css_core::check::css::{NameKind, report};
use scoped_css_core::compile::{Extent, Options};

fn prefixed() -> Options<'static> {
    Options { keyframes: true, confine: Extent::Part, ..Options::default() }
}

fn marked() -> Options<'static> {
    Options { path: Some("_card.html.erb"), ..prefixed() }
}

#[track_caller]
fn finds_with(options: Options<'_>, case: &str, words: &str) {
    let source = case.replace('‸', "");
    let findings = report(&source, options).unwrap().mistakes;
    let mut shown = source.clone();
    findings.iter().rev().for_each(|finding| shown.insert(finding.offset, '‸'));
    assert_eq!(shown, case, "{findings:?}");
    assert!(findings.iter().all(|one| one.mistake.to_string().contains(words)), "{findings:?}");
}

#[track_caller]
fn finds(case: &str, words: &str) {
    finds_with(prefixed(), case, words);
    finds_with(marked(), case, words);
}

#[track_caller]
fn is_sound(source: &str) {
    finds(source, "");
}

/// A class that a child's element may have is followed by `>`.
#[track_caller]
fn needs(options: Options<'_>, source: &str, expected: &str) {
    let mut needed = report(source, options).unwrap().needed;
    needed.retain(|one| one.kind == NameKind::Class);
    assert!(needed.iter().all(|class| source[class.offset..].starts_with('.')));
    let names =
        needed.iter().map(|one| one.name.clone() + if one.may_be_childs { ">" } else { "" });
    assert_eq!(Vec::from_iter(names).join(" "), expected);
}

#[test]
fn brackets_strings_and_comments_are_balanced() {
    finds(".a ‸{ top: 0;\n.b { top: 0 }", "missing }");
    finds("<style>@media x { a ‸{</style><style>b ‸{</style>", "missing }");
    finds("a { top: calc‸(1px + 2px; }\nb { top: 0 }", "missing )");
    finds("a‸[href { top: 0 }", "missing ]");
    finds("a { top: 0 } ‸}\nb { top: calc(1px)‸) }", "closes nothing");
    finds("a { content: ‸'x }\nb { top: 0 }", "closing quote");
    finds("a { src: url(‸\"x);\n top: 0 }", "closing quote");
    finds("a { content: ‸'x\\'", "closing quote");
    finds("a { src: ‸url(my picture.png) }", "in quotes");
    finds("a { top: 0 ‸/* x }", "*/");
    finds("‸/* one\na { top: 0 }\n/* two */", "*/");
}

#[test]
fn other_languages_comments_are_not_css() {
    finds("‸// it's a.b (or $c\n.a { top: 0 }", "/*");
    finds("a { top: 0; ‸// x\n left: 0 }\nb { top: 0 ‸// y\n}", "/*");
    finds("‸// a { top: $x; }\nb { --c: 1 ‸// y\n}", "/*");
    finds("<style><!-- ‸old --> a {}</style>", "/*");
    is_sound("a { --u: https://x; src: url(//x); grid-area: 1 / 2 / 3; content: '//' }");
}

#[test]
fn semicolons_are_where_they_belong() {
    finds("a {\n color: red‸\n top: 0;\n}", "Add ;");
    finds("a { top: calc(1px)‸ left: 0 } b { --a: 1‸\n --b: 2 }", "Add ;");
    finds("a { color: red‸\n .b { top: 0 } } b { top:0‸\n &:hover {} }", "Add ;");
    finds("a { color:red‸\n b {} } b { --a: 1‸\n .c {} } i { top: 0‸\n @media x {} }", "Add ;");
    finds("@import 'https://x'‸\na {}\n@layer a, b‸\n.c {}", "Add ;");
    finds("@font-face { a: b‸\n c: d } @keyframes k { to { a: b‸ c: d } }", "Add ;");
    finds("a {}‸; b {} @media x { a {}‸; b {} }", "Remove it");
    is_sound("a { top: 0;; b {}; filter: progid:A.b(c=1) progid:D.e(); --t: a: b; *zoom: 1 };");
}

#[test]
fn what_is_no_declaration_or_selector_is_dropped() {
    finds("a { ‸color red; ‸top = 0 } ‸b", "neither");
    finds("‸color: red; @media x { ‸top: 0 }", "outside any rule");
    finds("a { ‸color: ; --empty: ; }", "no value");
    finds("a { top: 0 ‸!default; left: 0 ! IMPORTANT }", "!default");
    finds("a,‸ {} b >‸ {} ‸{}", "selector is missing");
    finds("‸.2xl {} .w-1‸/2 {} a‸: hover {} ‸#1a {}", "escape it");
}

#[test]
fn sass_is_not_css() {
    finds(
        "‸$brand: red; a { color: ‸$brand; --x: ‸$brand } @media (width > ‸$brand) {}",
        "--brand",
    );
    finds(".a { ‸&--big {} }", "&--big");
    finds(".a { ‸&__b {} ‸&-2 {} :not(‸&-c) {} }", "whole name");
    finds("‸@mixin m($a) { top: $a } a { ‸@include m(1); ‸@extend %b; }", "composes");
    finds("‸@use 'sass:math'; ‸@each $a in b { .c-#{$a} {} }\n‸@function f() {}", "is Sass");
    finds(".a-‸#{$b} { top: 0 }\na { top: ‸#{$c}px;\n src: ‸url(#{$d}/e) }", "#{}");
    finds("‸%card { top: 0 }", ".card");
    finds("a { color: ‸darken(red, 1%); top: ‸math.div(1, 2) }", "is Sass");
    finds("a { ‸font: { size: 1px } }", "font-");
    is_sound(
        "@mixin --m() {} @function --f(--a) { result: 1 } a[b$=c] { @apply --m; &.b, & i, i& {} }",
    );
}

#[test]
fn what_is_pasted_from_elsewhere_is_named() {
    finds("a { ‸@apply font-bold; top: ‸theme(spacing.4); ‸@variant dark { top: 0 } }", "Tailwind");
    finds("‸::v-global(.a) {} b ‸::v-slotted(i) {}", "Vue's");
    finds("‸:child() {} ‸::child(i) {}", "one colon and a selector");
    finds_with(prefixed(), "a, b ‸:slotted(i) {} ‸:child(i) {}", "needs attribute scoping");
    finds_with(marked(), "a, b :slotted(i) {} :child(i) {}", "");
    finds("a {‸\u{A0}top: 0; margin: 0‸\u{202F}auto }", "plain space");
    finds("a {}\n‸\u{FEFF}b {}", "byte-order mark");
    finds("a { content: ‸“x” } [b=‸‘c’] {}", "straight quote");
    is_sound("/* a;\u{A0}b\n/* --- */ a { content: '\u{A0}“'; font-family: ＭＳ\u{3000}明朝 }");
}

#[test]
fn some_rules_can_never_match() {
    finds("‸:where(:root) { --a: b } ‸:is(html, body) { top: 0 }", ":global(");
    finds("‸:scope { top: 0 } ‸& { top: 0 } ‸:scope > p {}", "root element");
    finds("‸:host {} ‸:host(.a) p {} :‸:slotted(p) {}", "shadow root");
    finds(
        ".a ‸::v-deep b {} .a ‸>>> b {} .a ‸/deep/ b {} .a ‸:deep b {} .a ‸:deep() {}",
        ":deep(.child)",
    );
    is_sound(":where(:root) p, :is(html, p), :scope p, :global(:where(:root)), :host, p {}");
    is_sound("@scope (p) { :scope, & > a { top: 0 } }");
    finds_with(marked(), ":where(:root) { p { top: 0 } }", "");
    finds_with(Options { confine: Extent::Document, ..marked() }, ":where(:root), :scope {}", "");
}

#[test]
fn imports_and_keyframes_have_limits() {
    finds("@import ‸'a.css'; @import url(https://x/a); @import '/a';", "not scoped");
    finds("a {} ‸@import 'https://x';", "to the top");
    finds("@keyframes k {} a { --a: 1s ‸k; animation: var(--a); --for-child: ‸k }", ":global(k)");
    is_sound("@keyframes k {} @keyframes :global(g) {} a { --a: k; grid-area: var(--a); --b: g }");
}

#[test]
fn new_and_odd_css_is_no_mistake() {
    is_sound(
        "a { --x: { a: b }; future: 1; top: if(media(print): 0; else: 1px); @starting-style { top: 0 } }",
    );
    is_sound(
        "@future x { 1 2 { a: b } c; } @page :first { @top-left { a: b } } @layer a.b, c; @layer d {}",
    );
    is_sound(r"svg|a, *|*, a:hover::after, .\32 xl, li:nth-child(2n + 1), a { > b, a:hover i {} }");
    is_sound(
        "@keyframes k { 0%, 50.5% { top: 0 } entry 10% {} } @font-face { unicode-range: U+0-7F, U+4?? }",
    );
}

#[test]
fn a_comment_silences_one_rule() {
    let source =
        "/* scoped_css:ignore: set by a chart */ .a { b: url(c) $d; .e {} }.f { g: url(h) }";
    let found = report(source, marked()).unwrap();
    assert_eq!((found.mistakes.len(), found.needed.len(), &*found.addresses[0].text), (0, 1, "h"));
    finds("a { /* scoped_css:ignore */ top: $a; left: ‸$b }", "$b");
    finds("/* scoped_css:ignore */ :scope { top: 0 } ‸:scope { top: 0 }", "root element");
}

#[test]
fn a_rule_needs_the_classes_of_its_own_elements() {
    needs(marked(), ".dark .a.b:not(.c):has(.d), :is(.x .e, .f) {}", "a b e f");
    needs(marked(), ".a :deep(.x), .b :global(.y), .l > .c {}", "a b c>");
    needs(marked(), ".dark { .a { &.b { top: 0 } } } .c { &:hover {} }", "a b c");
    needs(marked(), "@scope (.a) to (.x) { top: 0 } @scope (.y) { p {} }", "a");
    needs(prefixed(), r".a .b\:c:not(.x):has(.d) :deep(.y), :global(.z) > .e {}", "a b:c d e");
    needs(prefixed(), "@supports selector(.x) { p { *a: b.c; } } // see a.b\np {}", "");
}
