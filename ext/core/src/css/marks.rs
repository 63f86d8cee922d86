//! The test of attribute scoping. An own element has the mark with no value, and one that a
//! passed class landed on has the mark with that class.

use super::confine::{Parent, Target, Test};
use super::{Result, Scan};

impl<'i> Scan<'i> {
    /// `:where([mark=""],[mark~="class"],[mark]>*)`
    pub(super) fn mark_test(&mut self, test: &Test, parent: Option<&Parent<'_>>) -> Result<String> {
        self.look_over_test(test);
        let (before, after) = test.surroundings(parent);
        let (mut classes, takes_host) = self.passable_classes(test, parent)?;
        let mark = self.mark.as_deref().unwrap_or_default();
        if test.target == Target::HiddenParent {
            return Ok(String::new());
        }
        let mut text = [before, ":where([", mark, "=\"\"]"].concat();
        classes.sort_unstable();
        classes.dedup();
        for class in classes {
            // As written: a name's escapes mean the same in a string.
            text.extend([",[", mark, "~=\"", class, "\"]"]);
        }
        if test.takes_children {
            text.extend([",[", mark, "]>*"]);
        }
        text.extend([if takes_host { ",:host)" } else { ")" }, after]);
        Ok(text)
    }

    /// The classes of the tested element, and whether it may be a shadow host.
    fn passable_classes(
        &mut self,
        test: &Test,
        mut parent: Option<&Parent<'_>>,
    ) -> Result<(Vec<&'i str>, bool)> {
        let (mut classes, mut takes_host) = (Vec::new(), false);
        let mut tests = vec![test];
        loop {
            let inherits = tests.iter().any(|test| test.inherits);
            for one in tests.drain(..) {
                let bytes = one.classes.iter().map(|name| name.len()).sum::<usize>();
                self.spend(1 + bytes, test.at)?;
                classes.extend(one.classes.iter().map(|name| &self.source[name.clone()]));
                takes_host |= one.takes_host;
                if let Some(notes) = &mut self.notes {
                    one.classes.iter().for_each(|name| notes.need(name.start, Some(test)));
                }
            }
            let Some(rule) = parent.filter(|_| inherits) else { return Ok((classes, takes_host)) };
            self.spend(rule.tests.len(), test.at)?;
            tests.extend(rule.tests.iter().filter(|test| !test.is_fixed));
            parent = rule.outer;
        }
    }
}
