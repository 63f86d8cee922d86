//! A `:slotted()` or a `:child()` that can never match.

use super::css::Report;
use super::{App, CheckedSheet, Finding, Problem, Usage};
use crate::guest::Guest;

pub fn findings(sheet: &CheckedSheet<'_>, report: &Report<'_>, app: &mut impl App) -> Vec<Finding> {
    let mut problem = |guest: Guest| match guest {
        _ if !report.guests.iter().any(|(_, used)| *used == guest) => None,
        Guest::Slotted => (!app.has_caller()).then_some(Problem::NoCaller),
        Guest::Child => (!may_render(sheet, app)).then_some(Problem::NoChild),
    };
    let problems = Guest::ALL.map(|guest| (guest, problem(guest)));
    let finding = |&(offset, used): &(usize, Guest)| {
        let problem = problems.iter().find(|(guest, _)| *guest == used)?.1.clone()?;
        Some(Finding { offset, problem, is_warning: false })
    };
    report.guests.iter().filter_map(finding).collect()
}

/// A call that the check cannot follow, such as a gem's helper or a Phlex kit's, may render something.
fn may_render(sheet: &CheckedSheet<'_>, app: &mut impl App) -> bool {
    let renders = |name: &str| {
        // A Turbo Stream's actions render partials too.
        name.starts_with("render") || name.starts_with(char::is_uppercase) || name == "turbo_stream"
    };
    let is_unread = |usage: &Usage| usage.looked_up.is_open || usage.elements.tags.is_open;
    sheet.writers().any(|usage| usage.calls().any(renders) || is_unread(usage))
        || sheet.writers().flat_map(|it| &it.elements.unknown).any(|(name, ..)| !app.defines(name))
}
