use super::*;

fn mark(attribute: &str) -> Mark {
    let composed = [(b"both".to_vec(), vec![b"a".to_vec(), b"b&c".to_vec()])].into_iter().collect();
    Mark { attribute: attribute.into(), composed, ..Mark::default() }
}

fn shown(html: &str, marked: Option<Vec<u8>>) -> String {
    marked.map_or(html.into(), |bytes| String::from_utf8_lossy(&bytes).into_owned())
}

fn owned(html: &str) -> String {
    shown(html, Writer { marks: vec![&mark("m")], passed: vec![] }.stamp(html.as_bytes(), b""))
}

/// What `change` makes of `html` for a writer with no CSS, to which `m` passed these classes.
fn given(classes: &str, html: &str, change: fn(&Writer<'_>, &[u8]) -> Option<Vec<u8>>) -> String {
    let (mark, classes) = (mark("m"), classes.split(' ').map(Vec::from).collect());
    let writer = Writer { marks: vec![], passed: vec![Passed { mark: &mark, classes }] };
    shown(html, change(&writer, html.as_bytes()))
}

fn passed(classes: &str, html: &str) -> String {
    cleaned(&given(classes, html, |writer, html| writer.stamp(html, b"")))
}

/// `@` stands for a known mark, and `~` for the blank one.
fn spelled(html: &str) -> String {
    html.replace('@', "data-a0123456789").replace('~', BLANK)
}

fn cleaned(html: &str) -> String {
    let html = spelled(html);
    let html = shown(&html, without_marks_in_text(html.as_bytes(), |it| it == b"a0123456789"));
    shown(&html, without_blank_marks(html.as_bytes()))
}

#[test]
fn marks_start_tags_as_a_browser_finds_them() {
    assert_eq!(owned("<p>a<br/></p><A HREF=x>"), "<p m>a<br m/></p><A m HREF=x>");
    assert_eq!(owned("<p title='<b>'><!-- <b> -->a < b"), "<p m title='<b>'><!-- <b> -->a < b");
    assert_eq!(owned("<textarea><b></textarea>"), "<textarea m><b></textarea>");
    assert_eq!(
        owned("<script>'<b>'</script><link><title><b>"),
        "<script>'<b>'</script><link><title><b>"
    );
    assert_eq!(owned("<template><b></template>"), "<template><b m></template>");
    assert_eq!(owned("<p =x><b"), "<p m=\"\" =x><b");
}

#[test]
fn stamps_each_turn_by_its_writer() {
    let (outer, inner) = (mark("m"), mark("n"));
    let html = "<p><script><b></script><i></p>";
    let by_turns = |starts: [usize; 3]| {
        let writers = [&outer, &inner, &outer].map(|it| Writer { marks: vec![it], passed: vec![] });
        let turns = Vec::from_iter(starts.into_iter().zip(writers));
        shown(html, stamp_turns(html.as_bytes(), &turns))
    };
    assert_eq!(by_turns([0, 11, 14]), "<p m><script><b n></script><i m></p>");
    assert_eq!(by_turns([3, 3, 23]), "<p><script><b></script><i m></p>");
    assert_eq!(by_turns([0, 99, 23]), "<p><script><b></script><i m></p>");
}

#[test]
fn adds_composed_classes() {
    assert_eq!(owned("<p class='x both'>"), "<p m class='x both a b&amp;c'>");
    assert_eq!(
        owned("<p class=both><p class=\"both a\">"),
        "<p m class=\"both a b&amp;c\"><p m class=\"both a b&amp;c\">"
    );
}

#[test]
fn marks_where_a_passed_class_landed() {
    assert_eq!(
        passed("x y", "<p class='y z'><p class=xy><p id=x>"),
        "<p m=\"y\" class='y z'><p class=xy><p id=x>"
    );
    assert_eq!(passed("a\"b", "<p class='a&quot;b'>"), "<p m=\"a&quot;b\" class='a&quot;b'>");
    assert_eq!(
        passed("both", "<p class='both'>"),
        "<p m=\"both a b&amp;c\" class='both a b&amp;c'>"
    );
    assert_eq!(passed("x", "<p m class=x>"), "<p m class=x>");
}

#[test]
fn leaves_what_is_another_templates() {
    for html in ["<p @>", "<p id=a @=\"\">", "<p ~ id=a>", "<https://a.b>"].map(spelled) {
        assert_eq!(owned(&html), html);
    }
    assert_eq!(owned("<me@a.b>"), "<me@a.b>");
    assert_eq!(owned(&spelled("<p @=x><p title=' @'>")), spelled("<p m @=x><p m title=' @'>"));
    assert_eq!(passed("x", &spelled("<p @ class=x>")), spelled("<p @ class=x>"));
}

#[test]
fn gives_a_blank_mark_a_value_only_in_svg() {
    let stamped = Writer::default().stamp(b"<p><svg><g/></svg><svg/>", b"");
    assert_eq!(shown("", stamped), spelled(r#"<p ~><svg ~=""><g ~=""/></svg><svg ~=""/>"#));
}

#[test]
fn stamps_alike_whether_or_not_it_skips_a_child() {
    let (mark, mut random) = (mark("data-a0123456789"), fastrand::Rng::with_seed(1));
    let writer = Writer { marks: vec![&mark], passed: vec![] };
    let parts =
        ["<p>", "</p>", "<b class=both>", "a", " ", "<textarea></textarea>", "<!-- <i> -->"];
    let mut html = |most| -> String {
        (0..random.usize(..most)).map(|_| parts[random.usize(..parts.len())]).collect()
    };
    for _ in 0..2000 {
        let child = html(30);
        let child = shown(&child, Writer::default().stamp(child.as_bytes(), b""));
        let page = [html(6), child.clone(), html(6), child.clone()].concat();
        let stamped = writer.stamp(page.as_bytes(), b"");
        assert_eq!(writer.stamp(page.as_bytes(), child.as_bytes()), stamped, "{page}");
        assert_eq!(writer.stamp(shown(&page, stamped).as_bytes(), b""), None);
    }
}

#[test]
fn stores_no_callers_mark_and_remembers_where_none_belongs() {
    let stored = given("x", r#"<p m="x" class=x><i class=x><b m class=x>"#, |w, it| w.detach(it));
    assert_eq!(stored, "<p class=x><i data-scoped-css-unpassed class=x><b m class=x>");
    let used = given("x", &stored, |writer, html| writer.attach(html));
    assert_eq!(used, r#"<p m="x" class=x><i class=x><b m class=x>"#);
}

#[test]
fn takes_out_blank_marks_however_they_were_escaped() {
    for (html, clean) in [
        (r#"<p ~><p ~="" id=a><p a="->" ~>"#, r#"<p><p id=a><p a="->">"#),
        (r#""\u003cp ~=\"\"\u003e""#, r#""\u003cp\u003e""#),
        ("<a b='&lt;p ~=&quot;&quot;&gt;'>", "<a b='&lt;p&gt;'>"),
        ("%3Cp+~%3E%3Csvg%20~%3D%22%22%3E", "%3Cp%3E%3Csvg%3E"),
    ] {
        assert_eq!(cleaned(html), clean);
    }
}

#[test]
fn takes_out_marks_that_would_show() {
    for (html, clean) in [
        ("&lt;p @ @=&quot;a b&quot; id=a&gt;", "&lt;p id=a&gt;"),
        ("&amp;lt;p @=&amp;quot;a&amp;quot;&amp;gt;", "&amp;lt;p&amp;gt;"),
        ("<textarea><p @></textarea>", "<textarea><p></textarea>"),
        ("<i>&lt;p</i> <i>@</i>=<i>\"a\"</i>&gt;", "<i>&lt;p</i><i></i><i></i>&gt;"),
        ("&lt;p <i>data</i>-<i>a0123456789</i>&gt;", "&lt;p<i></i><i></i>&gt;"),
        (
            "<script>a<b @ && c>d; i<n;i++) @ {}</script>",
            "<script>a<b && c>d; i<n;i++) {}</script>",
        ),
        ("<script>x = a<b @\nf(() => 1)</script>", "<script>x = a<b\nf(() => 1)</script>"),
    ] {
        assert_eq!(cleaned(html), clean);
    }
}

#[test]
fn leaves_marks_that_a_script_needs_and_text_that_only_looks_like_one() {
    for html in [
        "<a @ data-row='&lt;p @&gt;'>",
        r#"<script>a = "<p @ class=\"a\">b<br @/>\u003cp @\u003e"</script>"#,
        "<script type=text/template><p @\n  class=a></script>",
        "<p>The attribute ~ or @ &lt;p data-a9999999999&gt;</p>",
    ] {
        assert_eq!(cleaned(html), spelled(html));
    }
}

#[test]
fn gives_marks_values_in_xml() {
    let xml = spelled("<g @ @='a' data-a><g @/>");
    assert_eq!(
        shown("", with_values(xml.as_bytes())),
        spelled(r#"<g @="" @='a' data-a><g @=""/>"#)
    );
}

#[test]
fn knows_the_keys_that_hold_classes() {
    for key in ["class", "label_class", "labelClass", "cssclass", "classNames", "klass", "classes"]
    {
        assert!(names_classes(key.as_bytes()), "{key}");
    }
    for key in ["classic", "class_id", "glass", ""] {
        assert!(!names_classes(key.as_bytes()), "{key}");
    }
}
