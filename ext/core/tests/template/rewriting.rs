use scoped_css_core::template::{Format, Options, Target, Template};

use crate::checks::target;
use crate::read;

#[track_caller]
fn renames(source: &str, expected: &str) {
    assert_eq!(read(source).rewrite(&target()), expected);
}

#[track_caller]
fn leaves(source: &str) {
    renames(source, source);
}

/// `@` stands for the root attribute.
#[track_caller]
fn marks(source: &str, expected: &str) {
    let target =
        Target { root_attribute: Some("@".into()), local: "R".into(), ..Target::default() };
    assert_eq!(read(source).rewrite(&target), expected);
}

#[test]
#[rustfmt::skip]
fn class_attributes() {
    renames("<p class=\"a x  b\">a", "<p class=\"p-a x  p-b\">a");
    renames("<P CLASS = 'a\nb'>", "<P CLASS = 'p-a\np-b'>");
    renames("<p class=a><p class=both>", "<p class=p-a><p class=\"p-both p-a\">");
    renames("<p class=\"&#97;\">", "<p class=\"p-&#97;\">");
    renames("<p class=\"<%= x %>\">", "<p class=\"<%= R.text(( x ))%>\">");
    renames("<p class=\"<%= x # y %>\">", "<p class=\"<%= R.text(( x ))# y %>\">");
    renames("<p class=\"is-<%= x %>\">", "<p class=\"<%= R.word(\"is-\",( x ),\"\") %>\">");
    renames("<p class=\"<% if x %>a<% end %>\">", "<p class=\"<%= R.classes(capture do %><% if x %>a<% end %><% nil; end) %>\">");
    renames("<p <%= x %>class=\"a\">", "<p <%= x %>class=\"p-a\">");
    renames("<p<%= x %>class=\"a\">", "<p<%= x %>class=\"p-a\">");
    leaves("<p data-<%= x %>class=\"a\" :class=\"a\" title=\"class=a\">class=\"a\"");
    leaves("<!-- <p class=a> --><script>'<p class=a>'</script><%% class=\"a\" %>");
}

#[test]
#[rustfmt::skip]
fn code_that_a_block_would_change_stays_outside_one() {
    renames("<% f { %><p class=\"<% if _1 %>a<% end %>\"><% } %>", "<% f { %><p class=\"<% if _1 %>p-a<% end %>\"><% } %>");
    renames("<p class=\"<% x = 1 %>a\">", "<p class=\"<% x = 1 %>p-a\">");
    renames("<% f do %><p class=\"a<% next %>\"><% end %>", "<% f do %><p class=\"p-a<% next %>\"><% end %>");
}

#[test]
#[rustfmt::skip]
fn class_keywords() {
    renames("<%= f class: 'a x' %>", "<%= f class: \"p-a x\" %>");
    renames("<%= f \"class\" => 'a \"#%' %>", "<%= f \"class\" => \"p-a \\\"\\#\\x25\" %>");
    renames("<%= f :class => [x, :a], id: 1 %>", "<%= f :class => R.classes(([x, :a])), id: 1 %>");
    renames("<%= f class: \"a\" \\\n\"b\" %>", "<%= f class: R.classes((\"a\" \\\n\"b\")) %>");
    renames("<% def f(x) = { class: x } %>", "<% def f(x) = { class: D.classes((x)) } %>");
    renames("<% def f %><p class=\"<%= x %>\"><% end %>", "<% def f %><p class=\"<%= D.text(( x ))%>\"><% end %>");
    renames("<%# locals: (class:) %><%= f class: %>", "<%# locals: (class:) %><%= f class: R.classes(binding.local_variable_get(:class)) %>");
    leaves("<%= f class: %><%= f class: 'x' %><%= f data: { class: 'a' } %><%= f label_class: 'a' %>");
    leaves("<% x in { class: 'a' } %><%= \"class: 'a'\" %><%# class: 'a' %>");
}

#[test]
#[rustfmt::skip]
fn styles() {
    renames("<%= styles[:a] %>", "<%= R.styles_in(self)[:a] %>");
    renames("<%= f styles: %>", "<%= f styles: R.styles_in(self) %>");
    leaves("<% styles = 1 %><%= styles %><%= f styles: %>");
    leaves("<%# locals: (styles: nil) %><%= styles %>");
    leaves("<%= x.styles %><%= styles(1) %><%= :styles %>styles");
    let options = Options { locals: &["styles".into(), "class".into(), "a b".into()], ..Options::default() };
    assert_eq!(Template::read("<%= styles %>".into(), &options).unwrap().rewrite(&target()), "<%= styles %>");
}

#[test]
#[rustfmt::skip]
fn roots() {
    marks("<p><b></b></p><br><i>", "<p @><b></b></p><br @><i @>");
    marks("<%= a %><p><%= b %></p>", "<%= R.roots(false, ( a ))%><p @><%= b %></p>");
    marks("<%== f a: %>", "<%== R.roots(true, ( f a: ))%>");
    marks("<%= f do %><% end %>", "<%= nil; R.root_buffer(@output_buffer, false).append=  f do %><% end %>");
    marks("<% concat a %><p><% concat b %></p>", "<% concat R.roots(false, (a)) %><p @><% concat b %></p>");
    marks("<p><% if a %><b></b><% end %></p>", "<p @><% if a %><b></b><% end %></p>");
    marks("<% if a %><p><% end %><b></b><% if a %></p><% end %>", "<% if a %><p @><% end %><b @></b><% if a %></p><% end %>");
    marks("<p><% content_for :a do %><b><i></i></b><% end %></p>", "<p @><% content_for :a do %><b @><i></i></b><% end %></p>");
    marks("<template><b></b></template>", "<template @><b @></b></template>");
    marks("<p title=\"<%= a %>\"><script><%= b %></script>", "<p @ title=\"<%= a %>\"><script><%= b %></script>");
    marks("<p<%= a %>class=b>", "<p<%= a %> @ class=b>");
}

#[test]
#[rustfmt::skip]
fn style_elements_leave_their_lines() {
    renames("a<style scoped class=a>\n\n</style>b", "a<% ;\n\n; %>b");
    renames("<style scoped></style><body></body>", "<% ;; %><body><%= _scoped_css_print(R) %></body>");
    renames("<% <style scoped></style>", "<%== \"<\\x25\" %> <% ;; %>");
    leaves("<% scoped_css do %><style scoped></style><% end %><style></style>");
    let stripped = Target { is_stripped: true, ..target() };
    assert_eq!(read("a\n<style scoped></style>\n<style scoped></style>").rewrite(&stripped), "a<% ;\n; %><% ;\n; %>");
}

#[test]
#[rustfmt::skip]
fn an_svg_stays_xml() {
    let options = Options { format: Format::Svg, ..Options::default() };
    let template = Template::read("<svg><style scoped>a[b=\"&lt;\"]{}</style><svg></svg></svg>".into(), &options).unwrap();
    let target = Target { root_attribute: Some("@".into()), ..target() };
    assert_eq!(template.rewrite(&target), "<svg @=\"\"><% ;; %><svg></svg><%= _scoped_css_print(R) %></svg>");
    assert_eq!(template.css.unwrap().text, "<style>/*<![CDATA[*/a[b=\"<\"]{}/*]]>*/</style>");
}
