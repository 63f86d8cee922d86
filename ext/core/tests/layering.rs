//! Scoped CSS in a cascade layer, a line a case. `«` and `»` stand for the block that is added.

#![allow(clippy::unwrap_used, reason = "a failed check should panic")]

use scoped_css_core::compile::{Options, Sheet, compile, is_layer_name, without_layer};
use scoped_css_core::stylesheet::stylesheet;

const ORDER: &str = "@layer properties, theme, base, components, utilities;";

fn sheet<'a>(source: &'a str, layer: &str) -> Sheet<'a> {
    compile(source, source.as_bytes(), Options { layer: Some(layer), ..Options::default() })
        .unwrap()
}

#[track_caller]
fn becomes(source: &str, expected: &str) {
    let css = sheet(source, "app").css.replace("/*scoped_css*/@layer app{", "«");
    assert_eq!(css.replace("/*scoped_css*/}", "»").replace("/*scoped_css*/", ""), expected);
}

#[test]
fn style_rules_go_into_it_and_definitions_do_not() {
    becomes("a{} /* b */ c{d{}}\n", "«a{} /* b */ c{d{}}»\n");
    becomes("a{}@font-face{}b{}@keyframes k{to{}}", "«a{}»@font-face{}«b{}»@keyframes k{to{}}");
    becomes("@namespace 'x';@scope (a){b{}}", "@namespace 'x';«@scope (a){b{}}»");
    becomes("a{}@media x{@supports y{b{}}c{}}", "«a{}»@media x{@supports y{«b{}»}«c{}»}");
    becomes("<style>a{}</style><style></style>", "<style>«a{}»</style><style></style>");
}

#[test]
fn own_layers_become_sublayers() {
    becomes("@layer a,b.c , app;@LAYER a{p{}}", "@layer app.a,app.b.c , app;@LAYER app.a{p{}}");
    becomes("@layer app{@layer a{}}@layer app.a{}", "«@layer a{}»@layer app.a{}");
    becomes("@layer apple{}@layer utilities{}", "@layer app.apple{}@layer app.utilities{}");
    becomes("a{}@media x{@layer b{}}@layer{c{}}", "«a{}»@media x{@layer app.b{}}«@layer{c{}}»");
    assert_eq!(sheet("@layer a, b;", "app").layers.unwrap(), "@layer app.a, app.b;");
}

#[test]
fn imports_go_into_it() {
    becomes("@import 'a';@import url(b) x;", "@import 'a' layer(app);@import url(b) layer(app) x;");
    becomes("@import url('a') layer(b);", "@import url('a') layer(app.b);");
    becomes("@import 'a' layer;", "@import 'a' layer(app.imported);");
    becomes("@import 'a'", "@import 'a' layer(app)");
    becomes("@import 'a", "@import 'a");
}

#[test]
fn broken_css_stays_as_broken_as_it_was() {
    becomes("a{} } b{} c{}", "«a{}» } b{} «c{}»");
    becomes("a{}; b{} c{} d", "«a{}»; b{} «c{}» d");
    becomes("<!-- a{} --> b{}", "<!-- «a{}» --> «b{}»");
    becomes("a{} b{content:'}", "«a{} b{content:'}");
    becomes("@media x{a{} b{", "@media x{«a{} b{");
}

#[test]
fn tailwinds_layers_keep_their_order_and_their_names() {
    let css = sheet("@charset 'x'; @layer utilities{}@layer own{}", "components").css;
    let layers = "@layer utilities{}@layer components.own{}";
    assert_eq!(css, format!("@charset 'x'; /*scoped_css*/{ORDER}{layers}"));
    assert_eq!(sheet("a{}", "components").layers, None);
    let stated = sheet("@layer a;", "components").layers.unwrap();
    assert_eq!(stated, ORDER.replace(';', ", components.a;"));
}

#[test]
fn the_stylesheet_states_that_order_once() {
    let sources = ["@import 'a';", "a{}", "b{}"].map(|source| sheet(source, "components").css);
    let file = stylesheet(sources.iter().map(String::as_str));
    assert_eq!(
        file.css,
        format!("{ORDER}@layer components{{a{{}}}}\n@layer components{{b{{}}}}\n")
    );
}

#[test]
fn it_changes_the_id_and_not_the_prefix() {
    let (plain, one) = (compile("a{}", b"a{}", Options::default()).unwrap(), sheet("a{}", "one"));
    assert_eq!((&one.prefix, one.written_id.as_ref()), (&plain.prefix, Some(&plain.id)));
    assert!(one.id != plain.id && one.id != sheet("a{}", "two").id);
}

#[test]
fn a_mail_gets_none() {
    let css = sheet("<style>@import 'a';b{}@layer components { c{} }</style>", "components").css;
    let text = "<p>/*scoped_css*/}</p>";
    let mail = without_layer(format!("{css}{text}").as_bytes()).unwrap();
    assert_eq!(mail, format!("<style>@import 'a' ;b{{}} c{{}} </style>{text}").as_bytes());
    assert_eq!(without_layer(b"<style>@layer components{}/*scoped_css*/ a{}</style>"), None);
}

#[test]
fn names() {
    assert!(["a", "components.app", "_a-1"].into_iter().all(is_layer_name));
    assert!(
        !["", "a b", "a,b", "a.", ".a", "1a", "-", "a{", "a.Revert"].into_iter().any(is_layer_name)
    );
}
