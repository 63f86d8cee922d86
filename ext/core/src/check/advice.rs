//! Says where the element is that a rule misses, and how the rule can get to it.

use super::css::{NameKind, NeededName};
use super::places::selector_of;
use super::problem::{Fix, Home};
use super::usage::renders_nothing_in;
use super::{App, CheckedSheet, FileGroup, Problem, Usage, Way};
use crate::compile::Scoping;

/// The problem to report for `needed`. `nearest` is a similar name that the template has.
pub fn problem(
    sheet: &CheckedSheet<'_>,
    app: &mut impl App,
    needed: &NeededName,
    nearest: Option<String>,
) -> Problem {
    let name = match needed.kind {
        NameKind::Class => format!("the class .{}", needed.name),
        NameKind::Tag => format!("the tag <{}>", needed.name),
        NameKind::Id => format!("the id #{}", needed.name),
    };
    let in_script = (needed.kind, needed.name.clone());
    if sheet.owners.iter().any(|it| it.scripts.in_templates.contains(&in_script)) {
        return Problem::InScriptTemplate(name);
    }
    if let Some((file, fix)) =
        as_guest(sheet, app, needed).or_else(|| file_and_fix(sheet, app, needed))
    {
        let (mut files, mut home) = files_and_home(app, needed, file);
        // Only attribute scoping has shared files.
        if home == Home::SharedFile && sheet.options.scoping() != Scoping::Attribute {
            files.truncate(1);
            home = Home::ThatFile;
        }
        return Problem::Foreign { name, files, home, fix, nearest };
    }
    if let Some(meant) = of_other_kind(sheet, needed) {
        return Problem::OtherKind { name, meant };
    }
    match needed.kind {
        NameKind::Class => {
            if let Some(file) = app.file_with(FileGroup::Helpers, Way::Written, &needed.name) {
                return Problem::FromHelper { name, file, nearest };
            }
            let mut groups = [FileGroup::Helpers, FileGroup::Templates]
                .into_iter()
                .filter(|_| nearest.is_none());
            if let Some(file) = groups.find_map(|it| app.file_with(it, Way::Quoted, &needed.name)) {
                return Problem::InString { name, file };
            }
            let is_asked_for =
                sheet.options.scoping() != Scoping::Attribute && sheet.renamed.is_none();
            Problem::Unused { class: needed.name.clone(), nearest, is_asked_for }
        }
        _ => Problem::NoElement { name, nearest },
    }
}

/// The selector for the template's class or id of that very name, as for `#card` or `card` in place of `.card`.
fn of_other_kind(sheet: &CheckedSheet<'_>, needed: &NeededName) -> Option<String> {
    let name = &needed.name;
    let sign = sheet.owners.iter().find_map(|it| match needed.kind {
        NameKind::Class => it.elements.ids.spells_out(name).then_some('#'),
        _ => it.written.spells_out(name).then_some('.'),
    });
    sign.map(|sign| format!("{sign}{name}"))
}

/// `file` with the other templates that write the class, and where a rule for all of them can go.
fn files_and_home(app: &mut impl App, needed: &NeededName, file: String) -> (Vec<String>, Home) {
    let mut files = match needed.kind {
        NameKind::Class => app.templates_with(&needed.name),
        _ => Vec::new(),
    };
    let is_template = match needed.kind {
        NameKind::Class => files.contains(&file),
        _ => app.file_with(FileGroup::Templates, way_of(needed.kind), &needed.name).is_some(),
    };
    files.retain(|other| *other != file && !app.is_in_gem(other));
    let home = match files.len() {
        _ if !is_template || app.is_in_gem(&file) => Home::None,
        0 => Home::ThatFile,
        _ => Home::SharedFile,
    };
    files.insert(0, file);
    (files, home)
}

/// A fix with `:child()` or `:slotted()`, which are narrower than `:deep()` alone.
fn as_guest(
    sheet: &CheckedSheet<'_>,
    app: &mut impl App,
    needed: &NeededName,
) -> Option<(String, Fix)> {
    let is_possible = sheet.options.scoping() == Scoping::Attribute && !is_beside(sheet, needed);
    let (compound, selector) =
        (needed.compound.clone().filter(|_| is_possible)?, selector_of(needed));
    let any_owner = |test: fn(&Usage) -> bool| sheet.owners.iter().any(|it| test(it));
    let mut find = |group, way| app.file_with(group, way, &selector);
    if let Some(file) = find(FileGroup::Rendered, Way::Outermost) {
        return Some((file, Fix::Child(compound)));
    }
    if needed.after.is_none()
        && any_owner(|it| it.elements.renders_at_top)
        && let Some(file) = find(FileGroup::Rendered, Way::Inner)
    {
        return Some((file, Fix::ChildAndDeep(compound)));
    }
    let takes_blocks = any_owner(|it| it.yields || it.elements.calls.contains("content"));
    let file = takes_blocks.then(|| find(FileGroup::Callers, Way::InBlock))??;
    Some((file, Fix::Slotted(compound)))
}

fn file_and_fix(
    sheet: &CheckedSheet<'_>,
    app: &mut impl App,
    needed: &NeededName,
) -> Option<(String, Fix)> {
    let (way, is_class) = (way_of(needed.kind), needed.kind == NameKind::Class);
    let mut find = |group, way| app.file_with(group, way, &needed.name);
    let any_owner = |test: &dyn Fn(&Usage) -> bool| sheet.owners.iter().any(|it| test(it));
    // The compound before a `:deep()` must match one of the template's own elements.
    let can_go_deep = needed
        .after
        .as_ref()
        .is_none_or(|(kind, name)| sheet.writers().any(|it| it.has(way_of(*kind), name)));
    let deep = needed.compound.clone().filter(|_| can_go_deep);
    let elsewhere = || {
        needed
            .compound
            .clone()
            .filter(|_| needed.after.is_none())
            .map_or(Fix::Move, Fix::GlobalCompound)
    };

    let takes_blocks =
        is_class && any_owner(&|it| it.yields || it.elements.calls.contains("content"));
    let child = find(FileGroup::Children, way);
    if let Some(file) =
        child.or_else(|| takes_blocks.then(|| find(FileGroup::Callers, Way::Lent))?)
    {
        let deep = deep.filter(|_| !is_beside(sheet, needed));
        let may_be_bare = needed.after.is_none() && any_owner(&|it| it.elements.renders_at_top);
        return Some((
            file,
            deep.map_or(Fix::Move, if may_be_bare { Fix::WrapAndDeep } else { Fix::Deep }),
        ));
    }
    if let Some(file) = find(FileGroup::Guests, way) {
        return Some((file, deep.map_or(Fix::Move, Fix::DeepIfInside)));
    }
    // A common tag is in some template of any app, so finding it elsewhere proves nothing.
    if needed.kind == NameKind::Tag {
        return None;
    }
    if let Some(file) = find(FileGroup::Templates, way) {
        return Some((file, elsewhere()));
    }
    let script = find(FileGroup::Scripts, Way::Created)
        .or_else(|| find(FileGroup::Templates, Way::Created))?;
    let inside = if needed.after.is_some() { Fix::Deep } else { Fix::WrapAndDeep };
    Some((script, deep.map_or(Fix::Global, inside)))
}

/// Whether the element before the `:deep()` is plain HTML that has nothing rendered in it.
fn is_beside(sheet: &CheckedSheet<'_>, needed: &NeededName) -> bool {
    let Some((_, name)) = &needed.after else { return false };
    renders_nothing_in(name, sheet.owners, sheet.helpers)
}

fn way_of(kind: NameKind) -> Way {
    match kind {
        NameKind::Class => Way::Written,
        NameKind::Tag => Way::Tag,
        NameKind::Id => Way::Id,
    }
}
