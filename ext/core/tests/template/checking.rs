//! Whether markup gives the class that a rule needs.

use scoped_css_core::template::{Options, Template};

use crate::checks::findings;

#[track_caller]
fn says(css: &str, markup: &str, is_prefixed: bool, expected: Option<&str>) {
    let source = format!("<style scoped>{css}{{top:0}}</style>{markup}");
    let template = Template::read(source, &Options { hints: true, ..Options::default() }).unwrap();
    let found = findings(&template, is_prefixed).unwrap();
    assert_eq!(found.len(), usize::from(expected.is_some()), "{found:?}");
    assert!(found.iter().zip(expected).all(|(message, part)| message.contains(part)), "{found:?}");
}

#[test]
fn whatever_could_give_a_class_does() {
    says(".a", r#"<b class="<%= kind %>">"#, false, None);
    says(".is-a", r#"<b class="is-<%= kind %>">"#, false, None);
    says(".a", r#"<%= tag.b class: ["b", { a: on }] %>"#, false, None);
    says(".a", r#"<b data-menu-open-class="a">"#, false, None);
    says(".a", r#"<script>b.classList.add("a")</script>"#, false, None);
    says(".a-b", "<%= render 'c', look: styles[:a_b] %>", true, None);
    says(".is-set", "", false, None);
    says(".prose .note", r#"<b class="prose"><%= raw text %>"#, false, None);
    says(".a{composes:b}.b", r#"<b class="a">"#, false, None);
    says("b:not(.a)", "<b>", false, None);
}

#[test]
fn nothing_else_does() {
    says(".big", r#"<b class="is-<%= kind %>">"#, false, Some("Use it, or remove"));
    says(".c", r#"<b class="<%= on ? "a" : "b" %>">"#, false, Some(".c"));
    says(".note", "<%= raw text %>", false, Some(".note"));
    says(".heading", r#"<b class="haeding">"#, false, Some("has \"haeding\""));
    says(".dark b", "<b>", true, Some(".dark"));
    says(".is-set", "", true, Some("a.js has the class"));
    says(".a", r#"<%= button_to "b", form_class: "a" %>"#, true, Some("other than class:"));
}
