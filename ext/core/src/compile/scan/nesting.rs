//! Under attribute scoping a rule's declarations need its selector guarded, while to its nested
//! rules that selector is an ancestor, and free. A rule that has both is closed and opened again:
//!
//! ```css
//! .a { top: 0; .b { top: 0 } }
//! .a:where(…) { top: 0; }.a {.b:where(…) { top: 0 } }
//! ```
//!
//! Wrapping the declarations in `&:where(…) { }` would not do: `&` has the specificity of the
//! list's strongest selector, and cannot stand for a pseudo-element.

use super::edits::{Passage, Replacement};
use super::guard::{Guard, Relation, Role, Variant};
use super::parent::Parent;
use super::{Result, Scan};

/// What an item in a rule's block needs of the rule's selector.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Need {
    /// A declaration styles the rule's own subject, so the selector needs its guard.
    Guarded,
    /// A nested rule has a guard of its own, and the selector around it may match any element.
    Free,
}

/// The block of a style rule, as far as it has been read.
#[derive(Default)]
pub struct Body {
    /// What its first item needs, which decides how the selector is written where the author has it.
    first: Option<Need>,
    latest: Option<Need>,
    /// The at-rules that are open inside it, each up to its `{`.
    groups: Vec<Passage>,
    /// How many of the `groups` held an earlier item. A split goes before the other groups.
    used_groups: usize,
    splits: Vec<Split>,
}

/// A point at which the rule is closed and opened again, because the next item has another need.
struct Split {
    at: usize,
    need: Need,
    depth: usize,
    /// The at-rules to open again.
    groups: String,
}

impl Body {
    pub fn open_group(&mut self, opening: Passage) {
        self.groups.push(opening);
    }

    pub fn close_group(&mut self) {
        self.groups.pop();
        self.used_groups = self.used_groups.min(self.groups.len());
    }
}

impl Scan<'_> {
    /// Notes a declaration or a nested rule, at `start`, of the innermost style rule.
    pub(super) fn item(&mut self, start: usize, need: Need) -> Result<()> {
        let Some(body) = self.bodies.last_mut() else { return Ok(()) };
        let depth = std::mem::replace(&mut body.used_groups, body.groups.len());
        body.first.get_or_insert(need);
        if body.latest.replace(need).is_none_or(|latest| latest == need) {
            return Ok(());
        }
        let at = body.groups.get(depth).map_or(start, |group| group.text.start);
        let open = body.groups[..depth].to_vec();
        let groups: String = open.iter().map(|group| self.copy(group, [])).collect();
        let bytes = groups.len();
        if let Some(body) = self.bodies.last_mut() {
            body.splits.push(Split { at, need, depth, groups });
        }
        self.spend(bytes, at)
    }

    /// Adds the guards of a rule whose block has been read. Returns what it needs of its parent.
    pub(super) fn end_rule(&mut self, rule: &Parent<'_>, opening: &Passage) -> Result<Need> {
        let body = self.bodies.pop().unwrap_or_default();
        let first = body.first.unwrap_or(Need::Guarded);
        let has_guarded = first == Need::Guarded || !body.splits.is_empty();
        let has_free = first == Need::Free || !body.splits.is_empty();
        // Guarding the enclosing rule would also guard this rule's nested rules, which only a
        // leading guard should.
        let parent_serves = |guard: &Guard| {
            guard.relation == Relation::SameAsParent
                && guard.variant == Variant::default()
                && (guard.role == Role::Leading || !has_free)
        };
        let leans_on_parent = !rule.guards.is_empty()
            && rule.guards.len() == rule.selectors
            && rule.guards.iter().all(parent_serves);
        if leans_on_parent {
            return Ok(Need::Guarded);
        }

        let mut guards = Vec::new();
        for guard in rule.guards.iter().filter(|guard| has_guarded || guard.role == Role::Leading) {
            self.errors.extend(guard.outside_template(self.source));
            let edits = self.guard_edits(guard, rule.outer)?;
            guards.extend(edits.into_iter().map(|edit| (guard.role, edit)));
        }
        let guards_for = |need| {
            let wanted = guards
                .iter()
                .filter(move |(role, _)| *role == Role::Leading || need == Need::Guarded);
            wanted.map(|(_, edit)| edit.clone())
        };
        if !body.splits.is_empty() && guards.iter().any(|(role, _)| *role == Role::Subject) {
            let [guarded, free] =
                [Need::Guarded, Need::Free].map(|need| self.copy(opening, guards_for(need)));
            for Split { at, need, depth, groups } in body.splits {
                let selectors = if need == Need::Guarded { &guarded } else { &free };
                let text = [&"}".repeat(depth + 1), selectors.as_str(), &groups].concat();
                let text = self.add(&text, at)?;
                self.insert(at, Replacement::Rule(opening.text.start));
                self.insert(at, Replacement::Reopening(text));
            }
        }
        self.edits.extend(guards_for(first));
        Ok(Need::Free)
    }
}
