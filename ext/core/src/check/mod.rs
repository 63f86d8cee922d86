//! Finds mistakes by holding a sheet against the markup and code that go with it. A false alarm
//! costs more than a miss, so whatever could give an element a class is taken to.

mod animations;
mod classes;
pub mod css;
mod problem;
mod strings;
mod usage;
mod vocabulary;

use css::{Mistake, report};
pub use problem::Problem;
pub use usage::Usage;

use foldhash::HashSet;

use crate::compile::Options;
use crate::error::Error;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Finding {
    pub offset: usize,
    pub problem: Problem,
}

/// Where else in an app a class may come from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum FileGroup {
    Scripts,
    Helpers,
    /// What the template renders, at any depth.
    Children,
    Templates,
}

/// The rest of the app. It is asked only about what the sheet's own files leave in doubt.
pub trait App {
    /// The path of a file there that has this class.
    fn file_with(&mut self, group: FileGroup, class: &str) -> Option<String>;
    fn has_shadow_root(&mut self) -> bool;
    fn leads_nowhere(&mut self, address: &str) -> bool;
}

pub struct CheckedSheet<'a> {
    pub css: &'a str,
    /// As it is compiled.
    pub options: Options<'a>,
    /// The template whose `class` attributes are renamed, if this is its prefixed `<style scoped>`.
    pub renamed: Option<&'a Usage>,
    /// All the files whose elements the sheet styles: templates, and a component's Ruby.
    pub owners: &'a [&'a Usage],
}

pub struct Outcome {
    /// In order, with offsets in the CSS.
    pub findings: Vec<Finding>,
    /// For each of the owners, with offsets in its own text.
    pub in_owners: Vec<Vec<Finding>>,
}

/// Fails where compiling would.
pub fn check(sheet: &CheckedSheet<'_>, app: &mut impl App) -> Result<Outcome, Box<Error>> {
    let report = report(sheet.css, sheet.options)?;
    let mut findings = classes::findings(sheet, &report, app);
    for address in report.addresses {
        if app.leads_nowhere(&address.text) {
            findings.push(Finding {
                offset: address.span.start,
                problem: Problem::Nowhere(address.text),
            });
        }
    }
    for found in report.mistakes {
        let is_excused = matches!(found.mistake, Mistake::OutsideShadowRoot(_))
            && (sheet.owners.iter().any(|owner| owner.has_shadow_root) || app.has_shadow_root());
        if !is_excused {
            findings.push(Finding { offset: found.offset, problem: Problem::Css(found.mistake) });
        }
    }
    findings.sort_by_key(|finding| finding.offset);
    let keyframes = HashSet::from_iter(&report.keyframes);
    let in_owner = |owner: &&Usage| {
        let private = owner.animations.iter().filter(|(_, name)| keyframes.contains(name));
        let finding = |(offset, name): &(usize, String)| Finding {
            offset: *offset,
            problem: Problem::PrivateKeyframes(name.clone()),
        };
        private.map(finding).collect()
    };
    Ok(Outcome { findings, in_owners: sheet.owners.iter().map(in_owner).collect() })
}
