//! Addresses, and many sources as one file, a line a case.

#![allow(clippy::unwrap_used, reason = "a failed check should panic")]

use base64::prelude::*;
use scoped_css_core::compile::{Options, OriginalFile, Sheet, addresses, compile};
use scoped_css_core::stylesheet::stylesheet;

fn replaced<'a>(source: &'a str, new: &str, options: Options<'_>) -> Sheet<'a> {
    let addresses = [("a.png".to_owned(), new.to_owned())];
    compile(source, source.as_bytes(), Options { addresses: &addresses, ..options }).unwrap()
}

#[track_caller]
fn found(source: &str, expected: &str) {
    assert_eq!(addresses(source).join(" "), expected);
}

#[track_caller]
fn compacts(source: &str, expected: &str) {
    let file = stylesheet([source, "z{}"]);
    assert_eq!((file.css.replace("\nz{}\n", "").as_str(), file.inline), (expected, vec![]));
}

#[track_caller]
fn stays_inline(source: &str) {
    let file = stylesheet(["a{}", source, "z{}"]);
    assert_eq!((file.css.as_str(), file.inline), ("a{}\nz{}\n", vec![1]));
}

#[test]
fn addresses_are_found_wherever_a_browser_fetches_one() {
    found(r#"p{a:url(a),URL( "b" );c:url(a) url(\63 );--d:{e:f;g:url('/d?x#y')}}"#, "a b c /d?x#y");
    found(
        r#"p{a:image-set("a" 1x type("image/png"),url(b) 2x),-webkit-image-set('c' 1x)}"#,
        "a b c",
    );
    found(
        r#"@import "a";@import url(b) print;@font-face{src:local("x"),url(c) format("woff")}"#,
        "a b c",
    );
    found("@keyframes k{to{a:url(a)}}@media x{p{b{c:var(--x,url(b))}}}", "a b");
    found(r#"p{a:url(https://x/a) url(//x/a) url("DATA:,a") url(#a) url() url(" blob:a")}"#, "");
    found(r#"@namespace url(a);@supports (a:url(b)){[c="url(d)"]{content:"e"/* url(f) */}}"#, "");
}

#[test]
fn a_new_address_is_escaped() {
    let css = |source, new| replaced(source, new, Options::default()).css;
    assert_eq!(
        css("p{a:url(a.png),url('a.png'),url(b)}", "/n"),
        r#"p{a:url("/n"),url("/n"),url(b)}"#
    );
    assert_eq!(
        css("@import 'a.png';", "\"\\\n</style>é"),
        r#"@import "\22 \5c \a \3c /style\3e \e9 ";"#
    );
}

#[test]
fn a_new_address_changes_the_id_and_not_the_prefix() {
    let plain = Options::default();
    for options in
        [plain, Options { long_prefix: true, ..plain }, Options { path: Some("x"), ..plain }]
    {
        let [same, one, two] =
            ["a.png", "1", "2"].map(|new| replaced(".a{b:url(a.png)}", new, options));
        assert!(same.prefix == one.prefix && one.prefix == two.prefix);
        assert!(same.id != one.id && one.id != two.id && one.id.starts_with(&same.id));
    }
}

#[test]
fn comments_and_indentation_are_left_out() {
    compacts("<style>\n  /* a */\n  a ,\n  b {\n    top: 0 ;\n  }\n</style>", "a , b{top: 0;}");
    compacts(
        "a{b:calc( 1px + 2px );--c: ;d:' /* x */ '}",
        "a{b:calc(1px + 2px);--c: ;d:' /* x */ '}",
    );
    compacts(r"a/**/.b,.\31/**/ c{d:1/**/px}", r"a.b,.\31  c{d:1/**/px}");
    compacts(
        "<style><!-- a{} --></style><style></style><style>/*<![CDATA[*/b{}/*]]>*/</style>",
        "a{}\nb{}",
    );
    compacts("@charset 'latin1';a{b:'é'}", "@charset \"UTF-8\";\na{b:'é'}");
}

#[test]
fn what_a_source_leaves_open_is_closed() {
    compacts("@media x{a{b:c([d", "@media x{a{b:c([d])}}");
    compacts("a{b:'c\\", "a{b:\"c\"}");
    compacts("a{b:'c\n;d:e}", "a{b:'c\n;d:e}");
    compacts("a{b:url(c", "a{b:url(c)}");
    compacts("a{b:url(c d", "a{b:url(()}");
    compacts("a{}/* b", "a{}");
    compacts("a{}} b,", "a{}");
    compacts("@layer a", "@layer a;");
}

#[test]
fn a_media_attribute_becomes_a_rule() {
    compacts("<style media='(width &gt; 1px'>a{</style>", "@media (width > 1px){a{}}");
    compacts("<style media=all nonce=x type=text/css>a{}</style>", "a{}");
}

#[test]
fn a_source_that_would_change_its_meaning_stays_inline() {
    stays_inline("<style>b{}</style><style>@IMPORT 'x';</style>");
    stays_inline("@namespace url(x);b{}");
    stays_inline("@media x{@scope{b{}}}");
    stays_inline("<style media=print>} b{}</style>");
    stays_inline("<style media='x{}'>b{}</style>");
    stays_inline("<style type=text/less>b{}</style>");
    stays_inline("<style title=dark>b{}</style>");
    stays_inline(&"(".repeat(1000));
}

#[test]
fn a_rule_for_the_whole_page_is_left_to_the_pages_that_render_it() {
    let names = "page property font-face counter-style font-feature-values font-palette-values \
                 view-transition position-try function color-profile -x-unknown FONT-FACE";
    for rule in
        names.split(' ').map(|name| format!("@{name} x{{a:b;@c{{}}}}")).chain(["@x y;".into()])
    {
        for (source, rest) in [
            (format!("a{{}} {rule} b{{}}"), "a{}b{}\n"),
            (format!("@layer l{{@media x{{a{{}} {rule} b{{}}}}}}"), "@layer l{@media x{a{}b{}}}\n"),
            (format!("@scope (a){{top:0; {rule}}}"), "@scope (a){top:0;}\n"),
        ] {
            let file = stylesheet(["", &source, ""]);
            assert_eq!((file.css.as_str(), file.inline), (rest, vec![1]), "{source}");
        }
    }
    for source in [
        "@keyframes k{to{}}@-webkit-keyframes k{}",
        "@layer a;@container x{@starting-style{a{@x;}}}",
    ] {
        compacts(source, source);
    }
}

/// The sheet of a `<style>` that is on line 3 of the file `name`.
fn mapped<'a>(name: &str, style: &'a str) -> Sheet<'a> {
    let file =
        OriginalFile { name, text: &format!("<%= secret %>\n\n{style}"), stretches: &[(0, 15)] };
    let options = Options { original_file: Some(file), ..Options::default() };
    compile(style, b"", options).unwrap()
}

/// The CSS, and its map from `sources` on.
fn unpacked(css: &str) -> (&str, String) {
    let (css, rest) = css.split_once("/*# sourceMappingURL=data:application/json;base64,").unwrap();
    let json = BASE64_STANDARD.decode(rest.split_once(" */").unwrap().0).unwrap();
    (css, String::from_utf8(json).unwrap().split_once("\"sources\":").unwrap().1.into())
}

#[test]
fn a_source_map_has_the_css_and_none_of_the_templates_code() {
    let map = r#"["\u00e9"],"sourcesContent":["\n\n       a{}\n b{top:0}"],"names":[],"mappings":"AAEO;CACN,EAAE"}"#;
    assert_eq!(
        unpacked(&mapped("é", "<style>a{}\n b{top:0}</style>").css),
        ("<style>a{}\n b{top:0}", map.into())
    );
    assert_eq!(mapped("a", "<style> </style>").css, "<style> </style>");
}

#[test]
fn a_stylesheet_has_one_map_for_all_its_sources() {
    let sheets = [mapped("a", "<style>a {}\n b {}</style>"), mapped("b", "<style>i {</style>")];
    let file = stylesheet(sheets.iter().flat_map(|sheet| &sheet.mapped));
    let (css, map) = unpacked(&file.css);
    assert_eq!(css, "a{}b{}\ni{}\n");
    assert!(map.starts_with(r#"["a","b"]"#) && map.ends_with(r#""AAEO,GACN;ACDM"}"#), "{map}");
    compacts("a{}/*# sourceMappingURL=data:application/json;base64,e30= */", "a{}");
}
