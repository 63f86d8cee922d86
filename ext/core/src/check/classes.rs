//! Classes that a rule needs and nothing gives.

use foldhash::{HashMap, HashSet};

use super::css::{NeededClass, Report};
use super::{App, CheckedSheet, FileGroup, Finding, Problem, Usage};
use crate::compile::Scoping;

/// What Rails' own helpers and Action Text print.
const FROM_RAILS: [&str; 6] = [
    "field_with_errors",
    "button_to",
    "debug_dump",
    "trix-content",
    "attachment",
    "turbo-progress-bar",
];
const STARTS_FROM_RAILS: [&str; 2] = ["attachment-", "attachment__"];

/// Past this many comparisons, findings come without a nearest name, and time stays linear.
const MAX_COMPARISONS: usize = 200_000;
const MAX_COMPARED_BYTES: usize = 80;

struct Classes<'a, A> {
    sheet: &'a CheckedSheet<'a>,
    app: &'a mut A,
    /// What the markup has and the CSS has not, of which one may be a slip of the keys.
    undefined: Vec<&'a str>,
    comparisons: usize,
}

pub fn findings(sheet: &CheckedSheet<'_>, report: &Report<'_>, app: &mut impl App) -> Vec<Finding> {
    let defined = HashSet::from_iter(report.classes.iter().map(|class| &*class.name));
    let named =
        sheet.owners.iter().flat_map(|it| [&it.written, &it.looked_up, &it.under_other_keys]);
    let mut undefined = Vec::from_iter(named.flat_map(|vocabulary| vocabulary.exact()));
    undefined.retain(|name| !defined.contains(name) && name.len() <= MAX_COMPARED_BYTES);
    let mut classes = Classes { sheet, app, undefined, comparisons: 0 };

    let composed = classes.composed(report);
    let mut problems = HashMap::default();
    let needed = report.needed.iter().filter(|class| !composed.contains(&class.name));
    let found = needed.filter_map(|class| {
        let key = (&class.name, class.may_be_childs, class.is_inside);
        let problem = problems.entry(key).or_insert_with(|| classes.problem(class)).clone()?;
        Some(Finding { offset: class.offset, problem })
    });
    found.collect()
}

impl<A: App> Classes<'_, A> {
    fn keeps_names(&self) -> bool {
        self.sheet.options.scoping() == Scoping::Attribute
    }

    fn any_owner(&self, test: impl Fn(&Usage) -> bool) -> bool {
        self.sheet.owners.iter().any(|owner| test(owner))
    }

    /// Whether the sheet's own files may give an element this class, under the name that the CSS has.
    fn is_given(&self, class: &str) -> bool {
        let by_plain_name = |it: &Usage| {
            [&it.written, &it.under_other_keys, &it.scripted, &it.mentioned, &it.symbols]
                .iter()
                .any(|vocabulary| vocabulary.may_have(class))
        };
        self.any_owner(|owner| owner.looked_up.may_have(class))
            || self.sheet.renamed.is_some_and(|template| template.written.may_have(class))
            || (self.keeps_names() && self.any_owner(by_plain_name))
    }

    /// The classes that come with one that is given.
    fn composed(&self, report: &Report<'_>) -> HashSet<String> {
        let composing = report.classes.iter().filter(|class| class.composed().next().is_some());
        let given = composing.filter(|class| self.is_given(&class.name));
        given.flat_map(|class| class.composed().map(str::to_owned)).collect()
    }

    fn problem(&mut self, needed: &NeededClass) -> Option<Problem> {
        let class = needed.name.clone();
        if self.is_given(&class) || (self.keeps_names() && self.may_come_from_elsewhere(needed)) {
            return None;
        }
        if !self.keeps_names()
            && let Some(problem) = self.set_plainly(&class)
        {
            return Some(problem);
        }
        let nearest = self.nearest(&class);
        Some(match self.app.file_with(FileGroup::Children, &class) {
            Some(child) => Problem::OnlyInChild { class, child, nearest },
            None => Problem::Unused {
                class,
                nearest,
                is_asked_for: !self.keeps_names() && self.sheet.renamed.is_none(),
            },
        })
    }

    fn may_come_from_elsewhere(&mut self, needed: &NeededClass) -> bool {
        let class = needed.name.as_str();
        let is_open_to_templates =
            needed.may_be_childs || self.any_owner(|it| it.forwards_attributes);
        is_from_rails(class)
            || (needed.is_inside && self.any_owner(|owner| owner.prints_html))
            || self.app.file_with(FileGroup::Helpers, class).is_some()
            || self.app.file_with(FileGroup::Scripts, class).is_some()
            || (is_open_to_templates && self.app.file_with(FileGroup::Templates, class).is_some())
    }

    /// Something gives the class by the name that prefixing takes away.
    fn set_plainly(&mut self, name: &str) -> Option<Problem> {
        let class = name.to_owned();
        if self.any_owner(|owner| owner.written.names(name)) {
            return Some(Problem::WrittenPlainly(class));
        }
        if self.any_owner(|owner| owner.under_other_keys.names(name)) {
            return Some(Problem::UnderOtherKey(class));
        }
        let by = if is_from_rails(name) {
            "Rails".to_owned()
        } else if self.any_owner(|owner| owner.scripted.names(name)) {
            "a script or an attribute here".to_owned()
        } else if self.any_owner(|owner| owner.mentioned.names(name)) {
            "a string here".to_owned()
        } else {
            let script = self.app.file_with(FileGroup::Scripts, name);
            script.or_else(|| self.app.file_with(FileGroup::Helpers, name))?
        };
        Some(Problem::SetPlainly { nearest: self.nearest(name), class, by })
    }

    fn nearest(&mut self, class: &str) -> Option<String> {
        self.comparisons += self.undefined.len();
        if self.comparisons > MAX_COMPARISONS || class.len() > MAX_COMPARED_BYTES {
            return None;
        }
        let (allowed, lowercase) = (class.len().div_ceil(3), class.to_lowercase());
        let similar =
            self.undefined.iter().filter(|name| name.len().abs_diff(class.len()) <= allowed);
        let (distance, name) = similar
            .map(|name| (strsim::osa_distance(&lowercase, &name.to_lowercase()), name))
            .min()?;
        (distance <= allowed && distance < class.len()).then(|| (*name).to_owned())
    }
}

fn is_from_rails(class: &str) -> bool {
    FROM_RAILS.contains(&class) || STARTS_FROM_RAILS.iter().any(|start| class.starts_with(start))
}
