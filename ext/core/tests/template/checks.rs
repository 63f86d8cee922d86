//! What must hold for any template. The property test and the fuzzer both call this.

use scoped_css_core::check::{App, CheckedSheet, FileGroup, Usage, Way, check};
use scoped_css_core::compile::Extent;
use scoped_css_core::template::{Format, Names, Options, Target, Template};

/// A sheet with the classes `a`, `b`, `is-on` and `both`, which composes `a`. `R` is the renamer,
/// and `D` finds it in a `def`.
pub fn target() -> Target {
    let classes = [("a", "p-a"), ("b", "p-b"), ("is-on", "p-is-on"), ("both", "p-both p-a")];
    let classes = classes.into_iter().map(|(name, value)| (name.into(), value.into())).collect();
    let names = Names { prefix: "p".into(), classes };
    Target { names, local: "R".into(), look_up: "D".into(), ..Target::default() }
}

/// An app whose only other file is a script that sets `is-set`.
struct Elsewhere;

impl App for Elsewhere {
    fn file_with(&mut self, place: FileGroup, _way: Way, class: &str) -> Option<String> {
        (place == FileGroup::Scripts && class == "is-set").then(|| "a.js".into())
    }

    fn templates_with(&mut self, _class: &str) -> Vec<String> {
        Vec::new()
    }

    fn is_in_gem(&mut self, _path: &str) -> bool {
        false
    }

    fn defines(&mut self, _method: &str) -> bool {
        false
    }

    fn has_shadow_root(&mut self) -> bool {
        false
    }

    fn leads_nowhere(&mut self, _address: &str) -> bool {
        true
    }
}

/// The messages for a template that was read with hints. `None` if it has no CSS that compiles.
pub fn findings(template: &Template, is_prefixed: bool) -> Option<Vec<String>> {
    let (usage, css) = (Usage::of_template(template), &template.css.as_ref()?.text);
    let path = (!is_prefixed).then_some("a.html.erb");
    let options = scoped_css_core::compile::Options {
        keyframes: true,
        confine: Extent::Part,
        path,
        ..Default::default()
    };
    let subject = CheckedSheet {
        css,
        options,
        renamed: is_prefixed.then_some(&usage),
        owners: &[&usage],
        helpers: &[],
    };
    let found = check(&subject, &mut Elsewhere).ok()?.findings;
    assert!(found.iter().all(|finding| finding.offset <= css.len()), "{css:?}");
    Some(found.iter().map(|finding| finding.problem.to_string()).collect())
}

pub fn template(source: &str) {
    let is_odd = source.len() % 2 == 1;
    let format = if is_odd { Format::Svg } else { Format::Html };
    let options = Options { format, hints: true, ..Options::default() };
    let template = match Template::read(source.into(), &options) {
        Ok(template) => template,
        Err(error) => return assert!(error.offset <= source.len(), "{source:?}"),
    };
    findings(&template, is_odd);
    Usage::union(
        &[Usage::of_ruby, Usage::of_script, Usage::of_other_template].map(|of| of(source)),
    );
    Usage::of_methods(source);
    Usage::of_markup(source);
    if let Some(css) = &template.css {
        assert!(
            css.stretches.is_sorted() && css.stretches.iter().all(|(_, at)| *at <= source.len()),
            "{source:?}"
        );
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
