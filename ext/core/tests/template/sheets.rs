use scoped_css_core::ErrorKind;
use scoped_css_core::compile::Scoping;
use scoped_css_core::template::{Options, Template};

use crate::read;

#[track_caller]
fn css(source: &str, expected: &str) {
    assert_eq!(read(source).css.unwrap().text, expected);
}

#[track_caller]
fn refuses(source: &str, kind: ErrorKind, offset: usize) {
    let error = Template::read(source.into(), &Options::default()).err().unwrap();
    assert_eq!((error.kind, error.offset), (kind, offset));
}

fn scoping(attribute: &str, scoping: Scoping) -> Scoping {
    let options = Options { scoping, ..Options::default() };
    Template::read(format!("<style {attribute}></style>"), &options).unwrap().scoping
}

#[test]
#[rustfmt::skip]
fn the_elements_are_joined() {
    css("<style scoped>a{}</style>b<STYLE media=print SCOPED>c{}</STYLE>", "<style>a{}</style><STYLE media=print>c{}</STYLE>");
    css("<style nonce=\"<%= n %>\" scoped-to-element-below>a<%#b%>{}</style>", "<style>a      {}</style>");
    css("<svg><style scoped><![CDATA[a>b{}]]>c&gt;d{&e{}}</style></svg>", "<style>a>b{}c>d{&e{}}</style>");
    css("<svg><style scoped>'&lt;/style>'</style><style scoped/></svg>", "<style>'\\3c /style>'</style>");
    css("<style scoped>'&gt;]]>'</style>", "<style>'&gt;]]>'</style>");
}

#[test]
fn offsets_lead_back_to_the_template() {
    let source =
        "é<style scoped>a{}</style><svg><style scoped><![CDATA[b{}]]>&gt;c{}</style></svg>";
    let css = read(source).css.unwrap();
    for rule in ["a{}", "b{}", "c{}"] {
        let offset = css.text.find(rule).unwrap();
        let (start, origin) = css.stretches.iter().rfind(|(start, _)| *start <= offset).unwrap();
        assert_eq!(Some(origin + offset - start), source.find(rule));
    }
}

#[test]
fn an_element_may_name_its_scoping() {
    for default in [Scoping::Prefix, Scoping::Attribute] {
        for plain in ["scoped", "scoped=''", "scoped=scoped", "scoped=true", "scoped=yes"] {
            assert_eq!(scoping(plain, default), default);
        }
        assert_eq!(scoping("scoped=Attribute", default), Scoping::Attribute);
        assert_eq!(scoping("scoped='prefix'", default), Scoping::Prefix);
    }
}

#[test]
#[rustfmt::skip]
fn mistakes_are_located() {
    refuses("a<style scoped>", ErrorKind::StyleUnclosed, 1);
    refuses("<style scoped><%= a %></style>", ErrorKind::StyleHoldsErb, 14);
    refuses("<style scoped></style><style scoped=attribute></style>", ErrorKind::MixedScoping, 22);
    refuses("<style scoped=attr></style>", ErrorKind::UnknownScoping("attr".into()), 14);
    refuses("<style scoped=:prefix></style>", ErrorKind::UnknownScoping(":prefix".into()), 14);
    refuses("<style scoped=perfix></style>", ErrorKind::UnknownScoping("perfix".into()), 14);
}
