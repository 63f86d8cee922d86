use scoped_css_core::check::Usage;
use scoped_css_core::template::Word;

use crate::read;

/// Sorted, with `*` for what is computed.
fn spelled<'a>(words: impl IntoIterator<Item = &'a Word>) -> String {
    let mut all = Vec::from_iter(words.into_iter().map(|word| match word {
        Word::Exact(name) => name.clone(),
        Word::Computed { start, end } => format!("{start}*{end}"),
    }));
    all.sort();
    all.dedup();
    all.join(" ")
}

#[track_caller]
fn writes(value: &str, expected: &str) {
    assert_eq!(spelled(&read(&format!("<p class=\"{value}\">")).written_classes()), expected);
}

#[track_caller]
fn passes(arguments: &str, expected: &str) {
    assert_eq!(spelled(read(&format!("<%= f {arguments} %>")).passed_classes()), expected);
}

#[test]
fn class_attributes() {
    writes("a  b&amp;", "a b&");
    writes("a <%= x %>", "* a");
    writes("is-<%= x %> <%= x %>-big", "*-big is-*");
    writes("<%= x ? 'a' : 'b c' %> <%= 'd' if x %>", "a b c d");
    writes("a<%= ' b' if x %>", "a a* b");
    writes("a<%= x %>", "* a a*");
    writes("<% if x %>a<% end %> b", "a b");
    writes("a<% if x %>-on<% end %>", "*-on a a*");
    writes("<%= class_names('a', b: x) %> <%= styles[:c_d] %>", "a b c-d c_d");
}

#[test]
fn keys_that_name_classes() {
    passes("class: 'a', classes: %w[b], label_class: :c, 'row-classes': { d: x }", "a b c d");
    passes("class: \"a size-#{x} #{'b' if x}\"", "a b size-*");
    passes("class: 'is-' + x + ' a'", "a is-*");
    passes("class: ['a', (x && 'b'), nil].compact.join(' ')", "a b");
    passes("html: { class: x }", "*");
    passes("classic: 'a', data: { class: 'b' }", "");
}

#[test]
#[rustfmt::skip]
fn renders() {
    let renders = |erb: &str| Usage::of_template(&read(erb)).renders;
    assert_eq!(renders("<%= render 'a', b: 1 %><%= render partial: 'b', layout: 'c' %>").partials, ["a", "b", "c"]);
    let components = renders("<%= render(Ui::A.new(1).with_content(2)) %><%= render B.with_collection(x) %><%= render Card %>");
    assert_eq!(components.components, ["Ui::A", "B", "Card"]);
    assert!(!components.computed);
    for target in ["@posts", "Post.all", "partial: x", "ROW", "**options"] {
        assert!(renders(&format!("<%= render {target} %>")).computed, "{target}");
    }
}
