//! Classes that a rule needs and nothing gives.

use foldhash::{HashMap, HashSet};

use super::css::{NameKind, NeededName, Report};
use super::nearest::Candidates;
use super::{App, CheckedSheet, FileGroup, Finding, Problem, Usage, Way, advice, rails};
use crate::compile::Scoping;

struct Classes<'a, A> {
    sheet: &'a CheckedSheet<'a>,
    app: &'a mut A,
    /// The classes that the markup has and the CSS lacks. One of them may be a typo.
    undefined: Candidates<'a>,
    /// All the classes that the markup has.
    named: Candidates<'a>,
}

pub fn findings(sheet: &CheckedSheet<'_>, report: &Report<'_>, app: &mut impl App) -> Vec<Finding> {
    let defined = HashSet::from_iter(report.classes.iter().map(|class| &*class.name));
    let named =
        sheet.owners.iter().flat_map(|it| [&it.written, &it.looked_up, &it.under_other_keys]);
    let named = named.flat_map(|vocabulary| vocabulary.exact());
    let undefined = Candidates::new(named.clone().filter(|name| !defined.contains(name)));
    let mut classes = Classes { sheet, app, undefined, named: Candidates::new(named) };

    let composed = classes.composed(report);
    let mut problems = HashMap::default();
    let needed = report
        .needed
        .iter()
        .filter(|class| class.kind == NameKind::Class && !composed.contains(&class.name));
    let found = needed.filter_map(|class| {
        let key =
            (&class.name, class.may_be_childs, class.is_inside, &class.compound, &class.after);
        let (problem, is_warning) =
            problems.entry(key).or_insert_with(|| classes.problem(class)).clone()?;
        Some(Finding { offset: class.offset, problem, is_warning })
    });
    let mut found = Vec::from_iter(found);
    let context = report.context.iter().filter(|it| it.kind == NameKind::Class);
    found.extend(context.filter_map(|class| classes.slip_in_context(class)));
    found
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

    /// The classes that an element gets through `composes`, from a class that the markup has.
    fn composed(&self, report: &Report<'_>) -> HashSet<String> {
        let composing = report.classes.iter().filter(|class| class.composed().next().is_some());
        let given = composing.filter(|class| self.is_given(&class.name));
        given.flat_map(|class| class.composed().map(str::to_owned)).collect()
    }

    /// The problem with `needed`, if there is one, and whether it is only a warning.
    fn problem(&mut self, needed: &NeededName) -> Option<(Problem, bool)> {
        let class = &needed.name;
        if self.keeps_names() {
            if self.has_source(needed) {
                return None;
            }
            let may_be_raw = needed.is_inside
                && self.any_owner(|it| it.prints_html || it.elements.calls.contains("html_safe"));
            let is_in_doubt = may_be_raw || self.is_given(class) || self.is_named_elsewhere(needed);
            let nearest = self.undefined.nearest(class).or_else(|| self.named.near_miss(class));
            let problem = advice::problem(self.sheet, self.app, needed, nearest);
            return Some((problem, is_in_doubt));
        }
        if self.is_given(class) {
            return None;
        }
        let problem = self.set_plainly(class).unwrap_or_else(|| {
            let nearest = self.undefined.nearest(class);
            advice::problem(self.sheet, self.app, needed, nearest)
        });
        Some((problem, false))
    }

    /// An ancestor may be anywhere, even outside the app. So its class is reported only if no file
    /// has it, and it looks like a typo for one of the template's own classes.
    fn slip_in_context(&mut self, class: &NeededName) -> Option<Finding> {
        let nearest = Some(self.named.near_miss(&class.name)?);
        let is_known = rails::prints_class(&class.name) || self.is_named_anywhere(&class.name);
        let problem = Problem::Unused { class: class.name.clone(), nearest, is_asked_for: false };
        (!is_known).then_some(Finding { offset: class.offset, problem, is_warning: true })
    }

    fn has(&mut self, group: FileGroup, way: Way, class: &str) -> bool {
        self.app.file_with(group, way, class).is_some()
    }

    /// Under attribute scoping, whether anything may put the class on an element that the rule
    /// reaches.
    fn has_source(&mut self, needed: &NeededName) -> bool {
        let (sheet, class) = (self.sheet, needed.name.as_str());
        let gives = |it: &Usage| {
            it.looked_up.may_have(class)
                || (it.written.spells_out(class) || !sheet.rules_out(it, class))
                    && [&it.written, &it.elements.in_ruby, &it.scripts.in_data]
                        .iter()
                        .any(|it| it.names(class))
                || rails::library_prints(&it.elements.calls, &it.symbols, class)
        };
        let calls = |test: fn(&str) -> bool| sheet.writers().any(|it| it.calls().any(test));
        let prints_html = sheet.writers().any(|it| it.prints_html);
        sheet.writers().any(gives)
            || self.any_owner(|it| it.elements.symbols.names(class) || it.scripts.set.names(class))
            || rails::prints_class(class)
            || (needed.is_inside
                && self.any_owner(|owner| owner.prints_html)
                && !self.is_anothers(class))
            || self.has(FileGroup::SetUp, Way::Named, class)
            || self.has(FileGroup::Scripts, Way::Set, class)
            || self.has(FileGroup::Helpers, Way::Set, class)
            || self.has(FileGroup::Templates, Way::Set, class)
            || (needed.may_be_childs && self.is_named_anywhere(class))
            || (self.any_owner(|it| it.elements.takes_attributes) && self.is_passed(class))
            || (calls(|name| matches!(name, "t" | "translate"))
                && self.has(FileGroup::Translations, Way::Written, class))
            || ((prints_html || calls(|name| name.contains("svg") || name.contains("icon")))
                && self.has(FileGroup::Images, Way::Written, class))
            || self.may_be_computed(class)
    }

    fn is_named_anywhere(&mut self, class: &str) -> bool {
        [FileGroup::Templates, FileGroup::Helpers, FileGroup::Scripts]
            .into_iter()
            .any(|group| self.has(group, Way::Named, class))
    }

    /// Whether the class belongs to another template: a partial writes it, or a name such as
    /// `card__title` ties it to the template that writes it.
    fn is_anothers(&mut self, class: &str) -> bool {
        self.has(FileGroup::Children, Way::Written, class)
            || (class.contains("__") && self.has(FileGroup::Templates, Way::Written, class))
    }

    fn is_passed(&mut self, class: &str) -> bool {
        self.has(FileGroup::Others, Way::Passed, class)
            || self.has(FileGroup::Helpers, Way::Passed, class)
    }

    /// Whether a class that Ruby computes may be this one. That is unlikely if a partial writes the
    /// class, or if no caller has it and it looks like a typo for one of the template's own.
    fn may_be_computed(&mut self, class: &str) -> bool {
        self.any_owner(|it| {
            it.written.is_open || it.under_other_keys.is_open || it.mentioned.is_open
        }) && (!(self.named.near_miss(class).is_some() || self.is_anothers(class))
            || self.is_passed(class))
    }

    /// Whether some file has the word, though not as a class for these elements.
    fn is_named_elsewhere(&mut self, needed: &NeededName) -> bool {
        let class = needed.name.as_str();
        self.has(FileGroup::Helpers, Way::Named, class)
            || self.script_with(class).is_some()
            || (self.any_owner(|it| it.forwards_attributes)
                && self.has(FileGroup::Templates, Way::Named, class))
    }

    fn script_with(&mut self, class: &str) -> Option<String> {
        let script = self.app.file_with(FileGroup::Scripts, Way::Named, class);
        script.or_else(|| self.app.file_with(FileGroup::Templates, Way::Scripted, class))
    }

    /// The problem if something sets the class by its plain name, which the prefixed rule misses.
    fn set_plainly(&mut self, name: &str) -> Option<Problem> {
        let class = name.to_owned();
        if self.any_owner(|owner| owner.written.names(name)) {
            return Some(Problem::WrittenPlainly(class));
        }
        if self.any_owner(|owner| owner.under_other_keys.names(name)) {
            return Some(Problem::UnderOtherKey(class));
        }
        let by = if rails::prints_class(name) {
            "Rails".to_owned()
        } else if self.any_owner(|owner| owner.scripted.names(name)) {
            "a script or an attribute here".to_owned()
        } else if self.any_owner(|owner| owner.mentioned.names(name)) {
            "a string here".to_owned()
        } else {
            let script = self.script_with(name);
            script.or_else(|| self.app.file_with(FileGroup::Helpers, Way::Named, name))?
        };
        Some(Problem::SetPlainly { nearest: self.undefined.nearest(name), class, by })
    }
}
