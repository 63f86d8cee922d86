//! `:slotted()` and `:child()`, which are ours and must not reach the browser. Each is unwrapped, and
//! asks for its own mark where it stands. Its compound then needs no other guard.
//!
//! ```css
//! section :slotted(h2)
//! section h2:where([data-P-slotted])
//! ```

use cssparser::Parser;

use super::blocks::End;
use super::guard::GuestSelector;
use super::selectors::{Complex, SelectorContext};
use super::{Replacement, Result, Scan};
use crate::guest::Guest;

impl<'i> Scan<'i> {
    pub(super) fn guest(
        &mut self,
        parser: &mut Parser<'i>,
        guest: Guest,
        colon: usize,
        complex: &mut Complex,
        within: SelectorContext,
    ) -> Result<()> {
        let edits = self.edits.len();
        let argument = self.free_argument(parser, complex, within)?;
        let is_whole = argument.end == End::Input
            && argument.selectors.iter().all(|it| !it.is_broken && !it.written.text.is_empty());
        // A malformed argument is left as it is, so that a browser drops the selector.
        let Some(span) = argument.span.filter(|_| is_whole) else { return Ok(()) };
        let is_plain =
            edits == self.edits.len() && argument.selectors.iter().all(|it| it.nestings == 0);
        let subjects = || argument.selectors.iter().map(|choice| &choice.subject);
        let compound = &mut complex.subject.current;
        let is_joined = compound.span.start != colon;
        let has_combinator = subjects().any(|it| it.last.as_ref().is_none_or(|last| last.follows));
        let needs_is =
            argument.count > 1 || (is_joined && (argument.starts_with_type || has_combinator));
        if !within.is_in_global {
            compound.is_guest = true;
            compound.guests.push(GuestSelector { guest, argument: is_plain.then(|| span.clone()) });
            self.ask_for_guest(guest, colon, &argument.selectors)?;
        }
        self.unwrap(colon..self.offset(parser), span, if needs_is { ":is(" } else { "" });
        Ok(())
    }

    fn ask_for_guest(&mut self, guest: Guest, colon: usize, choices: &[Complex]) -> Result<()> {
        match guest {
            Guest::Slotted => self.facts.has_slotted = true,
            Guest::Child => self.facts.has_child = true,
        }
        self.trace.iter_mut().for_each(|trace| trace.guests.push((colon, guest)));
        let attribute = guest.attribute(self.mark.as_deref().unwrap_or_default());
        for choice in choices {
            let last = choice.subject.last.as_ref().filter(|_| !choice.subject.has_global_tail);
            let at = last.map_or(choice.written.text.end, |compound| compound.guard_offset());
            let text = self.add(&format!(":where([{attribute}])"), at)?;
            self.insert(at, Replacement::Added(text));
        }
        Ok(())
    }
}
