//! `:deep()` in a choice of `:is()` or `:where()`. Which element must be the template's then
//! depends on the choice that matches, so the selector gets a variant for each such route, and one
//! for the other choices. A variant turns off the choices that are not its own:
//!
//! ```css
//! .a :is(:deep(b), i)
//! .a :is(:not(*) b, i):where(…),.a:where(…) :is(b, :not(*) i)
//! ```

use super::guard::Variant;
use super::selectors::Complex;
use super::subject::{Compound, Route, Routes, Subject};
use super::{Result, Scan};

impl Scan<'_> {
    /// Takes over the routes of the `choices` of an `:is()` that `complex` has just read.
    pub(super) fn add_routes(
        &mut self,
        complex: &mut Complex,
        choices: &mut [Complex],
    ) -> Result<()> {
        complex.is_broken |= choices.iter().any(|choice| choice.is_broken);
        let has_deep = |choice: &Complex| choice.is_always_deep() || !choice.routes.deep.is_empty();
        if complex.routes.is_always_deep || !choices.iter().any(has_deep) {
            return Ok(());
        }
        let starts = Vec::from_iter(choices.iter().map(|choice| choice.written.text.start));
        let (earlier, outside) = (complex.routes.excluded.len(), &complex.subject.last);
        complex.routes.is_always_deep = choices.iter().all(Complex::is_always_deep);
        for (choice, &start) in choices.iter_mut().zip(&starts) {
            let (is_always_deep, own) = (choice.is_always_deep(), choice.own_route());
            for mut route in own.into_iter().chain(choice.routes.deep.drain(..)) {
                let size = outside
                    .as_ref()
                    .map_or(0, |it| it.classes.len() + it.table_parts.len() + it.guests.len());
                self.spend((starts.len() + earlier + size) * size_of::<Compound>(), start)?;
                route.excluded.extend(starts.iter().filter(|&&other| other != start));
                route.excluded.extend(&complex.routes.excluded[..earlier]);
                route.last = route.last.or_else(|| outside.clone());
                complex.routes.deep.push(route);
            }
            if is_always_deep {
                complex.routes.excluded.push(start);
            } else {
                complex.routes.excluded.append(&mut choice.routes.excluded);
            }
        }
        Ok(())
    }
}

impl Complex {
    /// The selector's variants, one for each guard that it needs. Without routes, that is only the
    /// selector itself.
    pub fn into_variants(mut self) -> impl Iterator<Item = (Self, Variant)> {
        let Routes { deep, excluded, is_always_deep } =
            Some(std::mem::take(&mut self.routes)).filter(|_| !self.is_broken).unwrap_or_default();
        let deep = Vec::from_iter(deep.into_iter().map(|route| {
            (self.with_subject(Subject::before_deep(route.last, route.colon)), route.excluded)
        }));
        let all = (!is_always_deep).then_some((self, excluded)).into_iter().chain(deep);
        all.enumerate()
            .map(|(index, (complex, excluded))| (complex, Variant { excluded, is_copy: index > 0 }))
    }

    fn is_always_deep(&self) -> bool {
        self.subject.deep.is_some() || self.routes.is_always_deep
    }

    /// The route to a `:deep()` that is directly in this selector, and not in a further `:is()`.
    fn own_route(&self) -> Option<Route> {
        let colon = self.subject.deep.filter(|_| !self.routes.is_always_deep)?;
        Some(Route {
            last: self.subject.last.clone(),
            colon,
            excluded: self.routes.excluded.clone(),
        })
    }
}
