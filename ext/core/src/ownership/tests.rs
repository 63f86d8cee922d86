use super::*;

fn mark(attribute: &str) -> Mark {
    let composed = [(b"both".to_vec(), vec![b"a".to_vec(), b"b&c".to_vec()])].into_iter().collect();
    Mark { attribute: attribute.into(), composed, ..Mark::default() }
}

fn shown(html: &str, marked: Option<Vec<u8>>) -> String {
    marked.map_or(html.into(), |bytes| String::from_utf8_lossy(&bytes).into_owned())
}

fn owned(html: &str) -> String {
    shown(html, Marking { own: vec![&mark("m")], passed: vec![] }.claim_all(html.as_bytes()))
}

fn passed(classes: &str, html: &str) -> String {
    let (mark, classes) = (mark("m"), classes.split(' ').map(str::as_bytes).collect());
    let marking = Marking { own: vec![], passed: vec![Passed { mark: &mark, classes }] };
    shown(html, marking.claim_all(html.as_bytes()))
}

/// Renders a script: `«…»` prints a piece, `‹…›` makes one and does not print it, `{…}` is a
/// captured block, and `¶` before a piece lends it with `<b` marked as `<b c`.
fn claimed(script: &str) -> String {
    let mut buffers = vec![String::new()];
    let (mut open, mut noted, mut is_lent) = (vec![0], Vec::new(), false);
    let mut characters = script.chars();
    while let Some(character) = characters.next() {
        let current = open[open.len() - 1];
        match character {
            '¶' => is_lent = true,
            '«' | '‹' => {
                let html: String = characters.by_ref().take_while(|c| !"»›".contains(*c)).collect();
                let marked = std::mem::take(&mut is_lent).then(|| html.replace("<b", "<b c"));
                let block_start = (open.len() > 1).then(|| buffers[0].len());
                noted.push((html.clone(), marked, current, buffers[current].len(), block_start));
                buffers[current].extend((character == '«').then_some(html));
            }
            '{' => {
                open.push(buffers.len());
                buffers.push(String::new());
            }
            '}' => {
                open.pop();
                let block = buffers[current].clone();
                buffers[open[open.len() - 1]] += &block;
            }
            _ => buffers[current].push(character),
        }
    }
    let mut pieces = Pieces::default();
    for (html, marked, buffer, offset, block_start) in &noted {
        let place = Place { buffer: &buffers[*buffer], offset: *offset, block_start: *block_start };
        pieces.push(Piece {
            html,
            length: html.len(),
            marked: marked.as_ref(),
            place: Some(place),
        });
    }
    let mark = mark("m");
    let marking = Marking { own: vec![&mark], passed: vec![] };
    shown(&buffers[0], pieces.claim(buffers[0].as_bytes(), 0, &marking))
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
fn leaves_what_is_another_templates() {
    assert_eq!(
        owned("<p data-a0123456789><p data-a0123456789=\"\">"),
        "<p data-a0123456789><p data-a0123456789=\"\">"
    );
    assert_eq!(
        owned("<p data-a0123456789=x><p data-action>"),
        "<p m data-a0123456789=x><p m data-action>"
    );
    assert_eq!(owned("<p data-scoped-css-foreign id=a>"), "<p id=a>");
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
fn tells_a_piece_from_the_same_bytes_of_its_own() {
    assert_eq!(claimed("<hr>«<hr>»<hr>"), "<hr m><hr><hr m>");
    assert_eq!(
        claimed("<hr><form>{<hr>«<hr>»<hr>}</form>"),
        "<hr m><form m><hr m><hr><hr m></form>"
    );
    assert_eq!(claimed("<hr><form>{«<hr>»}<hr>"), "<hr m><form m><hr><hr m>");
    assert_eq!(claimed("‹<hr>›‹<hr>›<hr><hr><hr>"), "<hr><hr><hr m>");
    assert_eq!(claimed("<hr>‹<hr>›<p><hr></p>"), "<hr m><p m><hr></p>");
}

#[test]
fn finds_a_piece_that_was_kept_or_changed() {
    assert_eq!(claimed("‹<i>a</i>›<p><i>a</i><i>b</i><i>a</i>"), "<p m><i>a</i><i m>b</i><i>a</i>");
    assert_eq!(claimed("‹<i>›‹<i><u>›<p><i><u><i><b>"), "<p m><i><u><i><b m>");
    assert_eq!(claimed("‹ <i>a</i>\n›<p><i>a</i>"), "<p m><i>a</i>");
    assert_eq!(claimed("‹<i>\n<u>a</u></i>›<p><i>\n  <u>a</u></i>"), "<p m><i>\n  <u>a</u></i>");
    assert_eq!(claimed("‹<p>unused</p>›<p>own</p>"), "<p m>own</p>");
}

#[test]
fn gives_lent_html_its_owners_marks_only_where_it_is_markup() {
    assert_eq!(claimed("<p>¶«a<b>x</b>»<b>"), "<p m>a<b c>x</b><b m>");
    assert_eq!(claimed("<textarea>¶«<b>»</textarea><b>"), "<textarea m><b></textarea><b m>");
    assert_eq!(claimed("<p title='¶«<b>»'><b>"), "<p m title='<b>'><b m>");
    assert_eq!(claimed("¶‹<b>x y</b>›<p><b>x  y</b>"), "<p m><b c>x  y</b>");
}

#[test]
fn changes_nothing_but_marks() {
    let tokens = [
        "<b>",
        "</b>",
        "<hr>",
        " ",
        "«<b>»",
        "‹<hr>›",
        "‹<b> <hr>›",
        "{«<hr>»}",
        "<!--",
        "-->",
        "<p a='",
        "'>",
        "<textarea>",
        "«>»",
        "«<»",
    ];
    let mut random = fastrand::Rng::with_seed(12);
    for _ in 0..20_000 {
        let script: String =
            (0..random.usize(..10)).map(|_| tokens[random.usize(..tokens.len())]).collect();
        let plain = script
            .replace("‹<hr>›", "")
            .replace("‹<b> <hr>›", "")
            .replace(['«', '»', '{', '}'], "");
        assert_eq!(claimed(&script).replace(" m", ""), plain, "{script}");
    }
}

#[test]
fn knows_the_keys_that_name_classes() {
    for key in [
        "class",
        "classes",
        "label_class",
        "data-open-class",
        "klass",
        "classNames",
        "a_class_name",
    ] {
        assert!(names_classes(key.as_bytes()), "{key}");
    }
    for key in ["", "subclass", "classic", "class_id", "classes_name", "names"] {
        assert!(!names_classes(key.as_bytes()), "{key}");
    }
}
