# More cases in the form of mistakes.yml. Model-labelled.

a heading that is gone, in a list of selectors:
  page: "<style scoped>\n:is(h1, h2) { top: 0 }\n</style><h1><%= @post.title %></h1><%= link_to t('back'), root_path %>"
  line: 2
  names: <h2>
a tag that the app's helper does not print:
  page: "<style scoped>svg { top: 0 }\nimg { top: 0 }</style><%= glyph %>"
  files:
    helpers/glyphs_helper.rb: |
      module GlyphsHelper
        def glyph = drawing
        def drawing = tag.svg
        def portrait = image_tag("a.png")
      end
  line: 2
  names: <img>
a class with its partial's name:
  page: "<style scoped>\n.card { top: 0 }\n</style><div><%= render \"card\" %></div>"
  files:
    _card: <p class="card">a</p>
  line: 2
  names: "Write :deep(.card)"
a near miss beside a class from the caller:
  page: '<%= render "knob", class: "wide" %>'
  files:
    _knob: "<style scoped>.wide, .from-afar { top: 0 }\n.buton { top: 0 }</style><%= tag.b class: ['button', local_assigns[:class]] %>"
  in: _knob.html.erb
  line: 2
  names: '"button"'
a class that a script only looks for:
  page: "<style scoped>\n.was-here { top: 0 }\n</style><b>a</b>"
  files:
    javascript/old.js: document.querySelector(".was-here").classList.add("on")
  line: 2
  names: was-here
a class that a helper would make from another argument:
  page: "<style scoped>.sign--stop { top: 0 }\n.sign--go { top: 0 }</style><%= sign \"stop\" %>"
  files:
    helpers/signs_helper.rb: |
      module SignsHelper
        def sign(name) = tag.i(class: "sign--#{name}")
      end
  line: 2
  names: "sign--go, but not in this template's calls"
an id that another template has:
  page: "<style scoped>\n#masthead { top: 0 }</style><%= line_chart @sales %>"
  files:
    _top: <header id="masthead"></header>
  line: 2
  names: ":global(#masthead)"
another template's class, beside a call in a link's text:
  page: "<style scoped>\n.plain { top: 0 }</style><%= link_to tag.b('a', class: 'bold'), '/' %>"
  files:
    _other: "<%= tag.i class: 'plain' %>"
  line: 2
  names: _other.html.erb
Sass beside a template:
  page: <b>a</b>
  files:
    page.scss: "b { top: 0 }"
  in: page.scss
  line: 1
  names: page.css
CSS with ERB beside a template:
  page: <b>a</b>
  files:
    page.css.erb: "b { top: <%= 0 %> }"
  in: page.css.erb
  line: 1
  names: plain CSS

any tag or id from a helper that is not known:
  page: '<style scoped>canvas, #chart-1 { top: 0 }</style><%= line_chart @sales %>'
any tag in rich text:
  page: '<style scoped>.post h2 { top: 0 }</style><div class="post"><%= @post.body %></div>'
the tags and ids of a form, and a tbody that the browser adds:
  page: '<style scoped>select, label, #note_title, tbody { top: 0 }</style><table></table><%= form_with scope: :note, url: "/" do |f| %><%= f.label :title %><%= f.select :title, [] %><% end %>'
ids that Ruby puts together:
  page: '<style scoped>#row-1, #total { top: 0 }</style><b id="row-<%= 1 %>"></b><%= tag.b id: "total" %>'
a class in an SVG file that is inlined:
  page: '<style scoped>.needle { top: 0 }</style><%= inline_svg_tag "inlined.svg" %>'
  files:
    assets/images/inlined.svg: <svg><path class="needle"/></svg>
a Stimulus class that a helper's data names:
  page: '<style scoped>.note.is-read { top: 0 }</style><b class="note">a</b>'
  files:
    _inbox: '<%= tag.div data: { inbox_read_class: "is-read" } %>'
