# More pages in the form of pages.yml. Model-labelled.

both kinds on a page, and a class passed from either to either:
  page: '<%= render "old" %><%= render "new" %>'
  files:
    _old: '<style scoped="prefix">.a { color: green }</style><%= render "marked", class: "a" %>'
    _new: '<style scoped>.a, .b { color: green }</style><%= render "prefixed", class: "a" %><%= render "prefixed", class: "b" %>'
    _marked: '<style scoped>.a, .own { color: red }</style><p class="own <%= local_assigns[:class] %>" title="green">a</p>'
    _prefixed: '<style scoped="prefix">.a, .own { color: red }</style><p class="own <%= local_assigns[:class] %>" title="green">b</p>'
a class passed on through partials, under any name:
  page: '<style scoped>.x { color: green }</style><%= render "outer", options: { classes: ["x"] } %><%= render "inner", look: styles[:x] %>'
  files:
    _outer: '<div><%= render "inner", look: options[:classes].first %></div>'
    _inner: '<style scoped>.own { color: red }</style><p class="own <%= look %>" title="green">a</p>'
a class passed into what is cached, by two callers:
  page: '<%= render "one" %><%= render "two" %>'
  files:
    _one: '<style scoped>.x { color: green }</style><%= render "kept", class: "x", want: "green" %><%= render partial: "row", collection: [1], cached: true, locals: { class: "x" } %>'
    _two: '<style scoped>.x { color: purple }</style><%= render "kept", class: "x", want: "purple" %>'
    _kept: '<style scoped>b { color: red }</style><% cache "kept", skip_digest: true do %><b class="<%= local_assigns[:class] %>">a</b><% end %><script>document.currentScript.previousElementSibling.title = "<%= want %>"</script>'
    _row: '<style scoped>i { color: red }</style><i class="<%= local_assigns[:class] %>" title="green">b</i><i title="red">c</i>'
HTML that is handed to a partial stays the caller's:
  page: '<style scoped>b { color: green }</style><% kept = capture do %><b title="green">a</b><%= render "bare" %><% end %><%= render "box", head: tag.b("b", title: "green"), body: kept %>'
  files:
    _bare: <b title="black">c</b>
    _box: '<style scoped>b { color: red }</style><div><%= body %><b title="red">d</b><%= tag.i head %></div>'
a block that a builder captures later:
  page: '<style scoped>b { color: green }</style><%= render "table" do |cells| %><% cells << proc do %><b title="green">a</b><% end %><% end %>'
  files:
    _table: '<style scoped>b { color: red }</style><% yield(cells = []) %><b title="red">b</b><%= capture(&cells.first) %>'
a block handed down through two partials, from a helper:
  page: '<style scoped>b { color: green }</style><%= boxed %>'
  files:
    helpers/boxes_helper.rb: |
      module BoxesHelper
        def boxed = render("outer") { tag.b("a", title: "green") }
      end
    _outer: '<%= render "inner" do %><b title="black">b</b><%= yield %><% end %>'
    _inner: '<style scoped>b { color: red }</style><b title="red">c</b><%= yield %>'
a partial's layout, a collection and a spacer:
  page: '<style scoped>b { color: red }</style><%= render partial: "row", collection: [1, 2], spacer_template: "gap", layout: "wrap" %><b title="red">a</b>'
  files:
    _row: <b title="black">b</b>
    _gap: <b title="black">c</b>
    _wrap: '<style scoped>b { color: green }</style><b title="green">d</b><%= yield %>'
a partial that is kept, repeated, stripped or rendered by a controller:
  page: '<style scoped>b { color: red }</style><% kept = render "bare" %><p><%= kept %><%= raw kept.strip %></p><%= raw render("spaced").squish %><%= controller.render_to_string partial: "other" %><b title="red">a</b>'
  files:
    _bare: "<b title='black'>\n  b</b>\n"
    _spaced: "<b title='black'>\n  c</b>\n"
    _other: <b title="black">d</b>
content_for from a template with no CSS, read by one that has some:
  page: '<% content_for :aside do %><b title="black">a</b><% end %><%= render "side" %>'
  layout: '<style scoped>b { color: red }</style><%= yield %><%= content_for :aside %><b title="red">b</b>'
  files:
    _side: '<style scoped>b { color: green }</style><% provide :aside do %><b title="green">c</b><% end %>'
HTML that the app stores itself:
  page: '<style scoped>b { color: green }</style><%= Rails.cache.fetch("k") { scoped_css_fragment { tag.b("a", title: "green") + render("bare") + render("own") } } %>'
  files:
    _bare: <b title="black">b</b>
    _own: '<style scoped>b { color: red }</style><b title="red">c</b>'
a block that is shown as text:
  page: '<style scoped>b { color: red }</style><%= render "sample" do %><b>a</b><% end %>'
  files:
    _sample: <p title="black">[<%= yield.to_str %>]</p>
  text: "[<b>a</b>]"
no style comes between elements:
  page: '<style scoped>ul > li + li:last-child { color: green }</style><ul><%= render "row", want: "black" %><%= render "row", want: "green" %></ul>'
  files:
    _row: '<style scoped>li { top: 0 }</style><li title="<%= want %>">a</li>'
composes, also when passed, and private keyframes:
  global: "@keyframes k { from, to { color: red } } .btn { color: purple }"
  page: '<style scoped>.a { composes: b } .b { color: green } .c { composes: btn from global } .k { animation: k 99s } @keyframes k { from, to { color: green } }</style><b class="a" title="green">a</b><b class="c" title="purple">b</b><b class="k" title="green">c</b><%= render "dot", class: "a" %>'
  files:
    _dot: '<b class="<%= local_assigns[:class] %>" title="green">d</b>'
a layout's file, and styles in Haml:
  page: '<%= render "list" %>'
  layout: '<b title="purple">a</b><%= yield %>'
  files:
    views/layouts/page.css: "body { margin: 0 } b { color: purple }"
    _list.html.haml: "= render 'dot', look: styles[:x]\n%b{title: 'black'} b"
    _list.css: ".x { color: green }"
    _dot: '<b class="<%= look %>" title="green">c</b>'
a component's own classes are not its caller's, and a subclass comes last:
  page: '<style scoped>.btn { color: red } .x { color: purple }</style><%= render ButtonComponent.new("green") %><%= render LoudComponent.new("red") %><%= render LoudComponent.new("purple", class: "x") %>'
  files:
    components/button_component.rb: |
      class ButtonComponent < ViewComponent::Base
        include ScopedCss::Component
        def initialize(want, **options) = (@want, @classes = want, ["btn", options[:class]])
        def call = tag.b("a", class: @classes, title: @want)
      end
    components/button_component.css: ".btn { color: green }"
    components/loud_component.rb: |
      class LoudComponent < ButtonComponent; end
    components/loud_component.css: ".btn { color: red }"
slots of every kind:
  page: >-
    <style scoped>b, .mine { color: green }</style>
    <%= render PanelComponent.new.with_content(tag.b("a", title: "green")) %>
    <%= render PanelComponent.new do |panel| %>
    <% panel.with_plain do %><b title="green">b</b><% end %>
    <% panel.with_item(class: "mine", want: "green") do %><b title="green">c</b><% end %>
    <% panel.with_item(want: "purple").with_content(tag.b("d", title: "green")) %>
    <% panel.with_wrapped do %><b title="green">e</b><% end %>
    <% panel.with_made do %><b title="green">f</b><% end %><% end %>
  files:
    components/item_component.rb: |
      class ItemComponent < ViewComponent::Base
        def initialize(want:, **options) = (@want, @class = want, options[:class])
      end
    components/item_component.html.erb: '<style scoped>b, .item { color: purple }</style><b class="item <%= @class %>" title="<%= @want %>"><%= content %></b>'
    components/panel_component.rb: |
      class PanelComponent < ViewComponent::Base
        renders_one :plain
        renders_many :items, ItemComponent
        renders_one :wrapped, ->(&block) { tag.b(block.call, title: "red") }
        renders_one :made, -> { ItemComponent.new(class: "made", want: "red") }
      end
    components/panel_component.html.erb: '<style scoped>b, .made { color: red }</style><%= content %><%= plain %><%= safe_join items %><%= wrapped %><%= made %><b title="red">g</b>'
a sanitized partial keeps its CSS and its owner:
  page: '<style scoped>b, em { color: red }</style><%= sanitize render("chip") %><%= sanitize "<em title=red>a</em>" %>'
  files:
    _chip: '<style scoped>.a { color: green }</style><b class=a title="green">chip</b><b title="black">c</b>'
a sanitized partial is styled, and stripped of tags it is only its text:
  scoping: both
  page: '<p>[<%= strip_tags render("chip") %>|<%= sanitize render("other") %>]</p>'
  files:
    _chip: '<style scoped>.a { color: red }</style><b class="a">chip</b>'
    _other: '<style scoped>b, .b { color: green }</style><b title="green">ot</b><i class="b" title="green">her</i>'
  text: "[chip|other]"
CSS arrives from a partial that prints nothing or returns early:
  scoping: both
  page: '<p id="a" title="green">[<%= render "side" %><%= render "early" %>]</p>'
  files:
    _side: '<style scoped>.a { color: red }</style><% content_for :aside do %><b class="a" title="red">a</b><% end %>'
    _early: '<style scoped>:global(#a) { color: green }</style><% return %>'
  text: "[]"
blocks and HTML from a partial with no CSS, in a page with none:
  page: '<%= render "plain" %><%= render "old" %>'
  files:
    _plain: '<%= render "table", head: tag.b("a", title: "black") do |cells| %><% cells << proc do %><b title="black">b</b><% end %><% end %>'
    _old: '<style scoped="prefix">.a { color: green }</style><%= render "table", head: nil do |cells| %><% cells << proc do %><b class="a" title="green">c</b><% end %><% end %>'
    _table: '<style scoped>b { color: red }</style><% yield(cells = []) %><%= head %><b title="red">d</b><%= tag.i(&cells.first) %>'
a class passed under a key that ends in name, to a template that sorts later:
  page: '<%= render "a_caller" %>'
  files:
    _a_caller: '<style scoped>.x { color: green }</style><%= shown class_name: "x" %>'
    helpers/shown_helper.rb: |
      module ShownHelper
        def shown(**options) = render("z_child", **options)
      end
    _z_child: '<style scoped>.own { color: red }</style><p class="own <%= class_name %>" title="green">a</p>'
