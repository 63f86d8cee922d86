//! Mail inliners know no `:where()`, and split a selector at any comma. So while one works, each of
//! our guards is an attribute on the elements that pass it, and `[@attribute]` in the CSS. Nokogiri
//! reads that form, and css_parser gives it no specificity, as a browser gives `:where()` none.

mod flat;
mod guard;
mod nested_selectors;
mod specificity;
mod stand_ins;

use memchr::memmem;

use crate::compile::without_layer;
use crate::html::Tags;
use crate::source::style_elements;
use crate::splice::Splice;
pub use flat::flat;
use guard::Guards;

/// With a guard's number, the attribute that stands in for it.
const STAND_IN: &str = "data-scoped-css-where-";

/// `html` in a form that an inliner can read. `None` if it needs no change.
pub fn before_inlining(html: &[u8]) -> Option<Vec<u8>> {
    let unlayered = without_layer(html);
    let html = unlayered.as_deref().unwrap_or(html);
    let guards = Guards::of(html);
    if guards.all.is_empty() {
        return unlayered;
    }
    let mut edits = stand_ins::for_elements(html, &guards.all);
    let selectors = guards.uses.into_iter();
    edits.extend(selectors.map(|(span, number)| (span, format!("[@{STAND_IN}{number}]"))));
    edits.sort_by_key(|(span, _)| span.start);
    let mut result = Splice::new(html);
    edits.into_iter().for_each(|(span, text)| result.cut(span).extend(text.bytes()));
    Some(result.finish())
}

/// Takes the stand-ins out of what an inliner made of `original`. The rules that it could not
/// inline, such as those with `@media` or `:hover`, get their guards back.
pub fn after_inlining(inlined: &[u8], original: &[u8]) -> Vec<u8> {
    let guards = Guards::of(original).all;
    let mut bare = Splice::new(inlined);
    for attribute in Tags::new(inlined).flat_map(|tag| tag.attributes()) {
        if attribute.name.starts_with(STAND_IN.as_bytes()) {
            bare.cut(attribute.span);
        }
    }
    let bare = bare.finish();

    let opening = format!("[@{STAND_IN}");
    let mut result = Splice::new(&bare);
    for style in style_elements(&bare) {
        for start in memmem::find_iter(&bare[style.text.clone()], &opening) {
            let start = style.text.start + start;
            let rest = &bare[start + opening.len()..];
            let digits = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
            let number = str::from_utf8(&rest[..digits]).ok().and_then(|text| text.parse().ok());
            if let Some(guard) = number.and_then(|number: usize| guards.get(number))
                && rest.get(digits) == Some(&b']')
            {
                result.cut(start..start + opening.len() + digits + 1).extend(guard.text.bytes());
            }
        }
    }
    result.finish()
}

#[cfg(test)]
mod tests;
