//! What must hold for any template. The property test and the fuzzer both call this.

use scoped_css_core::template::{Format, Names, Options, Target, Template};

/// A sheet with the classes `a`, `b`, `is-on` and `both`, which composes `a`. `R` is the renamer,
/// and `D` finds it in a `def`.
pub fn target() -> Target {
    let classes = [("a", "p-a"), ("b", "p-b"), ("is-on", "p-is-on"), ("both", "p-both p-a")];
    let classes = classes.into_iter().map(|(name, value)| (name.into(), value.into())).collect();
    let names = Names { prefix: "p".into(), classes };
    Target { names, local: "R".into(), look_up: "D".into(), ..Target::default() }
}

pub fn template(source: &str) {
    let is_odd = source.len() % 2 == 1;
    let format = if is_odd { Format::Svg } else { Format::Html };
    let options = Options { format, ..Options::default() };
    let template = match Template::read(source.into(), &options) {
        Ok(template) => template,
        Err(error) => return assert!(error.offset <= source.len(), "{source:?}"),
    };
    template.written_classes();
    if let Some(css) = &template.css {
        assert!(css.offset_in_template(css.text.len()) <= source.len(), "{source:?}");
    }

    let target = Target { root_attribute: Some("data-p".into()), is_stripped: is_odd, ..target() };
    let erb = template.rewrite(&target);
    assert_eq!(erb.matches('\n').count(), source.matches('\n').count(), "{source:?} gave {erb:?}");
    if template.syntax_error().is_none() && has_whole_tags(source) {
        let error = Template::read(erb.clone(), &options).ok();
        let error = error.as_ref().and_then(Template::syntax_error);
        assert_eq!(error, None, "{source:?} gave {erb:?}");
    }
}

/// Leaves out Ruby whose strings, comments or brackets may run from one tag into the next. Such a
/// template holds Erubi's own code as data, so any edit changes it.
fn has_whole_tags(source: &str) -> bool {
    source.split("<%").skip(1).all(|rest| {
        let code = rest.split("%>").next().unwrap_or_default();
        let count = |char| code.matches(char).count();
        code.chars().all(|char| char.is_alphanumeric() || " \n=:,.|_()[]{}\"".contains(char))
            && count('"') % 2 == 0
            && (count('(') == count(')') && count('[') == count(']'))
            && rest.contains("%>")
    })
}
