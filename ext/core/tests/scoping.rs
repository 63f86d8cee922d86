//! The scoper, a line a case.

#![allow(clippy::unwrap_used, reason = "a failed check should panic")]

use scoped_css_core::compile::{Extent, Facts, Options, compile, facts, layer_order};
use scoped_css_core::{ErrorKind, attribute_prefix, is_attribute_prefix};

const PATH: &str = "app/views/x/_card.html.erb";

fn prefixed() -> Options<'static> {
    Options { keyframes: true, confine: Extent::Part, ..Options::default() }
}

fn marked() -> Options<'static> {
    Options { path: Some(PATH), ..prefixed() }
}

/// The CSS in short: `§` is a prefix and `«»` a guard. Under attribute scoping, the guard lists what
/// passes besides an own element: classes, and `>` for a child of one. `†` asks for the mark, whatever its value.
fn short(source: &str, options: Options<'_>) -> String {
    let sheet = compile(source, source.as_bytes(), options).unwrap();
    let mark = format!("[data-{}", sheet.prefix);
    let mut css = sheet.css.replace(&format!(":where({mark}],{mark}] *"), "«");
    css = css.replace(&format!(":where({mark}=\"\"]"), "«").replace(&format!(",{mark}]>*"), " >");
    css = css.replace(&format!(",{mark}~=\""), " ").replace(&format!("{}-", sheet.prefix), "§");
    css = css.replace(&format!(":where({mark}])"), "†");
    let mut pieces = css.split('«');
    let first = pieces.next().unwrap().to_owned();
    pieces.fold(first, |all, piece| {
        let (guard, rest) = piece.split_once(')').unwrap();
        format!("{all}«{}»{rest}", guard.replace("\"]", "").trim_start())
    })
}

#[track_caller]
fn attribute(source: &str, expected: &str) {
    assert_eq!(short(source, marked()), expected);
}

#[track_caller]
fn prefix(source: &str, expected: &str) {
    assert_eq!(short(source, prefixed()), expected);
}

fn refusal(source: &str, options: Options<'_>) -> ErrorKind {
    compile(source, source.as_bytes(), options).unwrap_err().kind
}

#[test]
fn the_mark_comes_from_the_path_and_the_id_from_path_and_source() {
    let sheet = |source: &'static str, path| {
        compile(source, source.as_bytes(), Options { path: Some(path), ..marked() }).unwrap()
    };
    let (one, edited, moved) = (sheet(".a{}", "abc"), sheet(".b{}", "abc"), sheet(".a{}", "abd"));
    assert_eq!(one.css, r#".a:where([data-aa9993e3647=""],[data-aa9993e3647~="a"]){}"#);
    assert_eq!([&one.prefix, &edited.prefix], [&attribute_prefix("abc"); 2]);
    assert!(one.id != edited.id && one.id != moved.id && one.prefix != moved.prefix);
    assert!(!one.confined);
}

#[test]
fn only_an_attribute_sheets_prefix_has_eleven_characters() {
    let is_attribute =
        |options| is_attribute_prefix(compile("p{}", b"p{}", options).unwrap().prefix.as_bytes());
    assert_eq!(attribute_prefix(PATH).len(), 11);
    assert!(is_attribute(marked()) && is_attribute(Options { long_prefix: true, ..marked() }));
    assert!(
        !is_attribute(prefixed()) && !is_attribute(Options { long_prefix: true, ..prefixed() })
    );
}

#[test]
fn only_the_subject_is_tested() {
    attribute("p{}", "p«»{}");
    attribute(".dark .a.b:hover, i{}", ".dark .a.b:hover«a b», i«»{}");
    attribute(".a:not(.b):has(.c){}", ".a:not(.b):has(.c)«a»{}");
    attribute(":is(.x .a, :where(.b), p){}", ":is(.x .a, :where(.b), p)«a b»{}");
    attribute(
        ".a::before:hover,b:after,::selection{}",
        ".a«a»::before:hover,b«»:after,«»::selection{}",
    );
    attribute(r".w-1\/2,.\31 0{}", r".w-1\/2«w-1\/2»,.\31 0«\31 0»{}");
    attribute(
        "@media print{.a{}}@supports selector(.b){}",
        "@media print{.a«a»{}}@supports selector(.b){}",
    );
    attribute("@keyframes k{to{top:0}}p{animation:k}", "@keyframes §k{to{top:0}}p«»{animation:§k}");
}

#[test]
fn the_child_combinator_reaches_what_is_rendered_there() {
    attribute(".l > li{}", ".l > li«»,.l† > li{}");
    attribute(".l>*+*,.l > a ~ .b{}", ".l>*+*«»,.l†>*+*,.l > a ~ .b«b >»{}");
    attribute(".l > li a,a + b{}", ".l > li a«»,a + b«»{}");
    attribute(":where(.l > *){}", ":where(.l > *)«>»{}");
    attribute(".l{> li{top:0}}", ".l{> li«»,&† > li{top:0}}");
    attribute("a > b > ::after {}", "a > b > «»::after,a > b† > ::after {}");
    attribute("a > b{top:0;i{}}", "a > b«»,a† > b{top:0;}a > b{i«»{}}");
    attribute("a > b :deep(i),a > b:global(.x i){}", "a > b«>» i,a > b.x i«>»{}");
    attribute("@scope (a){> b{}}", "@scope (a){> b«»,:where(:scope)† > b{}}");
    attribute(".l > a{+ b{}& ~ i{}u{}}", ".l > a{+ b«>»{}& ~ i«>»{}u«»{}}");
}

#[test]
fn ancestors_are_free_through_nesting() {
    attribute(".dark{.a{top:0}}", ".dark{.a«a»{top:0}}");
    attribute("html.dark,:root{p{top:0}}", "html.dark,:root{p«»{top:0}}");
    attribute(".a{top:0;b{top:0}}", ".a«a»{top:0;}.a{b«»{top:0}}");
    attribute("a,#b::after{i{}top:0}", "a,#b::after{i«»{}}a«»,#b«»::after{top:0}");
    attribute("a{top:0;::after{}}", "a«»{top:0;}a{«»::after{}}");
    attribute(":global(.x) a{top:0;b{}}", ".x a«»{top:0;}.x a{b«»{}}");
    attribute("a{top:0;@media x{b{}}}", "a«»{top:0;}a{@media x{b«»{}}}");
    attribute("a{@media x{top:0;b{}}left:0}", "a«»{@media x{top:0;}}a{@media x{b«»{}}}a«»{left:0}");
    attribute(".a{composes:b;i{}}.b{}", ".a{i«»{}}.b«b»{}");
}

#[test]
fn a_nested_rule_for_the_same_element_shares_its_guard() {
    attribute(
        ".a{top:0;&:hover{}.dark &{}@media x{top:0}}",
        ".a«a»{top:0;&:hover{}.dark &{}@media x{top:0}}",
    );
    attribute(".a{:global(.dark &){}}", ".a«a»{.dark &{}}");
    attribute(".a{&.b{}}", ".a{&.b«a b»{}}");
    attribute(".a{& + &{}.l > &{}}", ".a{& + &«a»{}.l > &«a >»{}}");
    attribute(".a{&:hover{top:0;b{}}}", ".a{&:hover«a»{top:0;}&:hover{b«»{}}}");
    attribute(":global(.x){&:hover{}b{}}", ".x{&:hover{}b«»{}}");
}

#[test]
fn deep_guards_what_is_before_it() {
    attribute(".a :deep(.x .y) .z{}", ".a«a» .x .y .z{}");
    attribute(".a:deep(p),.b > :deep(p),.c :deep(> p){}", ".a«a» p,.b«b» > p,.c«c» > p{}");
    attribute("a :deep(b, i){}", "a«» :is(b, i){}");
    attribute(":deep(.x),:global(.dark) :deep(.x){}", "«» .x,.dark «» .x{}");
    attribute(".a{top:0;:deep(.x){top:0;.y{}}}", ".a«a»{top:0;.x{top:0;.y{}}}");
    attribute(".a{> :deep(.x),b{}}", ".a{&«a» > .x,b«»{}}");
    attribute(":global(.dark){:deep(.x){}}", ".dark{«» .x{}}");
    attribute(".a :deep(.x){p:not(&){}}", ".a«a» .x{p:not(&)«»{}}");
    prefix(".a :deep(.x) .y{.z{}}", ".§a .x .y{.z{}}");
    prefix("a :deep(.x),:deep(p){}", "a«» .x,«» p{}");
    prefix("a{:deep(.x){}}", "a«»{.x{}}");
    assert_eq!(short(".a :deep(.x){}", Options { deep: true, ..Options::default() }), ".§a .x{}");
    assert_eq!(short(".a :deep(.x){}", Options::default()), ".§a :deep(.§x){}");
}

#[test]
fn global_is_not_tested() {
    attribute(":global(.x),:global(body):hover{}", ".x,body:hover{}");
    attribute(".a :global(.x),:global(.x) b{}", ".a«a» .x,.x b«»{}");
    attribute(".a:global(.x),:global(.x).a{}", ".a.x«a»,.x.a«a»{}");
    attribute(".a{:global(.x){}}", ".a«a»{.x{}}");
    attribute("a:global(::after){}", "a«»::after{}");
}

#[test]
fn the_document_is_outside_a_part() {
    for options in [prefixed(), marked()] {
        assert_eq!(refusal("body{top:0}", options), ErrorKind::OutsideTemplate("body".into()));
    }
    attribute("body.wide{}", "body.wide«wide»{}");
}

/// With `M` for the sheet's attribute.
fn in_full(source: &str, options: Options<'_>) -> String {
    let sheet = compile(source, source.as_bytes(), options).unwrap();
    sheet.css.replace(&format!("data-{}", sheet.prefix), "M")
}

#[test]
fn the_root_belongs_to_the_template_that_has_the_body() {
    let layout =
        |source, options| in_full(source, Options { confine: Extent::Document, ..options });
    let root = r#":where([M=""]:not(:is(html:has(>body))),html:has(>body[M=""]))"#;
    assert_eq!(layout("body,p{}", marked()), r#"body:where([M=""]),p:where([M=""]){}"#);
    assert_eq!(layout(":root,*{}", marked()), format!(":root{root},*{root}{{}}"));
    assert_eq!(layout(":deep(p){}", marked()), format!("{root} p{{}}"));
    assert_eq!(layout("::view-transition{}", marked()), format!("{root}::view-transition{{}}"));
    assert_eq!(
        layout("html > body{}", marked()),
        r#"html > body:where([M=""],[M]:not(html)>*,html:has(>body[M=""])>*){}"#
    );
    assert_eq!(
        layout("body{}", prefixed()),
        "body:where([M]:not(:is(html:has(>body))),[M]:not(:is(html:has(>body))) *,html:has(>body[M])){}"
    );
}

#[test]
fn deep_in_a_choice_gives_the_selector_a_variant() {
    attribute(":is(.a :deep(.x)){}", ":is(.a«a» .x){}");
    attribute(":where(:deep(.x)) b{}", ":where(«» .x) b{}");
    attribute(".a :is(:deep(b), .c){}", ".a :is(:not(*) b, .c)«c»,.a«a» :is(b, :not(*) .c){}");
    attribute(":is(a :deep(b),i :deep(u)){}", ":is(a«» b,:not(*) i u),:is(:not(*) a b,i«» u){}");
    attribute("a{:is(:deep(b),i){}}", "a{:is(:not(*) b,i)«»,&«» :is(b,:not(*) i){}}");
    attribute(":is(a :where(:deep(b))){}", ":is(a«» :where(b)){}");
    attribute("a :deep(b) :is(:deep(i),u){}", "a«» b :is(i,u){}");
    let many = format!(":is({}b){{}}", ":deep(a),".repeat(20_000));
    assert_eq!(refusal(&many, marked()), ErrorKind::AddsTooMuch);
}

#[test]
fn selectors_do_not_leak() {
    prefix(".c{p:not(&){}}", ".§c{p:not(&)«»{}}");
    prefix(".c{:has(> &){}:is(&, p){}:not(&) p{}}", ".§c{:has(> &)«»{}:is(&, p)«»{}:not(&) p«»{}}");
    prefix(
        ".c{p{}& p{}p &{}:is(&, .d) p{}> :not(&){}}",
        ".§c{p{}& p{}p &{}:is(&, .§d) p{}> :not(&){}}",
    );
    prefix("&{}:global(.x){p &{}}", "&«»{}.x{p«» &{}}");
    prefix(
        "@scope (a){top:0;left:0;b{}&{}}",
        "@scope (a){:where(:scope)«» {top:0;left:0;}b«»{}&«»{}}",
    );
    prefix(
        "@scope (a){@media x{top:0}@font-face{src:x}}",
        "@scope (a){@media x{:where(:scope)«» {top:0}}@font-face{src:x}}",
    );
    prefix(
        "@scope (.a){top:0;b{}}.c{@scope (p){top:0}}",
        "@scope (.§a){top:0;b{}}.§c{@scope (p){top:0}}",
    );
    prefix(".c{@scope (p:not(&)){b{}}}", ".§c{@scope (p:not(&)){b«»{}}}");
    attribute(".c{p:not(&){}}&{}", ".c{p:not(&)«»{}}&«»{}");
    attribute(
        "@scope (.a){top:0;:scope{}b{}}",
        "@scope (.a){:where(:scope)«a» {top:0;}:scope«a»{}b«»{}}",
    );
    attribute("a{top:0;@scope (b){left:0}}", "a«»{top:0;}a{@scope (b){:where(:scope)«» {left:0}}}");
}

#[test]
fn a_shadow_host_is_not_tested() {
    for scope in [prefix, attribute] {
        scope(
            ":host,:host([a])::after,:host-context(b){top:0}",
            ":host,:host([a])::after,:host-context(b){top:0}",
        );
        scope(":host p,::slotted(p){}", ":host p«»,«»::slotted(p){}");
        scope(":host{top:0;p{}}", ":host{top:0;p«»{}}");
        scope(":is(:host, p){}", ":is(:host, p)«,:host»{}");
    }
}

#[test]
fn cdata_markers_become_comments() {
    prefix("<style><![CDATA[ .a{} ]]></style>", "<style>/*<![CDATA[*/ .§a{} /*]]>*/</style>");
    prefix(
        "<style>a{}<![CDATA[::after{}]]></style>",
        "<style>a«»{}/*<![CDATA[*/«»::after{}/*]]>*/</style>",
    );
    prefix("<style>/*<![CDATA[*/.a{}/*]]>*/</style>", "<style>/*<![CDATA[*/.§a{}/*]]>*/</style>");
    assert_eq!(
        short("<style><![CDATA[.a{}]]></style>", Options::default()),
        "<style><![CDATA[.§a{}]]></style>"
    );
}

#[test]
fn a_class_keeps_its_name_and_gains_what_it_composes() {
    let source = ".a{composes:b;composes:btn from global}.b{composes:c}.c{}";
    let sheet = compile(source, source.as_bytes(), marked()).unwrap();
    let mut value = String::new();
    sheet.write_value(&sheet.classes[0], &mut value);
    assert_eq!(value, "a b c btn");
    assert_eq!(Vec::from_iter(sheet.classes[0].composed()), ["b", "c", "btn"]);
}

#[test]
fn nesting_that_would_multiply_the_css_is_refused() {
    let source = format!("{}{{{}}}", "a".repeat(1 << 20), "top:0;b{}".repeat(200));
    assert_eq!(refusal(&source, marked()), ErrorKind::AddsTooMuch);
}

#[test]
fn the_layer_order_is_one_statement() {
    let order = |source| layer_order(source).unwrap_or_default();
    assert_eq!(order("<style>@layer a,b.c ;</style><style>@LAYER d, a"), "@layer a, b.c, d;");
    assert_eq!(order("@import 'x' layer(i);@layer z{@layer in;}@layer a;"), "@layer i, z, a;");
    assert_eq!(order("@layer a{}@layer{}@media x{@layer b;}"), "");
    assert_eq!(order("@layer a b;@layer c,;@layer d.;@layer;"), "");
}

#[test]
fn facts_come_from_selectors_alone() {
    let none = Facts::default();
    for (source, expected) in [
        (".a :deep(b){}", Facts { has_deep: true, ..none }),
        (r".a{:\67lobal(.b){}}", Facts { has_global: true, ..none }),
        (".a:has(> b){}", Facts { has_child_combinator: true, ..none }),
        ("a>b{} :global{}", Facts { has_child_combinator: true, ..none }),
        ("/* :deep(a) */ @media (width > 1px){.card-body{content:':global(a) > body'}}", none),
    ] {
        assert_eq!(facts(source), expected, "{source}");
    }
}

#[test]
fn a_sheet_tells_whether_it_reaches_others_and_what_it_follows() {
    let sheet = |source: &'static str, options| compile(source, b"", options).unwrap();
    for (source, reaches) in
        [("p{}", false), (".a>p{}", true), (":deep(p){}", true), (":global(p){}", true)]
    {
        assert_eq!(sheet(source, marked()).reaches_others(), reaches, "{source}");
    }
    assert!(sheet("p{}", prefixed()).reaches_others());
    let source = "/*scoped_css:after a*/ p{ /* scoped_css:after b/c.erb */ content: '/* scoped_css:after d */' }\
                  /* scoped_css:after */ /* scoped_css:after e f */";
    assert_eq!(sheet(source, marked()).follows, ["a", "b/c.erb"]);
}

#[test]
fn broken_css_stays_as_broken_as_it_was() {
    attribute("p'a\n{top:0}", "p«»'a\n{top:0}");
    attribute("p:global(.a;b){top:0}", "p:global(.a;b)«»{top:0}");
    attribute("p{--a{top:0}}", "p{«»--a{top:0}}");
    attribute("@scope (a){content:'a", "@scope (a){:where(:scope)«» {content:'a");
}

#[test]
fn a_scope_needs_a_root_under_attribute_scoping() {
    for css in ["@scope{b{}}", "@scope to (a){b{}}", "a{@media x{@scope{top:0}}}"] {
        assert_eq!(refusal(css, marked()), ErrorKind::ScopeWithoutRoot);
    }
}
