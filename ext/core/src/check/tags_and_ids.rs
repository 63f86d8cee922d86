//! Tags and ids that a rule needs and the template does not write.

use foldhash::HashMap;

use super::css::{NameKind, NeededName, Report};
use super::nearest::Candidates;
use super::{App, CheckedSheet, FileGroup, Finding, Problem, Usage, Way, advice, rails};
use crate::template::ruby::Receiver;

struct Search<'a, A> {
    sheet: &'a CheckedSheet<'a>,
    app: &'a mut A,
    ids: Candidates<'a>,
    tags: Candidates<'a>,
    prints_anything: Option<bool>,
}

pub fn findings(sheet: &CheckedSheet<'_>, report: &Report<'_>, app: &mut impl App) -> Vec<Finding> {
    let ids = Candidates::new(sheet.owners.iter().flat_map(|it| it.elements.ids.exact()));
    let tags = Candidates::new(sheet.owners.iter().flat_map(|it| it.elements.tags.exact()));
    let mut search = Search { sheet, app, ids, tags, prints_anything: None };
    let warning =
        |name: &NeededName, problem| Finding { offset: name.offset, problem, is_warning: true };
    // A name that is not ASCII most likely has a pasted character, which has its own finding.
    let counts = |it: &&NeededName| it.kind != NameKind::Class && it.name.is_ascii();
    let mut problems = HashMap::default();
    let mut found = Vec::from_iter(report.needed.iter().filter(counts).filter_map(|it| {
        let key = (it.kind, &it.name, it.may_be_childs, &it.compound, &it.after);
        Some(warning(it, problems.entry(key).or_insert_with(|| search.problem(it)).clone()?))
    }));
    let context = report.context.iter().filter(counts);
    found.extend(context.filter_map(|id| Some(warning(id, search.slip_in_context(&id.name)?))));
    found
}

impl<A: App> Search<'_, A> {
    fn problem(&mut self, needed: &NeededName) -> Option<Problem> {
        let (sheet, name) = (self.sheet, needed.name.as_str());
        if sheet.writers().any(|it| writes(it, needed))
            || (needed.may_be_childs && self.may_be_a_child(needed))
        {
            return None;
        }
        let nearest = match needed.kind {
            NameKind::Id if self.may_have_id(name) => return None,
            NameKind::Id => self.ids.nearest(name),
            _ if self.prints_anything() || self.has(FileGroup::SetUp, Way::Tag, name) => {
                return None;
            }
            _ => self.tags.near_miss(name),
        };
        Some(advice::problem(sheet, self.app, needed, nearest))
    }

    /// An ancestor's id may be anywhere, so it is reported only if it looks like a typo.
    fn slip_in_context(&mut self, id: &str) -> Option<Problem> {
        let nearest = Some(self.ids.near_miss(id)?);
        let is_known = [FileGroup::Templates, FileGroup::Helpers, FileGroup::Scripts]
            .into_iter()
            .any(|group| self.has(group, Way::Id, id) || self.has(group, Way::Named, id));
        (!is_known).then(|| Problem::NoElement { name: format!("the id #{id}"), nearest })
    }

    /// Whether an element may get `id` although the template does not spell it out.
    fn may_have_id(&mut self, id: &str) -> bool {
        if self.has(FileGroup::Scripts, Way::SetId, id)
            || self.has(FileGroup::Templates, Way::SetId, id)
        {
            return true;
        }
        // An id occurs once on a page, so if another template spells it out, it belongs there.
        if self.has(FileGroup::Templates, Way::Id, id) && !self.has(FileGroup::Callers, Way::Id, id)
        {
            return false;
        }
        let is_computed = self.sheet.writers().any(|it| {
            it.elements.ids.is_open
                || it.elements.takes_attributes
                || (it.elements.joins_ids && id.contains('_'))
        });
        self.prints_anything()
            || self.has(FileGroup::SetUp, Way::Id, id)
            || (is_computed
                && (self.ids.near_miss(id).is_none()
                    || self.has(FileGroup::Others, Way::Named, id)))
    }

    /// After `>`, a partial's element will do, or one that a script or a stream adds.
    fn may_be_a_child(&mut self, needed: &NeededName) -> bool {
        let any = |test: fn(&Usage) -> bool| self.sheet.writers().any(test);
        let is_target = any(|it| {
            it.elements.ids.is_open
                || it.elements.joins_ids
                || it.elements.ids.exact().next().is_some()
        });
        let way = if needed.kind == NameKind::Id { Way::Id } else { Way::Tag };
        any(|it| {
            it.yields || it.calls().any(|name| matches!(name, "render" | "content" | "content_for"))
        }) || self.has(FileGroup::Scripts, Way::Named, &needed.name)
            || self.has(FileGroup::Templates, Way::Scripted, &needed.name)
            || (is_target && self.has(FileGroup::Templates, way, &needed.name))
    }

    fn prints_anything(&mut self) -> bool {
        *self.prints_anything.get_or_insert_with(|| may_print_anything(self.sheet, self.app))
    }

    fn has(&mut self, group: FileGroup, way: Way, name: &str) -> bool {
        self.app.file_with(group, way, name).is_some()
    }
}

/// Whether the sheet's files only render others, so that no element has the sheet's mark.
pub fn writes_no_element(sheet: &CheckedSheet<'_>, app: &mut impl App) -> bool {
    let is_marked = |tag: &str| !rails::lists("style script template link meta title", tag);
    let has_element = |it: &Usage| {
        it.elements.tags.exact().any(is_marked)
            || [&it.written, &it.under_other_keys].iter().any(|it| it.exact().next().is_some())
    };
    !sheet.writers().any(has_element) && !may_print_anything(sheet, app)
}

fn writes(usage: &Usage, needed: &NeededName) -> bool {
    let (elements, name) = (&usage.elements, needed.name.as_str());
    if needed.kind == NameKind::Tag {
        let is_missing_translation = name == "span"
            && needed.compound.as_ref().is_some_and(|it| it.contains(rails::MISSING_TRANSLATION));
        return elements.tags.names(name) || is_missing_translation;
    }
    elements.ids.names(name) || elements.in_ruby.spells_out(name) || elements.symbols.names(name)
}

fn may_print_anything(sheet: &CheckedSheet<'_>, app: &mut impl App) -> bool {
    // `looked_up` is open also for Ruby that cannot be read.
    sheet.writers().any(|it| it.prints_html || it.elements.tags.is_open || it.looked_up.is_open)
        || sheet.writers().flat_map(|it| &it.elements.unknown).any(|(name, receiver, _)| {
            let mut is_local = || app.file_with(FileGroup::Callers, Way::Key, name).is_some();
            !((*receiver == Receiver::ViewOrLocal && is_local()) || app.defines(name))
        })
}
