//! `:slotted()`, `:child()`, and keyframes that another sheet lends.

#![allow(clippy::unwrap_used, reason = "a failed check should panic")]

use scoped_css_core::attribute_prefix;
use scoped_css_core::compile::{Extent, Options, compile, keyframes};
use scoped_css_core::marking::{Key, Keying, Mark, Writer, mark_children, settle};

fn options() -> Options<'static> {
    Options { path: Some("a"), keyframes: true, confine: Extent::Part, ..Options::default() }
}

/// `§` is the sheet's prefix, and `«kind»` the guard for that kind of guest.
fn short(source: &str, options: Options<'_>) -> String {
    let sheet = compile(source, source.as_bytes(), options).unwrap();
    let css = sheet.css.replace(&format!("data-{}", sheet.prefix), "§").replace(&sheet.prefix, "§");
    css.replace(":where([§-child])", "«child»").replace(":where([§-slotted])", "«slotted»")
}

#[track_caller]
fn scope(source: &str, expected: &str) {
    assert_eq!(short(source, options()), expected);
}

#[test]
fn a_guest_asks_for_its_own_mark_and_no_other() {
    scope("section :slotted(h2){}", "section h2«slotted»{}");
    scope(".row :CHILD(.a):hover{}", ".row .a«child»:hover{}");
    scope(":slotted(ul li, a::before){}", ":is(ul li«slotted», a«slotted»::before){}");
    scope(".a:child(b){}", ".a:is(b«child»){}");
    scope(":child(*) :deep(.a){}", "*«child» .a{}");
    scope(":child(.a) :global(b){}", ".a«child» b{}");
    scope(":child(.a) b{}", r#".a«child» b:where([§=""]){}"#);
    scope(":is(:child(a), :slotted(b)){}", ":is(a«child», b«slotted»){}");
    scope(":global(:child(a)){}", "a{}");
}

#[test]
fn a_guard_beside_a_guest_admits_it() {
    scope(":is(a, :child(b)){}", r#":is(a, b«child»):where([§=""],[§-child]:is(b)){}"#);
    scope(":child(a){top:0;&:hover{top:0}}", "a«child»{top:0;&:hover{top:0}}");
    scope(
        "a,:child(b){&.c{top:0}}",
        r#"a,b«child»{&.c:where([§=""],[§~="c"],[§-child]:is(b)){top:0}}"#,
    );
}

#[test]
fn a_guest_with_no_selector_or_no_mark_stays_as_it_is() {
    scope(":child(){}", r#":child():where([§=""]){}"#);
    let prefixed = Options { path: None, confine: Extent::Unlimited, ..options() };
    assert_eq!(short(":slotted(a){}", prefixed), ":slotted(a){}");
}

#[test]
fn keyframes_are_renamed_in_if_and_in_a_custom_function() {
    let used = |value: &str| {
        let css = short(&format!("@keyframes a{{}}:global(b){{animation:{value}}}"), options());
        css["@keyframes §-a{}b{animation:".len()..css.len() - 1].to_owned()
    };
    assert_eq!(
        used("if(style(--x: a): a; else: ease a) 1s"),
        "if(style(--x: a): §-a; else: ease §-a) 1s"
    );
    assert_eq!(used("--pick(a, {b, a}, var(--y, a))"), "--pick(§-a, {b, §-a}, var(--y, §-a))");
}

#[test]
fn lent_keyframes_get_the_lenders_prefix_and_change_the_id() {
    let source = "@keyframes own{}:global(b){animation:own,lent,other}";
    let lent = ["own", "lent"].map(|name| (name.to_owned(), "b".to_owned()));
    let borrowing = Options { lent_keyframes: &lent, ..options() };
    let expected =
        format!("@keyframes §-own{{}}b{{animation:§-own,{}-lent,other}}", attribute_prefix("b"));
    assert_eq!(short(source, borrowing), expected);
    let id = |options| compile(source, source.as_bytes(), options).unwrap().id;
    assert_ne!(id(borrowing), id(options()));
    assert_eq!(keyframes(source), (vec!["own".into()], vec!["lent".into(), "other".into()]));
}

const KEY: &str = "data-scoped-css-0123456789abcdef";
const CHILD: &str = "data-a0123456789-child";

fn with_children(html: &str) -> Vec<u8> {
    let mark = Mark { attribute: CHILD.into(), ..Mark::default() };
    let (html, key) = (html.replace('$', KEY), Key::new(KEY.as_bytes()).unwrap());
    mark_children(html.as_bytes(), &[&mark], &[], key).unwrap()
}

fn settled(html: &[u8]) -> String {
    let html = settle(html, Key::new(KEY.as_bytes()).unwrap()).unwrap();
    String::from_utf8(html).unwrap().replace(CHILD, "@")
}

#[test]
fn only_outermost_elements_are_children() {
    for expected in [
        "<p @><b></b></p><br @><i @></i>",
        "<li @>a<b></b><ul><li></ul><li @>b",
        "<tr @><td>a<td><p>b<tr @><td>",
        "<p @>a<b></b><div @></div>",
        "<style></style><svg @><path/><g></g></svg></b><input @><template><b></b></template>",
    ] {
        let html = expected.replace(" @", "");
        let keying = Keying { key: Key::new(KEY.as_bytes()).unwrap(), is_loose: false };
        let stamped = Writer::default().stamp(html.as_bytes(), b"", keying).unwrap();
        assert_eq!(settled(&with_children(str::from_utf8(&stamped).unwrap())), expected);
    }
}

#[test]
fn the_key_vouches_for_a_childs_mark() {
    let marked = with_children(r#"<p $="k k1" data-a9876543210="wide">"#);
    assert_eq!(settled(&marked), r#"<p data-a9876543210="wide" @>"#);
    let as_text = String::from_utf8(marked).unwrap().replace('<', "&lt;").replace('"', "&quot;");
    assert_eq!(settled(as_text.as_bytes()), "&lt;p>");
}
