//! Finds where only their order decides between two sheets on a page. That is a tie: a rule of
//! each gives one element's property a different value, and the two rules weigh the same.
//! <https://drafts.csswg.org/css-cascade-5/#cascade-sort>

mod page;
mod properties;
mod rules;
mod selectors;
mod tokens;

pub use page::Page;
use rules::{Declaration, Rule};

/// The rules of one scoped sheet that may match something on a page.
pub struct SheetOnPage(Vec<Rule>);

impl SheetOnPage {
    /// `css` is `<style>` elements or bare CSS.
    pub fn new(css: &str, page: &Page<'_>) -> Self {
        Self(rules::on_page(&super::stylesheet([super::Source::from(css)]).css, page))
    }

    /// A property of this sheet's that ties with `other`. A state such as `:hover` and a condition
    /// such as `@media` can come to hold, so they count as holding.
    pub fn tie_with(&self, other: &Self) -> Option<&str> {
        let pairs = self.0.iter().flat_map(|own| other.0.iter().map(move |rival| (own, rival)));
        pairs.filter(|(own, rival)| own.weighs_as(rival)).find_map(|(own, rival)| {
            let shows = |declaration: &Declaration| {
                let all = || self.0.iter().chain(&other.0);
                let stronger = Vec::from_iter(all().filter(|it| it.outweighs(own, declaration)));
                let mut shared = own.selector.possible().filter(|&it| rival.selector.may_match(it));
                shared.any(|element| !stronger.iter().any(|it| it.selector.must_match(element)))
            };
            let contested =
                |it: &&Declaration| rival.declarations.iter().any(|that| it.contradicts(that));
            own.declarations
                .iter()
                .filter(contested)
                .find(|it| shows(it))
                .map(|it| it.name.as_str())
        })
    }
}

#[cfg(test)]
mod tests {
    use super::{Page, SheetOnPage};

    const HTML: &str = r#"<div class="card wide" data-a><header><h2 id="t" data-b="x y">a</h2></header>
        <img><table lang="en-GB"><tr><td>b</td></tr></table></div>"#;

    fn tie(first: &str, second: &str) -> Option<String> {
        let page = Page::new(HTML.as_bytes());
        let [first, second] = [first, second].map(|css| SheetOnPage::new(css, &page));
        first.tie_with(&second).map(str::to_owned)
    }

    #[test]
    fn rules_of_one_weight_tie_on_an_element_that_both_match() {
        for (first, second) in [
            (".card", ".wide"),
            ("header h2", "div H2"),
            ("header > h2", "div h2:where([data-b~=y], .none)"),
            ("img + table", "header ~ table"),
            ("[lang|=en]", "[lang$='gb' i]"),
            (".card:hover", ".wide:not(.none)"),
            (":is(#t, p)", "#t"),
            (".card::before", ".wide:before"),
            ("p, h2", "h2"),
            ("div:has(> img)", "div:not(p)"),
        ] {
            let found = tie(&format!("{first} {{ top: 0 }}"), &format!("{second} {{ top: 1px }}"));
            assert_eq!(found.as_deref(), Some("top"), "{first} and {second}");
        }
    }

    #[test]
    fn other_elements_and_other_weights_do_not_tie() {
        for (first, second) in [
            ("header h2", "table td"),
            ("div > h2", "div h2"),
            ("header + table", "div table"),
            (".card", "div.wide"),
            (".card::before", ".wide::after"),
            (".card:not(.wide)", ".card.wide"),
            ("h2:where([data-b=''])", "h2"),
            ("table:first-child", "table[lang]"),
        ] {
            let found = tie(&format!("{first} {{ top: 0 }}"), &format!("{second} {{ top: 1px }}"));
            assert_eq!(found, None, "{first} and {second}");
        }
    }

    #[test]
    fn declarations_tie_if_they_set_one_longhand_differently() {
        for (first, second, ties) in [
            ("color: red", "color:red", false),
            ("color: red", "top: 0", false),
            ("color: red", "color: blue !important", false),
            ("color: red !important", "color: blue !important", true),
            ("margin: 0", "margin-top: 1px", true),
            ("margin-inline: 0", "margin-left: 1px", true),
            ("margin-block-start: 0", "margin-bottom: 1px", false),
            ("border-color: red", "border-top: 0", true),
            ("border-color: red", "border-top-width: 0", false),
            ("border: 0", "border-radius: 1px", false),
            ("inset: 0", "top: 1px", true),
            ("font: 1px a", "line-height: 1", true),
            ("background-color: red", "background: none", true),
            ("flex: 1", "flex-direction: row", false),
            ("inline-size: 0", "width: 1px", true),
            ("--a: 0", "--a-b: 1", false),
            ("all: unset", "color: red", true),
        ] {
            for (first, second) in [(first, second), (second, first)] {
                let found = tie(&format!("h2 {{ {first} }}"), &format!("h2 {{ {second} }}"));
                assert_eq!(found.is_some(), ties, "{first} and {second}");
            }
        }
    }

    #[test]
    fn nesting_conditions_layers_and_stronger_rules_count() {
        for (css, ties) in [
            ("div { h2 { top: 0 } }", true),
            ("header { > h2 { @media print { top: 0 } } }", true),
            ("h2 { div & { top: 0 } }", true),
            ("<style media=\"print\">div h2 { top: 0 }</style>", true),
            ("table { h2 { top: 0 } }", false),
            ("@layer a { div h2 { top: 0 } }", false),
            ("div h2 { top: 0 } #t { top: 0 }", false),
            ("div h2 { top: 0 } #t:hover { top: 0 }", true),
            ("div h2 { top: 0 } @media print { #t { top: 0 } }", true),
            ("div h2 > { top: 0 } } [ {", false),
        ] {
            assert_eq!(tie(css, "div h2 { top: 1px }").is_some(), ties, "{css}");
        }
    }
}
