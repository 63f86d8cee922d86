//! Under attribute scoping, puts a guard into its selector, or into a copy that joins the list.
//!
//! A rule for children becomes two selectors. A browser finds each by the mark, whereas it has to
//! try `.list > *:where([mark=""],[mark]>*)` on every element:
//!
//! ```css
//! .list > *:where([mark=""]),.list:where([mark]) > *
//! ```

use super::edits::{Edit, Replacement};
use super::guard::{Attachment, Container, Guard, Relation};
use super::guard_text::text_around;
use super::parent::Parent;
use super::{Result, Scan};
use crate::compile::options::Extent;

/// Makes a choice of `:is()` match nothing, and keeps its specificity.
const NEVER: &str = ":not(*) ";

impl Scan<'_> {
    pub(super) fn guard_edits(
        &mut self,
        guard: &Guard,
        parent: Option<&Parent<'_>>,
    ) -> Result<Vec<Edit>> {
        let container = self.container_to_guard(guard, parent);
        let text = self.mark_guard(guard, parent, guard.admits.children && container.is_none())?;
        let excluded = guard.variant.excluded.iter();
        let mut edits = Vec::from_iter(
            excluded.map(|&at| Edit { range: at..at, with: Replacement::Text(NEVER) }),
        );
        edits.push(self.insertion(guard.at, &text)?);
        if guard.variant.is_copy {
            return Ok(vec![self.repeat(guard, edits)?]);
        }
        if let Some(container) = container {
            let (at, attachment) = match container {
                Container::At(at) => (at, Attachment::Compound),
                Container::ImpliedParent => (guard.selector.text.start, Attachment::ImpliedParent),
            };
            let (before, after) = text_around(attachment, parent);
            let mark = self.mark.as_deref().unwrap_or_default();
            let edit = self.insertion(at, &format!("{before}:where([{mark}]){after}"))?;
            edits.push(self.repeat(guard, vec![edit])?);
        }
        Ok(edits)
    }

    /// `None` where one selector is as quick, since a class finds it, or where two would mean
    /// something else.
    fn container_to_guard(&self, guard: &Guard, parent: Option<&Parent<'_>>) -> Option<Container> {
        let is_by_class = !guard.admits.classes.is_empty() || guard.relation != Relation::Unrelated;
        // What `:global()` holds can have combinators of its own.
        let is_as_written = guard.selector.edits.is_empty();
        let may_be_stale = self.confine == Extent::Document && guard.may_be_under_root;
        let is_there =
            |container: &Container| matches!(container, Container::At(_)) || parent.is_some();
        guard.container.filter(is_there).filter(|_| is_as_written && !is_by_class && !may_be_stale)
    }

    /// Adds the guard's selector to its list once more, with `edits`.
    fn repeat(&mut self, guard: &Guard, edits: Vec<Edit>) -> Result<Edit> {
        let copy = self.copy(&guard.selector, edits);
        self.insertion(guard.selector.text.end, &format!(",{copy}"))
    }

    fn insertion(&mut self, at: usize, text: &str) -> Result<Edit> {
        Ok(Edit { range: at..at, with: Replacement::Added(self.add(text, at)?) })
    }
}
