//! Finds mistakes by comparing a sheet with the markup and code that go with it. A false alarm
//! costs more than a miss, so anything that could give an element a class is assumed to do so.

mod advice;
mod animations;
mod classes;
pub mod css;
mod elements;
mod guests;
mod libraries;
mod nearest;
pub mod owners;
mod places;
mod problem;
mod rails;
mod scripts;
mod strings;
mod tags_and_ids;
mod usage;
mod vocabulary;

use css::{Mistake, report};
pub use problem::Problem;
pub use usage::{Usage, Way};

use foldhash::HashSet;

use crate::compile::Options;
use crate::error::Error;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Finding {
    pub offset: usize,
    pub problem: Problem,
    /// A warning fails only a strict check.
    pub is_warning: bool,
}

/// Where else in an app a class may come from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum FileGroup {
    Scripts,
    Helpers,
    /// The templates that the checked template renders, at any depth.
    Children,
    /// The templates that it renders directly.
    Rendered,
    Templates,
    /// The templates that the checked template does not render.
    Others,
    /// The templates that may end up inside it at run time, as a page does in a layout.
    Guests,
    /// The templates that name the checked template in a `render`.
    Callers,
    /// Ruby that works without being called by name, such as an initializer or a form builder.
    SetUp,
    Translations,
    Images,
}

/// The rest of the app. The check asks it only about names that the sheet's own files lack.
pub trait App {
    /// The path of a file in `group` that has `name` in this `way`.
    fn file_with(&mut self, group: FileGroup, way: Way, name: &str) -> Option<String>;
    /// The paths of all the templates that write this class.
    fn templates_with(&mut self, class: &str) -> Vec<String>;
    /// Whether the file with this path is an installed gem's, which the app cannot edit.
    fn is_in_gem(&mut self, path: &str) -> bool;
    /// Whether the app's helpers, or the sheet's component, define this method.
    fn defines(&mut self, method: &str) -> bool;
    /// Whether the sheet belongs to a partial, a component or a helper, and not only to views and
    /// layouts.
    fn has_caller(&mut self) -> bool {
        true
    }
    fn has_shadow_root(&mut self) -> bool;
    fn leads_nowhere(&mut self, address: &str) -> bool;
}

pub struct CheckedSheet<'a> {
    pub css: &'a str,
    /// The options that the sheet is compiled with.
    pub options: Options<'a>,
    /// The template whose `class` attributes are renamed, if this is its prefixed `<style scoped>`.
    pub renamed: Option<&'a Usage>,
    /// All the files whose elements the sheet styles: templates, and a component's Ruby.
    pub owners: &'a [&'a Usage],
    /// The app's helper methods that the `owners` call, at any depth.
    pub helpers: &'a [&'a Usage],
}

impl CheckedSheet<'_> {
    /// Whether a helper would make this class from its argument, as in `"icon-#{name}"`, but each
    /// call spells out another argument.
    fn rules_out(&self, helper: &Usage, class: &str) -> bool {
        let Some((method, start)) = &helper.elements.completes else { return false };
        class.strip_prefix(start.as_str()).is_some_and(|rest| {
            !self.writers().any(|it| {
                it.elements.computed_calls.contains(method)
                    || it.symbols.spells_out(rest)
                    || [rest, class].iter().any(|name| it.elements.in_ruby.spells_out(name))
            })
        })
    }

    /// The owners and their helpers.
    fn writers(&self) -> impl Iterator<Item = &Usage> {
        self.owners.iter().chain(self.helpers).copied()
    }
}

pub struct Outcome {
    /// The findings in the CSS, in order, with offsets in the CSS.
    pub findings: Vec<Finding>,
    /// The findings in each of the sheet's owners, with offsets in that owner's text.
    pub in_owners: Vec<Vec<Finding>>,
}

/// Fails where compiling would.
pub fn check(sheet: &CheckedSheet<'_>, app: &mut impl App) -> Result<Outcome, Box<Error>> {
    let report = report(sheet.css, sheet.options)?;
    let mut findings = classes::findings(sheet, &report, app);
    findings.extend(tags_and_ids::findings(sheet, &report, app));
    if !report.leading_deep.is_empty() && tags_and_ids::writes_no_element(sheet, app) {
        let finding = |&offset| Finding { offset, problem: Problem::NoStart, is_warning: true };
        findings.extend(report.leading_deep.iter().map(finding));
    }
    findings.extend(guests::findings(sheet, &report, app));
    for address in report.addresses {
        if app.leads_nowhere(&address.text) {
            findings.push(Finding {
                offset: address.span.start,
                // A server in front of the app may serve an address that starts with `/`.
                is_warning: address.text.starts_with('/'),
                problem: Problem::Nowhere(address.text),
            });
        }
    }
    for found in report.mistakes {
        let is_excused = matches!(found.mistake, Mistake::OutsideShadowRoot(_))
            && (sheet.owners.iter().any(|owner| owner.has_shadow_root) || app.has_shadow_root());
        if !is_excused {
            findings.push(Finding {
                offset: found.offset,
                problem: Problem::Css(found.mistake),
                is_warning: found.is_warning,
            });
        }
    }
    findings.sort_by_key(|finding| finding.offset);
    let keyframes = HashSet::from_iter(&report.keyframes);
    let in_owner = |owner: &&Usage| {
        let private = owner.animations.iter().filter(|(_, name)| keyframes.contains(name));
        let finding = |(offset, name): &(usize, String)| Finding {
            offset: *offset,
            problem: Problem::PrivateKeyframes(name.clone()),
            is_warning: false,
        };
        private.map(finding).collect()
    };
    Ok(Outcome { findings, in_owners: sheet.owners.iter().map(in_owner).collect() })
}
