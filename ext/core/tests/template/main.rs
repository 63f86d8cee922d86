//! The template rewrite, a line a case.

#![allow(clippy::unwrap_used, reason = "a failed check should panic")]

mod checking;
mod checks;
mod naming;
mod rewriting;
mod sheets;

use scoped_css_core::ErrorKind;
use scoped_css_core::template::{Options, Template};

const STYLE: &str = "<style scoped></style>";

fn read(source: &str) -> Template {
    let template = Template::read(source.into(), &Options::default()).unwrap();
    assert_eq!(template.syntax_error(), None, "{source}");
    template
}

#[test]
fn any_template_keeps_its_lines_and_still_parses() {
    let pieces = "<style scoped>.a{}\n</style>¦<p¦<svg>¦</svg>¦</p>¦<body>¦</body>¦ class=¦class=\"¦\"¦>¦ ¦\n¦a¦both¦is-¦é¦\
        <%¦<%%¦%>¦<%# c\n%>¦<%= a %>¦<%== b -%>¦<%= f class: \"a\" %>¦<%= f class: b, styles: %>¦<% if a %>¦<% else %>¦\
        <% end %>¦<%= f do %>¦<% def g %>¦<% concat styles %>¦<% f { %>¦<%= _1 %>¦<% } %>¦<% case a %>¦<% when 1 %>";
    let pieces: Vec<_> = pieces.split('¦').collect();
    for seed in 0..20_000 {
        let mut random = fastrand::Rng::with_seed(seed);
        let chosen = (0..random.usize(..14)).map(|_| pieces[random.usize(..pieces.len())]);
        checks::template(&chosen.collect::<String>());
    }
}

#[test]
fn reads_the_syntax_of_each_ruby() {
    read("<% a[k: 1] = 2 %><% a.each { it } %><% a in { b: ^(1 + 1) } %>");
    read("<% if a\n  && b %><% end %>");
    read("<%= f(&) %><%= f(*) %><%= f(**) %><%= yield %><% return if a %>");
    read("<%# locals: (a:, **) %><%= f(a /2, **) %>");
    read("<% case a %> <% when 1 %>b<% end %><% case a %>\n<% in 1 %>b<% end %>");
    read("<% f(a, %>\n<% b) %>\n");
    read("<%\n=begin\n%><%= ( %><%\n=end\n%>");
    read("<%= f a: %><% f a: %>text<%= <<~A\n b\nA\n%>");
}

#[test]
fn deep_ruby_is_refused_on_a_small_stack() {
    let nested = [
        ("", "[", "", "]"),
        ("", "(", "1", ")"),
        ("", "!", "a", ""),
        ("", "a(", "", ")"),
        ("", "{a:", "1", "}"),
        ("", "\"#{", "", "}\""),
        ("", "->{", "", "}"),
        ("", "a=", "1", ""),
        ("", "a do %><% ", "", " end"),
        ("", "if a %><% ", "", " end"),
        ("a in ", "[", "", "]"),
        ("", "(", "a,b", "),c=1"),
        ("a", ".b", "", ""),
        ("1", "+1", "", ""),
        ("A", "::B", "", ""),
        ("a", "[0]", "", ""),
        ("if a", "||a", ";end", ""),
        ("a", " if a", "", ""),
        ("a", " rescue a", "", ""),
        ("a in 1", "|1", "", ""),
        ("if a;", "elsif a;", "end", ""),
        ("begin;", "rescue A;", "end", ""),
    ];
    let on_a_small_stack = std::thread::Builder::new().stack_size(64 << 10).spawn(move || {
        for (start, open, middle, close) in nested {
            let code = [start, &open.repeat(12_000), middle, &close.repeat(12_000)].concat();
            let read = Template::read(format!("{STYLE}<% {code} %>"), &Options::default());
            assert_eq!(read.err().map(|it| it.kind), Some(ErrorKind::RubyNestedTooDeep), "{open}");
        }
        read(&format!("{STYLE}{}{}", "<% a do %>".repeat(600), "<% end %>".repeat(600)));
        read(&format!("{STYLE}<%= f class: {}{} %>", "[".repeat(1900), "]".repeat(1900)));
    });
    on_a_small_stack.unwrap().join().unwrap();
}
