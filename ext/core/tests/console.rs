//! The rules that the browser's console tries. What they match is tested in spec/development/console/console_spec.rb.

use scoped_css_core::compile::{Extent, Options, compile};
use scoped_css_core::console::{Condition, Rule, rules};

fn options() -> Options<'static> {
    Options { path: Some("a.html.erb"), confine: Extent::Part, ..Options::default() }
}

fn read(css: &str) -> Vec<Rule> {
    rules(css, options()).unwrap_or_default()
}

fn lifted(css: &str) -> Vec<String> {
    read(css).into_iter().flat_map(|rule| rule.selectors).map(|it| it.lifted).collect()
}

#[test]
fn a_selector_is_scoped_as_in_its_sheet() {
    for selector in ["nav svg", ".a :deep(.b)", ":global(.dark) p"] {
        let css = format!("{selector}{{top:0}}");
        let sheet = compile(&css, css.as_bytes(), options()).unwrap();
        assert_eq!(format!("{}{{top:0}}", read(&css)[0].selectors[0].scoped), sheet.css);
    }
}

#[test]
fn lifting_undoes_nesting_and_leaves_out_pseudo_elements() {
    assert_eq!(lifted(".a:deep(.b), :global(.c) d { top: 0 }"), [".a .b", ".c d"]);
    assert_eq!(lifted("a { &.b, > c, .d & { top: 0 } }"), ["a.b", "a > c", ".d :is(a)"]);
    assert_eq!(lifted("a, b { [c='&'] { top: 0 } }"), [":is(a, b) [c='&']"]);
    assert_eq!(lifted("a:after, b ::marker { top: 0 }"), ["a:is(*)", "b :is(*)"]);
}

#[test]
fn a_rule_has_its_place_its_conditions_and_its_silence() {
    let css =
        "<style>a{top:0;b{top:0}left:0}/* scoped_css:ignore */@media print{c{top:0}}d{}</style>";
    let all = read(css);
    let summary = Vec::from_iter(all.iter().map(|it| (it.offset, &*it.written, it.is_ignored)));
    assert_eq!(summary, [(7, "a", false), (15, "b", false), (66, "c", true)]);
    assert_eq!(all[2].conditions, [Condition::Media("print".into())]);
}

#[test]
fn what_no_selector_can_stand_for_is_left_out() {
    assert_eq!(lifted("@keyframes a{to{top:0}} @scope (a){b{top:0}} c{top:0}"), ["c"]);
    let doubling = format!("b{{top:0}}a{{{}top:0", "& &{".repeat(60));
    assert_eq!(lifted(&doubling), ["b"]);
}

#[test]
fn broken_css_does_not_panic() {
    let css = "é a:is(&, b\\26 ) > c::before, { & &é:not(&[d='{'], (e)) { top: 0 } @media { f: g } , & {h:i} }";
    for (cut, _) in css.char_indices() {
        for part in [&css[..cut], &css[cut..], &format!("{}{{top:0}}", &css[..cut])] {
            assert!(read(part).iter().all(|rule| part[rule.offset..].starts_with(&rule.written)));
        }
    }
}
