//! What another tool is given of a sheet, and what becomes of its result.

use scoped_css_core::transform::{tailwind_syntax, texts, with_texts};

#[test]
fn closes_what_a_style_leaves_open() {
    for (css, ending) in [
        ("a{top:0}", ""),
        ("a{b{top:0}", "}"),
        ("a{top:calc(1px", ")}"),
        ("a{/* } ", "*/}"),
        ("a{content:'}", "'}"),
        ("a{background:url(a.png", ")}"),
        ("a{content:''}/**/", ""),
    ] {
        assert_eq!(texts(&format!("<style>{css}</style>")), [format!("{css}{ending}")]);
    }
}

#[test]
fn keeps_a_result_inside_its_element() {
    let result = ["a{content:'</STYLE>'}".to_owned()];
    let sheet = with_texts("<style media=print>a{}</style>", "a1", &result, None);
    assert_eq!(sheet.css, r"<style media=print>a{content:'<\/STYLE>'}</style>");
}

#[test]
fn gives_another_result_another_id() {
    let id = |css: &str| with_texts("<style></style>", "a1", &[css.into()], None).id;
    assert_ne!(id("a{top:0}"), id("a{top:1px}"));
}

#[test]
fn finds_tailwinds_syntax_only_in_code() {
    let css = "<style>a{@apply p-1;@apply --mixin;content:'@apply a';/* theme(a) */top:calc(--spacing(1))}</style>";
    assert_eq!(tailwind_syntax(css), [(9, "@apply"), (77, "--spacing(")]);
}
