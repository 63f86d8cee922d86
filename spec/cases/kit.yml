# What a kit of components needs, in the form of pages.yml. Model-labelled.

keyframes of a shared file, named in the template's own CSS:
  page: '<style scoped src="motion.css"></style><style scoped>.toast { animation: glow 99s }</style><b class="toast" title="green">a</b>'
  files:
    motion.css: "@keyframes glow { from, to { color: green } }"
keyframes named inside if():
  page: '<style scoped>@keyframes calm { from, to { color: green } } b { animation: if(media(width > 0): calm; else: none) 99s }</style><b title="green">a</b>'
a class that a Phlex component passes in its initializer:
  needs: phlex-rails
  page: '<%= render ToolStrip.new %>'
  files:
    components/tool_strip.rb: |
      class ToolStrip < Phlex::HTML
        include ScopedCss::Component
        def initialize = @key = ToolKey.new(class: "main")
        def view_template = render(@key)
      end
    components/tool_strip.css: ".main { color: green }"
    components/tool_key.rb: |
      class ToolKey < Phlex::HTML
        def initialize(**attributes) = @attributes = attributes
        def view_template = b(**@attributes, title: "green") { "a" }
      end
what a component's method prints is the component's:
  page: '<%= render(DropMenuComponent.new) do |menu| %><%= menu.item "a" %><a class="item" title="black">b</a><% end %>'
  files:
    components/drop_menu_component.rb: |
      class DropMenuComponent < ViewComponent::Base
        include ScopedCss::Component
        def item(text) = tag.a(text, class: "item", title: "green")
        def call = tag.nav(content)
      end
    components/drop_menu_component.css: ".item { color: green }"
the caller's rule still reaches what a component's method prints:
  page: '<style scoped>a { color: green }</style><%= render(TabBarComponent.new) do |tabs| %><%= tabs.link "a" %><% end %>'
  files:
    components/tab_bar_component.rb: |
      class TabBarComponent < ViewComponent::Base
        include ScopedCss::Component
        def link(text) = tag.a(text, title: "green")
        def call = tag.nav(content)
      end
    components/tab_bar_component.css: "nav { top: 0 }"
a class that is passed to a component's method:
  page: '<style scoped>.num { color: green }</style><%= render(ColumnsComponent.new) do |table| %><% table.column class: "num" %><% end %>'
  files:
    components/columns_component.rb: |
      class ColumnsComponent < ViewComponent::Base
        def column(**options) = (@columns ||= []) << options
        def call = content.then { safe_join(@columns.map { tag.b("a", title: "green", **_1) }) }
      end
slotted styles the caller's block and nothing else:
  page: '<%= render "box" do %><div><h2 title="green">a</h2></div><%= render "heading" %><% end %><h2 title="black">b</h2>'
  files:
    _box: '<style scoped>section :slotted(h2) { color: green }</style><section><h2 title="black">c</h2><%= yield %></section>'
    _heading: '<h2 title="black">d</h2>'
child styles a partial's outermost element and not one inside it:
  global: "span { color: black }"
  page: '<style scoped>.row :child(.badge) { color: green }</style><div class="row"><p><%= render "badge" %></p></div>'
  files:
    _badge: '<span class="badge" title="green">a<span class="badge" title="black">b</span></span>'
deep starts from a child when the template has no element:
  page: '<style scoped>:child(*) :deep(.kid) { color: green }</style><%= render("card") { render "kid" } %>'
  layout: '<b class="kid" title="black">o</b><%= yield %>'
  files:
    _card: '<div><%= yield %></div>'
    _kid: '<b class="kid" title="green">a</b>'
a helper has a CSS file:
  page: '<%= status_pill "a" %><b class="pill" title="black">b</b>'
  files:
    helpers/status_pill_helper.rb: |
      module StatusPillHelper
        def status_pill(text) = tag.b(text, class: "pill", title: "green")
      end
    helpers/status_pill_helper.css: ".pill { color: green }"

# Keyframes
keyframes of the file beside the template:
  page: '<style scoped>b { animation: glow 99s }</style><b title="green">a</b><%= render "other" %>'
  files:
    page.css: "@keyframes glow { from, to { color: green } }"
    _other: '<style scoped>i { animation: glow 99s }</style><i title="black">b</i>'
keyframes of a shared file, named in a Haml template's file, and its own before those:
  page: '<%= render "note" %>'
  files:
    motion.css: "@keyframes glow { from, to { color: green } } @keyframes own { from, to { color: red } }"
    _note.html.haml: "-# scoped_css:src motion.css\n%b{title: 'green'} a\n%i{title: 'purple'} b"
    _note.css: "b { animation: glow 99s } i { animation: own 99s } @keyframes own { from, to { color: purple } }"
keyframes of a component's parent class:
  page: '<%= render BasicToastComponent::Loud.new %><%= render QuietToastComponent.new %>'
  files:
    components/basic_toast_component.rb: |
      class BasicToastComponent < ViewComponent::Base
        include ScopedCss::Component
        class Loud < self
          def call = tag.i("a", title: "black")
        end
      end
    components/basic_toast_component.css: "@keyframes glow { from, to { color: green } }"
    components/quiet_toast_component.rb: "class QuietToastComponent < BasicToastComponent; end"
    components/quiet_toast_component.html.erb: '<style scoped>u { animation: glow 99s }</style><b title="green">a</b><u title="green">b</u>'
    components/quiet_toast_component.css: "b { animation-name: glow; animation-duration: 99s }"

# Methods
a method's block and HTML stay the caller's, with the style in the component's template:
  page: |
    <style scoped>.on { color: purple }</style>
    <%= render(SideMenuComponent.new) do |menu| %>
      <%= menu.item(tag.b("a", title: "black")) do %><b title="black">b</b><%= tag.i "c", class: "on", title: "purple" %><% end %>
      <%= menu.rule %>
    <% end %>
  files:
    components/side_menu_component.rb: |
      class SideMenuComponent < ViewComponent::Base
        def item(icon = nil, &) = tag.li(safe_join([icon, capture(&), tag.b("d", title: "green")]))
        def rule = tag.b("e", title: "green")
      end
    components/side_menu_component.html.erb: "<style scoped>b { color: green }</style><ul><%= content %></ul>"
the caller wins a tie on what a method prints:
  page: '<style scoped>a { color: green }</style><%= render(CrumbsComponent.new) do |crumbs| %><%= crumbs.crumb "a" %><% end %>'
  files:
    components/crumbs_component.rb: |
      class CrumbsComponent < ViewComponent::Base
        include ScopedCss::Component
        def crumb(text) = tag.a(text, title: "green")
        def call = tag.nav(content)
      end
    components/crumbs_component.css: "a { color: red }"
a class that is passed to a method before the component renders:
  page: '<style scoped>.num { color: green }</style><% grid = GridComponent.new %><% grid.column class: "num" %><%= render grid %>'
  files:
    components/grid_component.rb: |
      class GridComponent < ViewComponent::Base
        def column(class: nil) = @class = binding.local_variable_get(:class)
        def call = tag.b("a", title: "green", class: @class)
      end
a class that a ViewComponent passes in its initializer, with the style in its template:
  page: '<style scoped>.main { color: red }</style><%= render KeyPadComponent.new %>'
  files:
    components/key_pad_component.rb: |
      class KeyPadComponent < ViewComponent::Base
        def initialize = @key = PadKeyComponent.new(class: "main")
      end
    components/key_pad_component.html.erb: "<style scoped>.main { color: green }</style><%= render @key %>"
    components/pad_key_component.rb: |
      class PadKeyComponent < ViewComponent::Base
        def initialize(**attributes) = @attributes = attributes
        def call = tag.b("a", title: "green", **@attributes)
      end

# Helpers
a helper's CSS leaves its block, its arguments and a partial alone, and the caller wins a tie:
  page: |
    <style scoped>u { color: purple }</style>
    <% cache "chip" do %>
      <%= chip(tag.b("a", title: "black")) do %><b title="black">b</b><% end %>
    <% end %>
    <%= render "haml" %>
  files:
    _plain: '<b title="black">c</b>'
    _haml.html.haml: "= chip_text 'x'\n= tag.b 'y', title: 'black'"
    helpers/chip_helper.rb: |
      module ChipHelper
        def chip(icon, &block)
          tag.div { safe_join([icon, capture(&block), render("pages/plain"), chip_text("d"), tag.u("e", title: "purple")]) }
        end

        private

        def chip_text(text) = tag.b(text, title: "green")
      end
    helpers/chip_helper.css: "b, u { color: green }"
a helper names a shared file, yields and prints with concat:
  page: '<% framed do %><b title="black">a</b><% end %><b title="black">b</b>'
  files:
    frames.css: "b { color: green }"
    helpers/framed_helper.rb: |
      # scoped_css:src ../views/pages/frames.css
      module FramedHelper
        def framed
          concat tag.b("c", title: "green")
          yield
          concat tag.b("d", title: "green")
        end
      end
a helper's CSS in a ViewComponent and in a Phlex component:
  needs: phlex-rails
  page: "<%= render DotRowComponent.new %><%= render DotLine.new %>"
  files:
    helpers/dot_helper.rb: |
      module DotHelper
        def dot = tag.b("a", title: "green")
      end
    helpers/dot_helper.css: "b { color: green }"
    components/dot_row_component.rb: |
      class DotRowComponent < ViewComponent::Base
        def call = helpers.dot + tag.b("b", title: "black")
      end
    components/dot_line.rb: |
      class DotLine < Phlex::HTML
        def view_template = div { raw(view_context.dot); b(title: "black") { "c" } }
      end
a helper has slotted and child:
  page: '<%= panel do %><b title="green">a</b><% end %><%= render "row" %>'
  files:
    _row: '<i title="black">b</i>'
    _head: '<i title="purple">b</i>'
    helpers/panel_helper.rb: |
      module PanelHelper
        def panel(&) = tag.div(render("pages/head") + tag.b("c", title: "black") + capture(&))
      end
    helpers/panel_helper.css: ":slotted(b) { color: green } :child(i) { color: purple }"

# :slotted()
the caller wins a tie with slotted, which adds no specificity:
  global: "section u { color: purple }"
  page: '<style scoped>b { color: green }</style><%= render "box" do %><b title="green">a</b><u title="purple">b</u><i title="red">c</i><% end %>'
  files:
    _box: '<style scoped>:slotted(b, i), :slotted(u) { color: red } section > hr { top: 0 }</style><section><hr><%= yield %></section>'
slotted from a partial with no CSS, in nested blocks and in a cache:
  page: '<%= render "plain" do %><b title="black">a</b><% end %>'
  files:
    _plain: |
      <%= render "box" do %>
        <%= tag.div do %><b title="green">b</b><% end %>
        <%= render "card" do %><b title="green">c</b><% end %>
        <% cache "slotted" do %><b title="green">d</b><%= render("card") { "" } %><% end %>
        <%= yield %>
      <% end %>
      <b title="black">e</b>
    _card: '<%= tag.div do %><b title="black">f</b><%= yield %><% end %>'
    _box.html.haml: "%section= yield"
    _box.css: ":slotted(b) { color: green }"
slotted in HTML arguments, from callers with CSS and without:
  page: '<%= render "caller" %><%= render "styled" %>'
  files:
    _styled: |
      <style scoped>p { top: 0 }</style><p><%= render "caller" %></p>
      <% hint = capture do %><b title="green">a</b><%= render "other" %><% end %>
      <%= render "box", html: hint %>
    _caller: |
      <%= render "box", html: tag.b("b", title: "green") %>
      <%= render "box", html: render("other") %>
      <% hint = capture do %><b title="green">c</b><%= render "other" %><% end %>
      <%= render "box", html: hint %>
      <%= hint.sub("green", "black").html_safe %>
    _other: '<b title="black">d</b>'
    _box: "<style scoped>:slotted(b) { color: green }</style><div><%= html %></div>"
slotted in the local of a cached collection:
  page: '<%= render "red" %><%= render "plain" %>'
  files:
    _red: '<style scoped>b { top: 0 } i { color: red }</style><%= render partial: "row", collection: [1], cached: true, locals: { html: tag.b("a", title: "green") + tag.i("b") } %>'
    _plain: '<%= render partial: "row", collection: [1], cached: true, locals: { html: tag.b("a", title: "green") + tag.i("b") } %>'
    _row: "<style scoped>:slotted(b) { color: green }</style><p><%= html %></p>"
slotted in a ViewComponent's content, slots and arguments:
  page: |
    <%= render(SheetComponent.new(note: tag.b("a", title: "green"))) do |sheet| %>
      <% sheet.with_top do %><b title="green">b</b><i title="purple">c</i><% end %>
      <% sheet.with_side(tag.b("d", title: "green")) %>
      <b title="green">e</b><i title="black">f</i><%= sheet.own %>
    <% end %>
    <%= render SheetComponent.new.with_content(tag.b("g", title: "green")) %>
  files:
    components/sheet_top_component.rb: |
      class SheetTopComponent < ViewComponent::Base
        erb_template '<style scoped>:slotted(i) { color: purple }</style><header><b title="black">h</b><%= content %></header>'
      end
    components/sheet_component.rb: |
      class SheetComponent < ViewComponent::Base
        renders_one :top, SheetTopComponent
        renders_one :side, ->(html) { html + tag.b("i", title: "black") }
        def initialize(note: nil) = @note = note
        def own = tag.b("j", title: "black")
      end
    components/sheet_component.html.erb: "<style scoped>:slotted(b) { color: green }</style><div><%= @note %><%= top %><%= side %><%= content %></div>"
slotted and child in Phlex:
  needs: phlex-rails
  page: '<%= render TrayPage.new %><%= render(Tray.new) do %><b title="green">a</b><% end %>'
  files:
    _mark: '<u title="purple">a<u title="black">b</u></u>'
    components/tray.rb: |
      class Tray < Phlex::HTML
        include ScopedCss::Component
        def view_template = (b(title: "black") { "c" }; yield)
        def label = b(title: "black") { "d" }
      end
    components/tray.css: ":slotted(b) { color: green }"
    components/tray_key.rb: |
      class TrayKey < Phlex::HTML
        def view_template = (u(title: "purple") { u(title: "black") { "e" } }; b(title: "black") { "f" })
      end
    components/tray_page.rb: |
      class TrayPage < Phlex::HTML
        include ScopedCss::Component
        def view_template
          b(title: "black") { "g" }
          render(Tray.new) do |tray|
            b(title: "green") { "h" }
            u(title: "black") { "i" }
            tray.label
            render TrayKey.new
          end
          b(title: "black") { "j" }
          raw view_context.render("pages/mark")
        end
      end
    components/tray_page.css: ":child(u) { color: purple }"
  global: "u u { color: black }"
slotted and child through sanitize:
  page: '<style scoped>:child(i) { color: purple }</style><%= sanitize render("row") %><%= render "box" do %><b title="green">a</b><% end %>'
  files:
    _row: '<i title="purple">b</i>'
    _box: "<style scoped>:slotted(b) { color: green }</style><p><%= sanitize yield %></p>"

# :child()
child wins a tie, and leaves out the template's own elements and its block:
  page: |
    <style scoped>:child(b) { color: green }</style>
    <b title="black">a</b><%= render "bare" do %><b title="black">b</b><% end %><%= render "outer" %>
  files:
    _bare: '<style scoped>b { color: red }</style><b title="green">c</b><%= yield %><br><b title="green">d</b>'
    _outer: '<%= render "inner" %><p><%= render "deeper" %></p>'
    _inner: '<b title="green">e</b>'
    _deeper: '<b title="black">f</b>'
child in a cached collection that another template renders too:
  page: '<%= render "list" %><%= render "bare" %><%= render "list" %>'
  files:
    _list: '<style scoped>:child(li) { color: green }</style><ul id="list"><%= render partial: "row", collection: [1, 2], cached: true %></ul>'
    _bare: '<ul id="bare"><%= render partial: "row", collection: [1, 2], cached: true %></ul>'
    _row: "<li>a"
  js: 'for (const [id, title] of [["list", "green"], ["bare", "black"]]) $(id).querySelectorAll("li").forEach((it) => it.title = title)'
child in a partial that renders and caches itself:
  page: '<%= render "node", depth: 0 %>'
  files:
    _node: |
      <style scoped>.node { color: red } :child(.node) { color: green }</style>
      <% cache depth do %><div class="node" title="<%= depth.zero? ? "red" : "green" %>">a<%= render "node", depth: depth + 1 if depth < 2 %></div><% end %>
child does not open a child's children to the child combinator:
  page: '<style scoped>:child(.list) { top: 0 } .list > * { color: red }</style><%= render "list" %>'
  files:
    _list: '<ul class="list"><li title="black">a</li></ul>'
child in lists, in :is() and with nested rules:
  page: |
    <style scoped>
      :is(b, :child(i)) { color: green }
      u, :child(s) { &.on { color: purple } }
      p { :child(em) { &:first-child { color: red } } }
    </style>
    <b title="green">a</b><i title="black">b</i><u class="on" title="purple">c</u><s class="on" title="black">d</s>
    <p><%= render "all" %></p>
  files:
    _all: '<em title="red">e</em><b title="black">f</b><i title="green">g</i><u class="on" title="black">h</u><s class="on" title="purple">i</s>'
child of a ViewComponent, in its template and in its slots:
  page: '<%= render(DeckComponent.new) { _1.with_card } %><%= render DeckCardComponent.new("black") %>'
  files:
    components/deck_card_component.rb: |
      class DeckCardComponent < ViewComponent::Base
        def initialize(color = "green") = @color = color
        def call = tag.b("a", title: @color)
      end
    components/deck_component.rb: |
      class DeckComponent < ViewComponent::Base
        renders_one :card, DeckCardComponent
      end
    components/deck_component.html.erb: "<style scoped>:child(b) { color: green }</style><div><%= card %><%= render DeckCardComponent.new %></div>"
a stream brings slotted, child and a helper's CSS:
  page: '<div id="n"></div>'
  js: await stream("add")
  files:
    add.turbo_stream.erb: '<turbo-stream action="append" target="n"><template><%= render partial: "row", formats: :html %></template></turbo-stream>'
    _row: '<style scoped>:child(p) { color: red }</style><%= render "box" do %><b title="green">a</b><%= spot %><% end %>'
    _box: '<style scoped>:slotted(b) { color: green }</style><p title="red"><%= yield %></p>'
    helpers/spot_helper.rb: |
      module SpotHelper
        def spot = tag.i("b", title: "purple")
      end
    helpers/spot_helper.css: "i { color: purple }"
