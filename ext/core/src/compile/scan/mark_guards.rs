//! The guard of attribute scoping. An own element has the mark with no value, and one that a
//! passed class landed on has the mark with that class.

use super::guards::{Attachment, Guard, Parent};
use super::{Result, Scan};

impl<'i> Scan<'i> {
    /// `:where([mark=""],[mark~="class"],[mark]>*)`
    pub(super) fn mark_guard(
        &mut self,
        guard: &Guard,
        parent: Option<&Parent<'_>>,
    ) -> Result<String> {
        self.look_over_guard(guard);
        let (before, after) = guard.surroundings(parent);
        let (mut classes, takes_host) = self.passable_classes(guard, parent)?;
        let mark = self.mark.as_deref().unwrap_or_default();
        if guard.attachment == Attachment::HiddenParent {
            return Ok(String::new());
        }
        let mut text = [before, ":where([", mark, "=\"\"]"].concat();
        classes.sort_unstable();
        classes.dedup();
        for class in classes {
            // As written: a name's escapes mean the same in a string.
            text.extend([",[", mark, "~=\"", class, "\"]"]);
        }
        if guard.takes_children {
            text.extend([",[", mark, "]>*"]);
        }
        text.extend([if takes_host { ",:host)" } else { ")" }, after]);
        Ok(text)
    }

    /// The classes of the guarded element, and whether it may be a shadow host.
    fn passable_classes(
        &mut self,
        guard: &Guard,
        mut parent: Option<&Parent<'_>>,
    ) -> Result<(Vec<&'i str>, bool)> {
        let (mut classes, mut takes_host) = (Vec::new(), false);
        let mut guards = vec![guard];
        loop {
            let inherits = guards.iter().any(|guard| guard.inherits);
            for one in guards.drain(..) {
                let bytes = one.classes.iter().map(|name| name.len()).sum::<usize>();
                self.spend(1 + bytes, guard.at)?;
                classes.extend(one.classes.iter().map(|name| &self.source[name.clone()]));
                takes_host |= one.takes_host;
                if let Some(notes) = &mut self.notes {
                    one.classes.iter().for_each(|name| notes.need(name.start, Some(guard)));
                }
            }
            let Some(rule) = parent.filter(|_| inherits) else { return Ok((classes, takes_host)) };
            self.spend(rule.guards.len(), guard.at)?;
            guards.extend(rule.guards.iter().filter(|guard| !guard.is_fixed));
            parent = rule.outer;
        }
    }
}
