//! Tags and ids that a rule needs and the template does not write.

use foldhash::HashMap;

use super::css::{NameKind, NeededName, Report};
use super::nearest::Candidates;
use super::{App, CheckedSheet, FileGroup, Finding, Usage, Way, advice};
use crate::template::ruby::Receiver;

pub fn findings(sheet: &CheckedSheet<'_>, report: &Report<'_>, app: &mut impl App) -> Vec<Finding> {
    let mut ids = Candidates::new(sheet.owners.iter().flat_map(|it| it.elements.ids.exact()));
    let (mut problems, mut prints_anything) = (HashMap::default(), None);
    let mut problem = |needed: &NeededName| {
        let is_id = needed.kind == NameKind::Id;
        let is_written = sheet.writers().any(|it| writes(it, needed));
        // A page has each id once, so one that another template spells out is that one's.
        let mut has_id = |group| app.file_with(group, Way::Id, &needed.name).is_some();
        if is_id && !is_written && has_id(FileGroup::Templates) && !has_id(FileGroup::Callers) {
            return Some(advice::problem(sheet, app, needed, None));
        }
        if is_written || *prints_anything.get_or_insert_with(|| may_print_anything(sheet, app)) {
            return None;
        }
        let is_computed = is_id
            && sheet.writers().any(|it| it.elements.ids.is_open || it.elements.takes_attributes);
        let may_be_passed = is_computed
            && (!ids.has_near_miss(&needed.name)
                || app.file_with(FileGroup::Others, Way::Named, &needed.name).is_some());
        let is_set_up = app
            .file_with(FileGroup::SetUp, if is_id { Way::Id } else { Way::Tag }, &needed.name)
            .is_some();
        let nearest = if is_id { ids.nearest(&needed.name) } else { None };
        (!may_be_passed && !is_set_up).then(|| advice::problem(sheet, app, needed, nearest))
    };
    // A name with other characters is most likely pasted, and reported as that.
    let needed = report
        .needed
        .iter()
        .filter(|it| it.kind != NameKind::Class && !it.may_be_childs && it.name.is_ascii());
    let found = needed.filter_map(|needed| {
        let key = (needed.kind, &needed.name, &needed.compound, &needed.after);
        let problem = problems.entry(key).or_insert_with(|| problem(needed)).clone()?;
        Some(Finding { offset: needed.offset, problem, is_warning: true })
    });
    found.collect()
}

fn writes(usage: &Usage, needed: &NeededName) -> bool {
    let (elements, name) = (&usage.elements, needed.name.as_str());
    match needed.kind {
        NameKind::Tag => elements.tags.names(name),
        _ => {
            elements.ids.names(name)
                || elements.in_ruby.spells_out(name)
                || usage.symbols.names(name)
        }
    }
}

fn may_print_anything(sheet: &CheckedSheet<'_>, app: &mut impl App) -> bool {
    // `looked_up` is open also for Ruby that cannot be read.
    sheet.writers().any(|it| it.prints_html || it.elements.tags.is_open || it.looked_up.is_open)
        || sheet.writers().flat_map(|it| &it.elements.unknown).any(|(name, receiver, _)| {
            let mut is_local = || app.file_with(FileGroup::Callers, Way::Key, name).is_some();
            !((*receiver == Receiver::ViewOrLocal && is_local()) || app.defines(name))
        })
}
