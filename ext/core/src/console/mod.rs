//! A sheet's rules as selectors that a browser can try on a page, to say why one styles nothing.
//! Each comes from the scoper, so nothing here knows what a guard looks like.

mod guests;
mod rules;
mod selector;

pub use rules::Condition;
use rules::{StyleRule, style_rules};

use crate::compile::{Options, compile};
use crate::error::Error;

/// A style rule that has declarations of its own.
#[derive(Debug)]
pub struct Rule {
    /// The rule's offset in bytes from the start of the source.
    pub offset: usize,
    /// The rule's list of selectors, as it is written.
    pub written: String,
    /// The rule, or a rule around it, follows `/* scoped_css:ignore */`.
    pub is_ignored: bool,
    pub conditions: Vec<Condition>,
    pub selectors: Vec<Selector>,
}

/// One selector of a list. All but `written` are for `querySelector`: they include the rules
/// around them, and match the element that a pseudo-element belongs to.
#[derive(Debug)]
pub struct Selector {
    pub written: String,
    pub scoped: String,
    /// As `scoped`, whatever state the elements are in: `a:hover` becomes `a`.
    pub in_any_state: String,
    /// The selector with no scoping, as it would match in a plain stylesheet.
    pub lifted: String,
    /// Possible fixes, the narrowest first. Only a page can show which of them reaches its element.
    pub fixes: Vec<Fix>,
}

/// What could be written in a selector's place, and what that would match.
#[derive(Debug)]
pub struct Fix {
    pub written: String,
    pub scoped: String,
}

/// For attribute scoping. Fails where compiling would. Rules in `@scope` are left out, since no
/// selector can stand for them, and so are those whose selectors run to kilobytes.
pub fn rules(source: &str, options: Options<'_>) -> Result<Vec<Rule>, Box<Error>> {
    let describe = |rule: StyleRule| {
        let selectors = selector::list(&rule.list).map(|one| describe(one, &rule, options));
        let selectors = selectors.collect::<Option<_>>()?;
        let StyleRule { offset, list: written, is_ignored, conditions, .. } = rule;
        Some(Rule { offset, written, is_ignored, conditions, selectors })
    };
    Ok(style_rules(source, options)?.into_iter().filter_map(describe).collect())
}

fn describe(written: &str, rule: &StyleRule, options: Options<'_>) -> Option<Selector> {
    let matching = |around: &[String], selector: &str| {
        let all = scope(around, selector, options)?;
        Some(Vec::from_iter(selector::list(&all).map(selector::without_pseudo_element)).join(","))
    };
    let lift = |selector: &str| format!(":global({selector})");
    let scoped = matching(&rule.around, written)?;
    let plain = if selector::reaches_out(written) {
        scope(&[], &lift(written), options)?
    } else {
        written.to_owned()
    };
    let fix = |written: String| Some(Fix { scoped: matching(&rule.around, &written)?, written });
    let wider = [guests::fixes(&plain), selector::wider(&plain)].concat();
    Some(Selector {
        written: written.to_owned(),
        in_any_state: selector::in_any_state(&scoped),
        lifted: matching(&[], &lift(&selector::unnested(written, rule.parent.as_deref())))?,
        fixes: wider.into_iter().filter_map(fix).collect(),
        scoped,
    })
}

/// What the scoper makes of `selector` inside the rules `around` it, as one list with no nesting.
fn scope(around: &[String], selector: &str, options: Options<'_>) -> Option<String> {
    let opening: String = around.iter().flat_map(|list| [list, "{"]).collect();
    let css = format!("{opening}{selector}{{top:0}}{}", "}".repeat(around.len()));
    let sheet = compile(&css, css.as_bytes(), options).ok()?;
    let rules = style_rules(&sheet.css, Options::default()).ok()?;
    let lists = rules.iter().map(|rule| selector::unnested(&rule.list, rule.parent.as_deref()));
    Some(Vec::from_iter(lists).join(",")).filter(|list| !list.is_empty())
}
