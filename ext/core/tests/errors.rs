//! All of a source's errors are listed in one walk. `‸` shows where each is.

use scoped_css_core::compile::{Extent, Options, compile, errors};

#[track_caller]
fn lists(case: &str) {
    let source = case.replace('‸', "");
    for path in [None, Some("_card.html.erb")] {
        let options =
            Options { path, keyframes: true, confine: Extent::Part, ..Options::default() };
        let mut found = errors(&source, options);
        let refusal = compile(&source, source.as_bytes(), options).err();
        assert_eq!(found.first(), refusal.as_deref());
        found.sort_by_key(|error| error.offset);
        let mut shown = source.clone();
        found.iter().rev().for_each(|error| shown.insert(error.offset, '‸'));
        assert_eq!(shown, case, "{found:?}");
    }
}

#[test]
fn each_kind_is_followed_by_the_next() {
    lists(".a { top: 0 }");
    lists("‸body { top: 0 } .a ‸:global { top: 0 } b { ‸composes: a } ‸html { top: 0 }");
    lists(".a { composes: ‸b ‸c } .d { composes: e ‸from 'f' } .g { composes: ‸.a }");
    lists(".a { composes: b } .b { composes: ‸a } .c { composes: ‸c }");
    lists("@scope (‸:global) {} @keyframes ‸:global {} ‸body { top: 0 }");
}

#[test]
fn a_broken_declaration_is_no_selector() {
    lists("‸body { top: 0 } .a { *zoom:global; top: 0 }");
}

#[test]
fn a_limit_ends_the_list() {
    let source = format!("b {{ composes: a }} .c {{ composes: d }} {}", "(".repeat(1000));
    let found = errors(&source, Options::default());
    assert_eq!(Vec::from_iter(found.iter().map(|error| error.kind.is_limit())), [false, true]);
}
