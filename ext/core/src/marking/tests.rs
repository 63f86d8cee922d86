use super::*;

const KEY: &str = "data-scoped-css-0123456789abcdef";

fn key() -> Key {
    Key::new(KEY.as_bytes()).unwrap()
}

fn keying(is_loose: bool) -> Keying {
    Keying { key: key(), is_loose }
}

fn mark(attribute: &str) -> Mark {
    let composed = [(b"both".to_vec(), vec![b"a".to_vec(), b"b&c".to_vec()])].into_iter().collect();
    Mark { attribute: attribute.into(), composed, ..Mark::default() }
}

fn shown(html: &str, marked: Option<Vec<u8>>) -> String {
    marked.map_or(html.into(), |bytes| String::from_utf8_lossy(&bytes).into_owned())
}

fn owned(html: &str) -> String {
    shown(
        html,
        Writer { marks: vec![&mark("m")], passed: vec![] }.stamp(
            html.as_bytes(),
            b"",
            keying(false),
        ),
    )
}

/// What `change` makes of `html` for a writer with no CSS, to which `m` passed these classes.
fn given(classes: &str, html: &str, change: fn(&Writer<'_>, &[u8]) -> Option<Vec<u8>>) -> String {
    let (mark, classes) = (mark("m"), classes.split(' ').map(Vec::from).collect());
    let writer = Writer { marks: vec![], passed: vec![Passed { mark: &mark, classes }] };
    shown(html, change(&writer, html.as_bytes()))
}

fn passed(classes: &str, html: &str) -> String {
    // These marks are too short to be settled.
    let stamped = given(classes, html, |writer, html| writer.stamp(html, b"", keying(false)));
    stamped.replace(&spelled(r#" $="k k1""#), "").replace(&spelled(r#" $="k k""#), "")
}

/// `@` stands for a mark of the page's, `~` for the stored blank one and `$` for the page's key.
fn spelled(html: &str) -> String {
    html.replace('@', "data-a0123456789").replace('~', BLANK).replace('$', KEY)
}

fn settled(html: &str) -> String {
    let classes = [b"a".to_vec(), b"b".to_vec()].into_iter().collect();
    let (html, mark) = (spelled(html), Mark { classes, ..mark("data-a0123456789") });
    let html = shown(&html, settle(html.as_bytes(), key()));
    shown(&html, without_shown_marks(html.as_bytes(), key(), &[&mark]))
}

/// In `before`, `^` stands for a keyed mark as stamping writes it.
fn assert_settles(rows: &[(&str, &str)]) {
    for (before, after) in rows {
        assert_eq!(settled(&before.replace('^', r#"$="k k1" @="""#)), spelled(after), "{before}");
    }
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
        shown(html, stamp_turns(html.as_bytes(), &turns, keying(false)))
    };
    assert_eq!(
        by_turns([0, 11, 14]),
        spelled(r#"<p m><script><b $="k k1" n=""></script><i $="k k1" m=""></p>"#)
    );
    assert_eq!(by_turns([3, 3, 23]), "<p><script><b></script><i m></p>");
    assert_eq!(by_turns([0, 99, 23]), "<p><script><b></script><i m></p>");
}

#[test]
fn takes_the_key_off_its_own_blocks_once_they_are_in_its_output() {
    let own = Mark { attribute: spelled("@"), ..Mark::default() };
    let html = spelled(r#"<p $="k k1" @=""><p $="k k"><script><p $="k k1" @=""></script>"#);
    let stamped =
        Writer { marks: vec![&own], passed: vec![] }.stamp(html.as_bytes(), b"", keying(false));
    assert_eq!(
        shown("", stamped),
        spelled(r#"<p @><p $="k k"><script><p $="k k1" @=""></script>"#)
    );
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
fn gives_a_stored_blank_mark_a_value_only_in_svg() {
    let stamped = with_stored_blanks(b"<p><svg><g/></svg><svg/>");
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
        let child = shown(&child, Writer::default().stamp(child.as_bytes(), b"", keying(false)));
        let page = [html(6), child.clone(), html(6), child.clone()].concat();
        let stamped = writer.stamp(page.as_bytes(), b"", keying(false));
        assert_eq!(
            writer.stamp(page.as_bytes(), child.as_bytes(), keying(false)),
            stamped,
            "{page}"
        );
        assert_eq!(writer.stamp(shown(&page, stamped).as_bytes(), b"", keying(false)), None);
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
    assert_settles(&[
        (r#"<p $="k k"><p id=a $='k k'>"#, "<p><p id=a>"),
        (r#""\u003cp $=\"k k\"\u003e""#, r#""\u003cp\u003e""#),
        ("<a b='&amp;lt;p $=&amp;quot;k k&amp;quot;'>", "<a b='&amp;lt;p'>"),
        ("%3Cp+$%3D%22k+k%22%3E%3Cg%20$%3D%22k%20k%22%3E", "%3Cp%3E%3Cg%3E"),
        ("<p\n$=\"k k\">", "<p>"),
    ]);
}

#[test]
fn keeps_a_keyed_mark_where_it_will_be_on_an_element() {
    assert_settles(&[
        ("<p ^><p id=a ^ b><p ^ =x>", r#"<p @><p id=a @ b><p @="" =x>"#),
        (r#"<p $="k k2" @="" data-a1111111111="a b">"#, r#"<p @ data-a1111111111="a b">"#),
        ("<a b='&lt;p $=&quot;k k1&quot; @=&quot;&quot;&gt;'>", "<a b='&lt;p @&gt;'>"),
        (r#"<a b="<p $="k k1" @="a">">"#, r#"<a b="<p @=&quot;a&quot;>">"#),
        ("<a b='<g $=\"k k1x\" @=\"\"/>'>", "<a b='<g @=\"\"/>'>"),
        ("<script type=text/template><p ^></script>", "<script type=text/template><p @></script>"),
        (r#"<script>"<p $=\"k k1\" @=\"\">"</script>"#, r#"<script>"<p @>"</script>"#),
        (r#"{"a":"\u003cp $=\"k k1\" @=\"\"\u003e"}"#, r#"{"a":"\u003cp @\u003e"}"#),
    ]);
}

#[test]
fn takes_a_keyed_mark_out_of_text_code_and_form_values() {
    assert_settles(&[
        ("<script>a<b ^ && c>d; /<br ^>/</script>", "<script>a<b && c>d; /<br>/</script>"),
        ("<script type=module>'<p ^>'", "<script type=module>'<p>'"),
        ("<textarea><p ^></textarea><!-- <p ^> -->", "<textarea><p></textarea><!-- <p> -->"),
        ("<style>(1<a ^) {a>b}</style>", "<style>(1<a) {a>b}</style>"),
        ("<input value=\"<p ^>\">", "<input value=\"<p>\">"),
        ("&lt;p $=&quot;k k1&quot; @=&quot;c&quot;&gt;", "&lt;p&gt;"),
        ("&lt;p <span>$</span>=<span>\"k k\"</span>&gt;", "&lt;p<span></span><span></span>&gt;"),
    ]);
}

#[test]
fn leaves_an_element_unowned_if_a_sanitizer_dropped_what_its_key_vouched_for() {
    let html = spelled(r#"<p $="k k1" id=a>"#);
    assert_eq!(settled(&owned(&html)), "<p m id=a>");
}

#[test]
fn takes_stale_attributes_only_out_of_start_tags() {
    assert_settles(&[
        (
            r#"<p ~><p ~="" a><p data-scoped-css-ffffffffffffffff="k k1" @="">"#,
            r#"<p><p a><p @="">"#,
        ),
        (r#"<p a=b ~/><p a ~=""b><br ~/>"#, "<p a=b /><p a b><br/>"),
    ]);
}

#[test]
fn takes_the_pages_marks_out_of_a_code_sample() {
    assert_settles(&[
        ("&lt;p @ @=&quot;a b&quot; id=a&gt;", "&lt;p id=a&gt;"),
        ("&amp;lt;p @=&amp;quot;a&amp;quot;&amp;gt;", "&amp;lt;p&amp;gt;"),
        ("<textarea><p @></textarea>", "<textarea><p></textarea>"),
        ("<pre>&lt;p <i>data</i>-<i>a0123456789</i>&gt;", "<pre>&lt;p<i></i><i></i>&gt;"),
    ]);
}

#[test]
fn leaves_what_a_user_could_have_typed() {
    for html in [
        r#"<a href="javascript%20~:a" title="&lt;b ~">&lt;b ~&gt;"#,
        "<a @ data-row='&lt;p @&gt;'><input value='&lt;p @&gt;'><p ~=a><p a ~='' =b>",
        "<script>i<n @; '<b ~>'</script><!-- &lt;b @ -->",
        "<p>@ &lt;p data-a9999999999&gt; &lt;p @=&quot;other&quot; &lt;p a @</p>",
        "<p>&lt;b</p><p> @</p>",
        "&lt;p $=&quot;…\"><b id=\"k k\">",
    ] {
        assert_eq!(settled(html), spelled(html));
    }
}

#[test]
fn gives_stored_html_this_pages_key() {
    let html = spelled("<p @><b><i data-scoped-css-unpassed><u data-a1111111111>");
    let read = from_storage(html.as_bytes(), &[&mark("data-a0123456789")], key());
    let expected = r#"<p $="k k1" @=""><b $="k k"><i $="k k"><u data-a1111111111>"#;
    assert_eq!(shown("", read), spelled(expected));
}

#[test]
fn gives_marks_values_in_xml() {
    let xml = spelled("<g @ @='a' data-a><title><g @/>");
    assert_eq!(
        shown("", with_values(xml.as_bytes())),
        spelled(r#"<g @="" @='a' data-a><title><g @=""/>"#)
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
