//! Writes a guard, in the form that each kind of scoping has.

use super::edits::Replacement;
use super::guard::{Anchor, Attachment, Guard, Relation, Role};
use super::parent::Parent;
use super::{Result, Scan};
use crate::compile::options::Extent;

/// Enough for a guard with a class or two, which then never has to grow.
const USUAL_GUARD_BYTES: usize = 128;

impl<'i> Scan<'i> {
    pub(super) fn add_guard(&mut self, guard: &Guard, parent: Option<&Parent<'_>>) -> Result<()> {
        if self.mark.is_none() {
            return self.add_root_guard(guard, parent);
        }
        let text = self.mark_guard(guard, parent)?;
        let text = self.add(&text, guard.at)?;
        self.insert(guard.at, Replacement::Added(text));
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
        guard.refuse_outside_template(self.source)?;
        self.trace.iter_mut().for_each(|trace| trace.guard(guard));
        let (before, after) = text_around(guard, parent);
        self.insert(guard.at, Replacement::Text(before));
        self.insert(guard.at, Replacement::RootGuard { or_host: guard.admits.host });
        self.insert(guard.at, Replacement::Text(after));
        Ok(())
    }

    /// Under attribute scoping, `:where([mark=""],[mark~="class"],[mark]>*)`: an own element, one
    /// that the class was passed to, or a child. Only the parts that apply are written.
    pub(super) fn mark_guard(
        &mut self,
        guard: &Guard,
        parent: Option<&Parent<'_>>,
    ) -> Result<String> {
        self.trace.iter_mut().for_each(|trace| trace.guard(guard));
        let (before, after) = text_around(guard, parent);
        let (mut classes, admits_host) = self.passable_classes(guard, parent)?;
        let mark = self.mark.as_deref().unwrap_or_default();
        if guard.attachment == Attachment::HiddenParent {
            return Ok(String::new());
        }
        let mut text = String::with_capacity(USUAL_GUARD_BYTES);
        text.extend([before, ":where([", mark, "=\"\"]"]);
        classes.sort_unstable();
        classes.dedup();
        for class in classes {
            // As written: a name's escapes mean the same in a string.
            text.extend([",[", mark, "~=\"", class, "\"]"]);
        }
        if guard.admits.children {
            text.extend([",[", mark, "]>*"]);
        }
        text.extend([if admits_host { ",:host)" } else { ")" }, after]);
        Ok(text)
    }

    /// The classes of the guarded element, also those that `&` brings from the rules around it,
    /// and whether it may be a shadow host.
    fn passable_classes(
        &mut self,
        guard: &Guard,
        mut parent: Option<&Parent<'_>>,
    ) -> Result<(Vec<&'i str>, bool)> {
        let (mut classes, mut admits_host) = (Vec::new(), false);
        let mut guards = vec![guard];
        loop {
            let inherits = guards.iter().any(|guard| guard.relation >= Relation::MayBeParent);
            for admits in guards.drain(..).map(|one| &one.admits) {
                let bytes = admits.classes.iter().map(|name| name.len()).sum::<usize>();
                self.spend(1 + bytes, guard.at)?;
                classes.extend(admits.classes.iter().map(|name| &self.source[name.clone()]));
                admits_host |= admits.host;
                if let Some(trace) = &mut self.trace {
                    admits
                        .classes
                        .iter()
                        .for_each(|name| trace.class_is_guarded(name.start, guard));
                }
            }
            let Some(rule) = parent.filter(|_| inherits) else { return Ok((classes, admits_host)) };
            self.spend(rule.guards.len(), guard.at)?;
            guards.extend(rule.guards.iter().filter(|guard| guard.role == Role::Subject));
            parent = rule.outer;
        }
    }
}

/// What goes before the guard and after it, to make a compound of one that has none to join.
fn text_around(guard: &Guard, parent: Option<&Parent<'_>>) -> (&'static str, &'static str) {
    match guard.attachment {
        Attachment::Compound | Attachment::HiddenParent => ("", ""),
        Attachment::AnyAncestor => ("", " "),
        Attachment::ImpliedParent if parent.is_some_and(|parent| parent.is_scope) => {
            (":where(:scope)", " ")
        }
        Attachment::ImpliedParent => ("&", " "),
    }
}
