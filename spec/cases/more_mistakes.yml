# More cases in the form of mistakes.yml. Model-labelled. `scoping: prefix` changes the setting.

a rule that a comment silences:
  page: "<style scoped>\n/* scoped_css:ignore */\n.from-afar { top: 0 }\n.forgotten { top: 0 }\n</style>"
  line: 4
  names: forgotten
a relative import:
  page: "<style scoped>\n@import 'more.css';\n</style>"
  line: 2
  names: not scoped
":host outside a shadow root":
  page: "<style scoped>\n:host { top: 0 }\n</style>"
  line: 2
  names: shadow root
private keyframes in a style attribute:
  page: "<style scoped>@keyframes pulse { to { top: 0 } }</style>\n<b style=\"animation: pulse 1s\">a</b>"
  line: 2
  names: ":global(pulse)"
a scoped style from a helper:
  page: "<p></p>\n<%= tag.style 'p { top: 0 }', scoped: true %>"
  line: 2
  names: global
a scoped style in Haml, under prefix scoping:
  scoping: prefix
  page: <%= render "old" %>
  files:
    _old.html.haml: "%p\n  %style{ scoped: true } p { top: 0 }"
  in: _old.html.haml
  line: 2
  names: _old.css
what would raise:
  page: "<style scoped>\n.one { composes: two }\n</style><b class=\"one\">a</b>"
  line: 2
  names: composes
Ruby that does not parse:
  page: "<style scoped>b { top: 0 }</style>\n<%= 1 + ) %>"
  line: 2
  names: cannot be read
a CSS file that nothing uses:
  page: <b>a</b>
  files:
    _crad.css: "b { top: 0 }"
  in: _crad.css
  line: 1
  names: no template or component
a CSS file beside a view, under prefix scoping:
  scoping: prefix
  page: <b>a</b>
  files:
    page.css: "b { top: 0 }"
  in: page.css
  line: 1
  names: "scoping = :attribute"
a component that does not include the module:
  page: <b>a</b>
  files:
    components/bell_component.rb: "class BellComponent < ViewComponent::Base; end"
    components/bell_component.css: "b { top: 0 }"
  in: bell_component.css
  line: 1
  names: include ScopedCss::Component
a prefixed component that writes its classes plainly:
  scoping: prefix
  page: <b>a</b>
  files:
    components/bell_component.rb: "class BellComponent < ViewComponent::Base; include ScopedCss::Component; end"
    components/bell_component.html.erb: <b class="bell">a</b>
    components/bell_component.css: "\n.bell { top: 0 }"
  in: bell_component.css
  line: 2
  names: 'styles["bell"]'
a mistake in an inline template:
  page: <b>a</b>
  files:
    components/bell_component.rb: |
      class BellComponent < ViewComponent::Base
        erb_template <<~ERB
          <style scoped>
            .bel { top: 0 }
          </style><b class="bell"></b>
        ERB
      end
  in: bell_component.rb
  line: 4
  names: ':4:7: nothing gives an element the class .bel, but the template has "bell"'
a class that only a component prints:
  page: "<style scoped>\n.bell { top: 0 }\n</style><%= render BellComponent.new %>"
  files:
    components/bell_component.rb: "class BellComponent < ViewComponent::Base; def call = tag.b(class: 'bell'); end"
  line: 2
  names: ":deep(.bell)"

classes from a component's Ruby and from its subclass:
  page: <b>a</b>
  files:
    components/bell_component.rb: |
      class BellComponent < ViewComponent::Base
        include ScopedCss::Component
        def call = tag.b(class: "bell")
      end
    components/bell_component.css: ".bell, .loud { top: 0 }"
    components/gong_component.rb: "class GongComponent < BellComponent; end"
    components/gong_component.html.erb: <b class="loud">a</b>
a class that is passed, one on a child's root, and one in Slim:
  page: '<style scoped>.wide, .list > .row { top: 0 }</style><ul class="list"><%= render "row", label_class: "wide" %></ul>'
  files:
    _row.html.slim: "li.row class=label_class"
    _row.css: ".row { top: 0 }"
a file that is loaded in another way, an image beside the CSS, and a shadow root:
  page: '<div><template shadowrootmode="open"><style scoped>:host { background: url(dot.svg) }</style></template></div>'
  files:
    dot.svg: <svg/>
    theme.css: "/* scoped_css:ignore-file */ .a { top: 0 }"
