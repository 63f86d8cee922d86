use super::*;

/// `P` is a sheet's attribute. The result is the names of the elements that pass.
#[test]
fn the_elements_that_pass() {
    for (guard, body, expected) in [
        ("[P],[P] *", "<a P><b><i></i></b></a><u></u>", "a b i"),
        (r#"[P=""]"#, r#"<a P><b></b></a><i P=""></i><u P="x"></u>"#, "a i"),
        (r#"[P=""],[P~="x"]"#, r#"<a P></a><b P="y x"></b><i P="xy"></i>"#, "a b"),
        (r#"[P~="a\"),b"]"#, r#"<a P="a&quot;),b"></a><b P="a"></b>"#, "a"),
        (r#"[P=""],[P]>*"#, "<a P><b><i></i></b><br><u></u></a><s></s>", "a b br u"),
        ("[P]", r#"<a P><b></b></a><i P="x"></i>"#, "a i"),
        (
            r#"[P=""]:not(:is(html:has(>body))),html:has(>body[P=""])"#,
            "<html P><body P><i>",
            "html body",
        ),
        ("[P]:not(html)>*,html:has(>body[P])>*", "<a P><b></b></a>", "b"),
        (
            r#"[P=""],[P=""]>tbody:not([class],[id]):has(>[P=""])"#,
            "<table P><tbody></table>",
            "table",
        ),
        ("[P] > *", "<a P><b></b></a><!-- <i P><u> -->", "b"),
    ] {
        let html = format!("<style>p:where({guard}):hover{{}}</style>{body}")
            .replace('P', "data-a1111111");
        let ready = before_inlining(html.as_bytes()).unwrap_or_default();
        assert!(ready.starts_with(b"<style>p[@data-scoped-css-where-0]:hover{}"), "{guard}");
        let passed =
            Tags::new(&ready).filter(|tag| tag.attribute("data-scoped-css-where-0").is_some());
        assert_eq!(passed.map(|tag| tag.name).collect::<Vec<_>>().join(&b' '), expected.as_bytes());
        assert_eq!(after_inlining(&ready, html.as_bytes()), html.as_bytes());
    }
}

#[test]
fn what_is_not_ours_is_left_alone() {
    for html in [
        "<style>p:where([data-active]){}</style>",
        "<style>p:where([data-a1111111] b){}</style>",
        "<style>p:where([data-a1111111],b){}</style>",
        "<p>:where([data-a1111111])</p>",
    ] {
        assert_eq!(before_inlining(html.as_bytes()), None, "{html}");
    }
}

#[test]
fn any_input_comes_back_as_it_was() {
    let pieces: Vec<&[u8]> = b"<style>|</style>|:where([data-a1111111|]|)|,|[data-a1111111|~=|=|\"|>*| *|(|\\|\
        <p data-a1111111>|</p>|<b>|<i/>|<!--|-->|\xff|\xc3\xa9|:where([data-a1111111],[data-a1111111] *)"
        .split(|&byte| byte == b'|')
        .collect();
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..20_000 {
        let body = (0..random.usize(..20)).flat_map(|_| pieces[random.usize(..pieces.len())]);
        let html: Vec<u8> = b"<style>".iter().chain(body).copied().collect();
        let Some(ready) = before_inlining(&html) else { continue };
        assert_eq!(after_inlining(&ready, &html), html, "{}", String::from_utf8_lossy(&html));
    }
}

#[test]
fn taking_the_layer_out_never_ends_a_style_early_or_a_string_late() {
    let ours = "<style>/*scoped_css*/@layer a{b{}/*scoped_css*/}</style>";
    for typed in ["</*scoped_css*/}/style><img>", "</STY/*scoped_css*/@;LE a='", "/*scoped_css*/@"]
    {
        let other = format!("<style>p{{content:\"{typed}\"}}</style>");
        let html = format!("{other}{ours}");
        let expected = Some(format!("{other}<style>b{{}}</style>").into_bytes());
        assert_eq!(before_inlining(html.as_bytes()), expected);
    }
}

#[test]
fn putting_a_guard_back_never_ends_a_style_early() {
    let typed = ":where([data-a1111111='</sty:where([data-a [@data-scoped-css-where-0]le><img>";
    let html = format!("<style>p{{content:\"{typed}\"}}</style>");
    assert_eq!(before_inlining(html.as_bytes()), None);
    assert_eq!(after_inlining(html.as_bytes(), html.as_bytes()), html.as_bytes());
}

#[test]
fn nested_rules_become_flat() {
    for (nested, expected) in [
        (".b{top:0;&.p{top:1}&:hover{top:2}}", ".b{top:0;}.b.p{top:1}.b:hover{top:2}"),
        ("a{b{top:0}>i,+u{top:1}top:2}", "a b{top:0}a >i,a +u{top:1}a{top:2}"),
        ("a,b{i,u{s{top:0}}}", "a i s,b i s,a u s,b u s{top:0}"),
        ("a{b:hover{top:0};/*c*/}i { top: 0 }", "a b:hover{top:0}i { top: 0 }"),
        ("a{@media x{top:0;b{top:1}}}", "@media x{a{top:0;}a b{top:1}}"),
        ("@media x{a{b{top:0}}i{top:1}}", "@media x{a b{top:0}i{top:1}}"),
        (".a{.b &{top:0}p&{top:1}}", ".b .a{top:0}p.a{top:1}"),
        ("a b{i &{top:0}}p{.a&{top:1}}", "i :is(a b){top:0}.a:is(p){top:1}"),
        ("a,b{&+&{top:0}i:not(&){top:1}}", "a+a,a+b,b+a,b+b{top:0}i:not(:is(a,b)){top:1}"),
        ("#a,p{b{top:0}}", "#a b,p:not(#_) b{top:0}"),
        ("p:is(.a,i):where(#b),p{b{top:0}}", "p:is(.a,i):where(#b) b,p:not(._) b{top:0}"),
        ("a::after{&:hover{top:0}@media x{top:1}}", "@media x{a::after{top:1}}"),
        (".a{&--big{top:0}}", ":is(.a)--big{top:0}"),
        ("a{--x:{b:c};[b='&,{']{content:'}&'}}", "a{--x:{b:c};}a [b='&,{']{content:'}&'}"),
        ("a{b{top:0", "a b{top:0}"),
    ] {
        assert_eq!(flat(nested).unwrap_or_default().replace('\n', ""), expected);
    }
}

#[test]
fn css_with_no_nesting_or_too_much_is_left_alone() {
    let multiplied = format!("{}top:0", "a,b,c,d{".repeat(40));
    for css in ["a{top:0}", "@media x{a{--x:{}}}", "@keyframes a{to{top:0}}", &multiplied] {
        assert_eq!(flat(css), None, "{css}");
    }
}

#[test]
fn flat_css_is_flat_whatever_the_input() {
    let pieces =
        Vec::from_iter("a|.é|&|{|{|}|,| |>|;|top:0|:not(a,&)|::after|@media x|#i".split('|'));
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..20_000 {
        let css: String =
            (0..random.usize(..20)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        assert!(flat(&css).and_then(|it| flat(&it)).is_none(), "{css}");
    }
}
