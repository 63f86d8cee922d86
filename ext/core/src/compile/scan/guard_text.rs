//! Writes a guard, in the form that each kind of scoping has.

use std::collections::BTreeSet;

use super::edits::Replacement;
use super::guard::{Anchor, Attachment, Guard, Relation, TablePart};
use super::parent::Parent;
use super::root_guard::UNLESS_ROOT;
use super::{Result, Scan};
use crate::compile::options::Extent;
use crate::guest::Guest;

/// Enough for a guard with a class or two, which then never has to grow.
const USUAL_GUARD_BYTES: usize = 128;

/// What passes a guard under attribute scoping, besides own elements and children.
#[derive(Default)]
struct Admitted<'i> {
    classes: Vec<&'i str>,
    table_parts: BTreeSet<TablePart>,
    guests: BTreeSet<(Guest, Option<&'i str>)>,
    host: bool,
}

impl<'i> Scan<'i> {
    pub(super) fn add_guard(&mut self, guard: &Guard, parent: Option<&Parent<'_>>) -> Result<()> {
        if self.mark.is_none() {
            return self.add_root_guard(guard, parent);
        }
        let edits = self.guard_edits(guard, parent)?;
        self.edits.extend(edits);
        Ok(())
    }

    /// Under prefix scoping, `:where([root],[root] *)`. A selector needs none if a renamed class
    /// or the enclosing rule already keeps it to the template.
    fn add_root_guard(&mut self, guard: &Guard, parent: Option<&Parent<'_>>) -> Result<()> {
        let is_needless = guard.anchor == Anchor::OwnClass
            || guard.relation >= Relation::IsParent
            || guard.attachment == Attachment::HiddenParent;
        if self.confine == Extent::Unlimited || is_needless {
            return Ok(());
        }
        self.errors.extend(guard.outside_template(self.source));
        self.trace.iter_mut().for_each(|trace| trace.guard(guard));
        let (before, after) = text_around(guard.attachment, parent);
        let in_document = self.confine == Extent::Document;
        self.insert(guard.at, Replacement::Text(before));
        self.insert(guard.at, Replacement::RootGuard { or_host: guard.admits.host, in_document });
        self.insert(guard.at, Replacement::Text(after));
        Ok(())
    }

    /// Under attribute scoping, `:where([mark=""],[mark~="class"],[mark]>*)`: an own element, one
    /// that the class was passed to, or with `children` a child. Only the parts that apply are written.
    pub(super) fn mark_guard(
        &mut self,
        guard: &Guard,
        parent: Option<&Parent<'_>>,
        children: bool,
    ) -> Result<String> {
        self.trace.iter_mut().for_each(|trace| trace.guard(guard));
        let (before, after) = text_around(guard.attachment, parent);
        let admitted = self.admitted(guard, parent)?;
        let mark = self.mark.as_deref().unwrap_or_default();
        if guard.attachment == Attachment::HiddenParent {
            return Ok(String::new());
        }
        let in_document = self.confine == Extent::Document;
        let mut text = String::with_capacity(USUAL_GUARD_BYTES);
        text.extend([before, ":where([", mark, "=\"\"]"]);
        if in_document && guard.may_be_root {
            text.extend([UNLESS_ROOT, ",html:has(>body[", mark, "=\"\"])"]);
        }
        for class in admitted.classes {
            // As written: a name's escapes mean the same in a string.
            text.extend([",[", mark, "~=\"", class, "\"]"]);
        }
        if children && in_document && guard.may_be_under_root {
            text.extend([",[", mark, "]:not(html)>*,html:has(>body[", mark, "=\"\"])>*"]);
        } else if children {
            text.extend([",[", mark, "]>*"]);
        }
        for part in admitted.table_parts {
            text += &added_by_browser(part, mark);
        }
        for (guest, argument) in admitted.guests {
            text.extend([",[", &guest.attribute(mark), "]"]);
            text.extend(argument.into_iter().flat_map(|argument| [":is(", argument, ")"]));
        }
        text.extend([if admitted.host { ",:host)" } else { ")" }, after]);
        Ok(text)
    }

    /// What passes `guard`, including what `&` brings from the rules around it.
    fn admitted(&mut self, guard: &Guard, mut parent: Option<&Parent<'_>>) -> Result<Admitted<'i>> {
        let mut all = Admitted::default();
        let mut guards = vec![guard];
        loop {
            let inherits = guards.iter().any(|guard| guard.relation >= Relation::MayBeParent);
            for admits in guards.drain(..).map(|one| &one.admits) {
                let bytes = admits.classes.iter().map(|name| name.len()).sum::<usize>();
                self.spend(1 + bytes + admits.table_parts.len(), guard.at)?;
                all.classes.extend(admits.classes.iter().map(|name| &self.source[name.clone()]));
                all.table_parts.extend(&admits.table_parts);
                for selector in &admits.guests {
                    let argument = selector.argument.clone().and_then(|it| self.source.get(it));
                    self.spend(1 + argument.map_or(0, str::len), guard.at)?;
                    all.guests.insert((selector.guest, argument));
                }
                all.host |= admits.host;
                if let Some(trace) = &mut self.trace {
                    admits
                        .classes
                        .iter()
                        .for_each(|name| trace.class_is_guarded(name.start, guard));
                }
            }
            let Some(rule) = parent.filter(|_| inherits) else { break };
            self.spend(rule.guards.len(), guard.at)?;
            guards.extend(rule.guards.iter().filter(|guard| guard.is_for_subject()));
            parent = rule.outer;
        }
        all.classes.sort_unstable();
        all.classes.dedup();
        Ok(all)
    }
}

/// An element that a browser added has no attributes, and stands between two of the template's.
fn added_by_browser(part: TablePart, mark: &str) -> String {
    let (own, bare) = (format!("[{mark}=\"\"]"), ":not([class],[id])");
    match part {
        TablePart::Colgroup => format!(",{own}>colgroup{bare}:has(>{own})"),
        TablePart::Tbody => format!(",{own}>tbody{bare}:has(>{own},>tr{bare}>{own})"),
        TablePart::Tr => format!(",:is({own},{own}>tbody{bare})>tr{bare}:has(>{own})"),
    }
}

/// The text before and after a guard that has no written compound to attach to.
pub fn text_around(
    attachment: Attachment,
    parent: Option<&Parent<'_>>,
) -> (&'static str, &'static str) {
    match attachment {
        Attachment::Compound | Attachment::HiddenParent => ("", ""),
        Attachment::AnyAncestor => ("", " "),
        Attachment::ImpliedParent if parent.is_some_and(|parent| parent.is_scope) => {
            (":where(:scope)", " ")
        }
        Attachment::ImpliedParent => ("&", " "),
    }
}
