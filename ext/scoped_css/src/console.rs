//! `Native.rules`.

use magnus::{Error, RArray, RHash, RString, Ruby};
use scoped_css_core::check::css::{Mistake, report};
use scoped_css_core::compile::Options;
use scoped_css_core::console::{self as core, Condition, Rule, Selector};

use crate::fields::{field, fields};
use crate::{errors, sheet};

pub fn rules(ruby: &Ruby, css: RString, options: RHash) -> Result<RArray, Error> {
    let (text, path): (String, String) = (css.to_string()?, field!(options.path)?);
    let options = Options { keyframes: false, ..sheet::reading(ruby, options, Some(&path))? };
    let rules =
        core::rules(&text, options).map_err(|error| errors::from_source(ruby, &error, css))?;
    Ok(ruby.ary_from_iter(rules.into_iter().map(|it| rule(ruby, it))))
}

fn rule(ruby: &Ruby, rule: Rule) -> RHash {
    let conditions = rule.conditions.into_iter().map(|condition| match condition {
        Condition::Media(query) => fields!(ruby, { media: query }),
        Condition::Supports(query) => fields!(ruby, { supports: query }),
    });
    fields!(ruby, {
        offset: rule.offset,
        written: rule.written,
        is_ignored: rule.is_ignored,
        conditions: ruby.ary_from_iter(conditions),
        selectors: ruby.ary_from_iter(rule.selectors.into_iter().map(|it| selector(ruby, it))),
    })
}

fn selector(ruby: &Ruby, selector: Selector) -> RHash {
    let fixes = selector.fixes.into_iter();
    let fixes = fixes.map(|fix| fields!(ruby, { written: fix.written, scoped: fix.scoped }));
    fields!(ruby, {
        written: selector.written,
        scoped: selector.scoped,
        in_any_state: selector.in_any_state,
        lifted: selector.lifted,
        fixes: ruby.ary_from_iter(fixes),
    })
}

/// What a browser drops or misreads, as far as the CSS alone shows. Each is an offset and a message.
pub fn mistakes(ruby: &Ruby, css: RString, options: RHash) -> Result<RArray, Error> {
    let (text, path): (String, Option<String>) = (css.to_string()?, field!(options.path)?);
    let options = sheet::reading(ruby, options, path.as_deref())?;
    let report = report(&text, options).map_err(|error| errors::from_source(ruby, &error, css))?;
    let certain = report
        .mistakes
        .iter()
        .filter(|it| !it.is_warning && !matches!(it.mistake, Mistake::OutsideShadowRoot(_)));
    Ok(ruby.ary_from_iter(certain.map(|it| (it.offset, it.mistake.to_string()))))
}
