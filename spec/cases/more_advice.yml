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
  names: "Write :child(.card)"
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
  names: "sign--go, but no helper call in this template does"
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

a class with the name of a content_for:
  page: "<style scoped>\n.header { top: 0 }</style><% content_for :header do %><b>a</b><% end %>"
  line: 2
  names: .header
an id with the name of a yield:
  page: "<style scoped>\n#sidebar { top: 0 }</style><p><%= yield :sidebar %></p>"
  line: 2
  names: "#sidebar"
a class with the name of a field:
  page: "<style scoped>\n.title { top: 0 }</style><%= form_with url: '/' do |f| %><%= f.text_field :title %><% end %>"
  line: 2
  names: .title
a class that is a word of a link's text:
  page: "<style scoped>\n.price { top: 0 }</style><div><%= link_to 'See the price', '/' %><%= render 'row' %></div>"
  files:
    _row: <b class="price">a</b>
  line: 2
  names: ":child(.price)"
a class with the name of a partial in a folder, and of its local:
  page: "<style scoped>\n.card { top: 0 }</style><div><%= render partial: 'pages/card', collection: [1], as: :card %></div>"
  files:
    _card: <b class="card">a</b>
  line: 2
  names: ":child(.card)"
a class with the name of a key of params:
  page: "<style scoped>\n.query { top: 0 }</style><b><%= params[:query] %></b>"
  line: 2
  names: .query
a class that is a word of the template's own data value:
  page: "<style scoped>\n.remove { top: 0 }</style><b data-turbo-confirm=\"Really remove it?\">a</b>"
  line: 2
  names: .remove
a class that is a word of another template's data value:
  page: "<style scoped>\n.summary { top: 0 }</style><b class=\"sumary\">a</b>"
  files:
    _other: '<b data-tab="summary" data-tooltip="Show summary">a</b><%= tag.b data: { kind: "summary" } %>'
  line: 2
  names: sumary
a class that is a word of a script's message:
  page: "<style scoped>\n.saved { top: 0 }</style><b>a</b>"
  files:
    javascript/note.js: 'note.classList.add("on"); note.textContent = "Your note is saved"; console.log("saved")'
  line: 2
  names: .saved
a class with the name of a script's event:
  page: "<style scoped>\n.cart-total { top: 0 }</style><b>a</b>"
  files:
    javascript/cart.js: 'this.dispatch("cart-total"); application.register("cart-total", Cart); localStorage.getItem("cart-total")'
  line: 2
  names: .cart-total
a script builds an id with a hyphen that starts like the class:
  page: "<style scoped>\n.task-titel { top: 0 }</style><b class=\"task-title\">a</b>"
  files:
    javascript/tasks.js: 'row.classList.add("on"); document.querySelector("#task-" + id); row.id = `task-${id}`; fetch(`/task-${id}`); row.setAttribute("id", "task-" + id)'
  line: 2
  names: task-title
a tag beside a helper that calls html_safe on a tag:
  page: "<style scoped>\ntd { top: 0 }</style><%= hotkey %><table><%= render 'row' %></table>"
  files:
    _row: <tr><td>a</td></tr>
    helpers/hotkeys_helper.rb: |
      module HotkeysHelper
        def hotkey = tag.kbd("a").html_safe
      end
  line: 2
  names: ":deep(td)"
a heading that is gone, beside a record's attributes:
  page: "<style scoped>\nh2 { top: 0 }</style><h1><%= @post.title %></h1><% @post.tags.each do |name| %><b><%= name %></b><% end %><%= l @post.created_at %><%= image_tag 'a.png' %>"
  line: 2
  names: <h2>
a heading that is gone, in a partial that prints its local:
  page: "<%= render 'head', title: 'a' %>"
  files:
    _head: "<style scoped>\nh2 { top: 0 }</style><h1><%= title %></h1>"
  in: _head.html.erb
  line: 2
  names: <h2>
a heading that is gone, in a partial with strict locals:
  page: <b>a</b>
  files:
    _head: "<%# locals: (title:) %><style scoped>\nh2 { top: 0 }</style><h1><%= title %></h1>"
  in: _head.html.erb
  line: 2
  names: <h2>
a mistyped id beside a form:
  page: "<style scoped>\n#serch { top: 0 }</style><div id=\"search\"><%= text_field_tag :q %></div>"
  line: 2
  names: '"search"'
an id that a partial has:
  page: "<style scoped>\n#total { top: 0 }</style><div><%= render 'sum' %></div>"
  files:
    _sum: <b id="total">a</b>
  line: 2
  names: ":child(#total)"
an icon that a partial writes:
  page: "<style scoped>\nnav svg { top: 0 }</style><nav><%= link_to '/' do %><%= render 'icon' %><% end %></nav>"
  files:
    _icon: <svg></svg>
  line: 2
  names: ":child(svg)"
a heading that is gone, as a direct child:
  page: "<style scoped>\n.card > h2 { top: 0 }</style><div class=\"card\"><h3>a</h3></div>"
  line: 2
  names: <h2>
a mistyped id of an ancestor:
  page: "<style scoped>\n#edtor b { top: 0 }</style><p id=\"editor\"><b>a</b></p>"
  line: 2
  names: '"editor"'
an id of an element that a script creates:
  page: "<style scoped>\n.tray #toast { top: 0 }</style><p class=\"tray\"></p>"
  files:
    javascript/toast.js: 'const toast = document.createElement("b"); toast.id = "toast"'
  line: 2
  names: ":deep(#toast)"
a mistyped tag:
  page: "<style scoped>\nbuton { top: 0 }</style><button>a</button>"
  line: 2
  names: '"button"'
a mistyped class before :deep():
  page: "<style scoped>\n.lsit :deep(b) { top: 0 }</style><ul class=\"list\"></ul>"
  line: 2
  names: '"list"'
a mistyped class of an ancestor:
  page: "<style scoped>\n.sidebra a { top: 0 }</style><nav class=\"sidebar\"><a>a</a></nav>"
  line: 2
  names: '"sidebar"'
a mistyped class of a parent:
  page: "<style scoped>\n.lsit > li { top: 0 }</style><ul class=\"list\"><li>a</li></ul>"
  line: 2
  names: '"list"'
a near miss beside a class from the caller in an attribute:
  page: '<%= render "knob", class: "wide" %>'
  files:
    _knob: "<style scoped>.wide { top: 0 }\n.knob__lable { top: 0 }</style><b class=\"knob <%= local_assigns[:class] %>\"><i class=\"knob__label\"></i></b>"
  in: _knob.html.erb
  line: 2
  names: '"knob__label"'
a near miss of a class that the CSS also has:
  page: '<%= render "knob" %>'
  files:
    _knob: "<style scoped>.button { top: 0 }\n.buton:hover { top: 0 }</style><%= tag.b class: ['button', local_assigns[:class]] %>"
  in: _knob.html.erb
  line: 2
  names: '"button"'
the layout's class:
  page: "<style scoped>\n.shell { top: 0 }</style><b>a</b>"
  files:
    views/layouts/other.html.erb: <div class="shell"><%= yield %></div>
  line: 2
  names: layouts/other.html.erb
  never: "Write :deep("
a class that a component writes:
  page: "<style scoped>\n.chip { top: 0 }</style><p><%= render ChipComponent.new %></p>"
  files:
    components/chip_component.rb: |
      class ChipComponent < ViewComponent::Base
        def call = tag.b("a", class: "chip")
      end
  line: 2
  names: ":deep(.chip)"
a class of the partial of a record:
  page: "<style scoped>\n.post { top: 0 }</style><div><%= render @posts %></div>"
  files:
    _post: <b class="post">a</b>
  line: 2
  names: ":deep(.post)"
a partial that is beside the element and not in it:
  page: "<style scoped>\n.list .price { top: 0 }</style><ul class=\"list\"></ul><%= render 'row' %>"
  files:
    _row: <b class="price">a</b>
  line: 2
  names: _row.html.erb
  never: "Write :deep("
a Haml partial's class:
  page: "<style scoped>\n.fare { top: 0 }</style><div><%= render 'ticket' %></div>"
  files:
    _ticket.html.haml: "%p\n  %b.fare a"
  line: 2
  names: ":deep(.fare)"
theme() in a value:
  page: "<style scoped>\nb { color: theme(colors.red.500) }</style><b>a</b>"
  line: 2
  names: theme()
theme() in a media query:
  page: "<style scoped>\n@media (min-width: theme(screens.md)) { b { top: 0 } }</style><b>a</b>"
  line: 2
  names: theme()
a variant of Tailwind:
  page: "<style scoped>b {\n@variant dark { top: 0 } }</style><b>a</b>"
  line: 2
  names: "@variant"
Tailwind's @screen:
  page: "<style scoped>\n@screen md { b { top: 0 } }</style><b>a</b>"
  line: 2
  names: "@screen"
Tailwind's @reference:
  page: "<style scoped>\n@reference \"tailwindcss\";</style><b>a</b>"
  line: 2
  names: "@reference"
Tailwind's --spacing():
  page: "<style scoped>\nb { top: --spacing(4) }</style><b>a</b>"
  line: 2
  names: "--spacing()"
Vue's v-bind():
  page: "<style scoped>\nb { color: v-bind(color) }</style><b>a</b>"
  line: 2
  names: v-bind()
slotted in a view:
  page: "<style scoped>\n:slotted(b) { top: 0 }</style><p></p>"
  line: 2
  names: can never match
slotted under prefix scoping:
  scoping: prefix
  page: "<style scoped>\n:slotted(b) { top: 0 }</style><p></p>"
  line: 2
  names: needs attribute scoping
child in a template that renders nothing:
  page: "<style scoped>\n:child(b) { top: 0 }</style><b></b>"
  line: 2
  names: renders nothing
slotted and child that can match:
  page: '<style scoped>:child(.box) { top: 0 }</style><%= render "box" do %><b class="lent"></b><% end %>'
  files:
    _box: '<style scoped>.box :slotted(b.lent) { top: 0 }</style><p class="box"><%= yield %></p>'
a helper's CSS with a class that the helper does not have:
  page: "<%= tile %>"
  files:
    helpers/tile_helper.rb: 'module TileHelper; def tile = tag.b(class: "tile"); end'
    helpers/tile_helper.css: ".tile { top: 0 }\n.gone { top: 0 }"
  in: tile_helper.css
  line: 2
  names: .gone
a helper that names a shared file that is not there:
  page: "<%= stub %>"
  files:
    helpers/stub_helper.rb: "module StubHelper\n  # scoped_css:src gone.css\n  def stub = tag.b\nend"
  in: stub_helper.rb
  line: 2
  names: leads to no file
Vue's long form of slotted:
  page: "<style scoped>\n::v-slotted(.item) { top: 0 }</style><p></p>"
  line: 2
  names: ":slotted("
curly quotes around a font:
  page: "<style scoped>\nb { font-family: “Open Sans”, serif }</style><b>a</b>"
  line: 2
  names: quote
curly quotes in an attribute's selector:
  page: "<style scoped>\nb[title=‘a’] { top: 0 }</style><b>a</b>"
  line: 2
  names: quote
a byte-order mark before a class:
  page: "<style scoped>b { top: 0 }\n\uFEFF.one { top: 0 }</style><b class=\"one\">a</b>"
  line: 2
  names: byte-order mark
a no-break space between a class and its block:
  page: "<style scoped>\n.one\u00A0{ top: 0 }</style><b class=\"one\">a</b>"
  line: 2
  names: U+00A0
a no-break space between two classes:
  page: "<style scoped>\n.one\u00A0.two { top: 0 }</style><b class=\"one\"><i class=\"two\"></i></b>"
  line: 2
  names: U+00A0
a zero-width space:
  page: "<style scoped>\nb { \u200Btop: 0 }</style><b>a</b>"
  line: 2
  names: space
a dash for two hyphens:
  page: "<style scoped>\nb { color: var(\u2013brand) }</style><b>a</b>"
  line: 2
  names: dash
a CSS file with the template's format in its name:
  page: <b>a</b>
  files:
    page.html.css: "b { top: 0 }"
  in: page.html.css
  line: 1
  names: .css
Sass with two extensions:
  page: <b>a</b>
  files:
    page.css.scss: "b { top: 0 }"
  in: page.css.scss
  line: 1
  names: page.css

the tags of selects, dates and mail links:
  page: '<style scoped>option, select, a, time, img, mark, textarea, legend { top: 0 }</style><select><%= options_for_select [1] %></select><%= mail_to "a" %><%= time_tag Time.now %><%= image_tag "a" %><%= highlight "a", "a" %><%= text_area_tag :a %><%= field_set_tag "a" %>'
a form builder with another name:
  page: '<style scoped>label, input, select, textarea, #a_b { top: 0 }</style><%= form_with scope: :a, url: "/" do |builder| %><%= builder.label :b %><%= builder.text_field :b %><%= builder.select :c, [] %><%= builder.text_area :d %><% end %>'
a form builder that is a partial's local:
  page: <b>a</b>
  files:
    _fields: '<style scoped>label, input { top: 0 }</style><%= fields.label :b %><%= fields.email_field :b %>'
any tag from a presenter:
  page: '<style scoped>span { top: 0 }</style><%= @presenter.status_badge %>'
  files:
    presenters/order_presenter.rb: |
      class OrderPresenter
        def status_badge = h.tag.span("a")
      end
any tag from an object's to_html or to_svg:
  page: '<style scoped>svg, rect { top: 0 }</style><%== @code.as_svg %>'
any tag from a computed name:
  page: '<style scoped>h2, h3 { top: 0 }</style><%= content_tag "h#{level}", "a" %>'
a tag in a translation:
  page: '<style scoped>small { top: 0 }</style><p><%= t(".terms_html") %></p>'
a tag in a string:
  page: '<style scoped>br, em { top: 0 }</style><%= safe_join [1, 2], tag.br %><%= "<em>a</em>".html_safe %>'
an id from dom_id:
  page: '<style scoped>#new_post, #post_1 { top: 0 }</style><b id="<%= dom_id @post %>">a</b>'
an id of a frame:
  page: '<style scoped>#modal, turbo-frame { top: 0 }</style><%= turbo_frame_tag :modal %>'
an id that a script sets:
  page: '<style scoped>#current { top: 0 }</style><b>a</b>'
  files:
    javascript/current.js: 'this.element.id = "current"'
an id that two pages have:
  page: '<style scoped>#name { top: 0 }</style><%= text_field_tag "name" %>'
  files:
    _other: <b id="name"></b>
a field's id that another page spells out:
  page: '<style scoped>#user_name { top: 0 }</style><%= form_with scope: :user, url: "/" do |f| %><%= f.text_field :name %><% end %>'
  files:
    _other: <input id="user_name">
SVG's tags with capitals:
  page: '<style scoped>linearGradient, foreignObject { top: 0 }</style><svg><linearGradient/><foreignObject/></svg>'
a class from a record, which another template spells out:
  page: '<style scoped>.draft { top: 0 }</style><b class="<%= @post.status %>">a</b>'
  files:
    _legend: <b class="draft">a</b>
a class from a model's method:
  page: '<style scoped>.overdue { top: 0 }</style><%= tag.b class: @task.css_class %>'
a class in a local variable:
  page: '<style scoped>.hot, .cold { top: 0 }</style><% kind = params[:a] ? :hot : "cold" %><b class="<%= kind %>">a</b>'
classes that differ by a letter:
  page: '<style scoped>.btn-sm, .btn-xs, .tabs { top: 0 }</style><b class="btn-sm tab <%= @size %>">a</b>'
a plural or a size beside a class from the caller:
  page: '<%= render "knob", class: "size-l" %>'
  files:
    _knob: "<style scoped>.size-l, .size-s { top: 0 }</style><%= tag.b class: ['size-m', local_assigns[:class]] %>"
classes that Rails prints:
  page: '<style scoped>.button_to, .field_with_errors, .trix-content, .new_post { top: 0 }</style><%= button_to "a", "/" %><%= form_for Post.new do |f| %><% end %>'
classes of will_paginate and Pagy:
  page: '<style scoped>.pagy, .next_page { top: 0 }</style><%== pagy_nav @pagy %><%= will_paginate @posts %>'
a child that a stream or a script adds:
  page: '<style scoped>ul > li, ul > hr { top: 0 }</style><ul id="list"></ul>'
  files:
    _row: <li>a</li>
    javascript/list.js: list.append(document.createElement("hr"))
an ancestor that is named like the template's own:
  page: '<style scoped>.cards .card, .cart .card, #tabs b { top: 0 }</style><b class="card" id="tab">a</b>'
  files:
    _cart: <div class="cart"></div>
a class that a Stimulus value holds, or that a helper gives back:
  page: '<style scoped>.bounce, .odd, .even { top: 0 }</style><b data-fx-name-value="bounce" class="<%= cycle "odd", :even %>">a</b>'
a class in an SVG file that a helper reads:
  page: '<style scoped>.needle, path { top: 0 }</style><%= drawing "inlined" %>'
  files:
    assets/images/inlined.svg: <svg><path class='needle'/></svg>
    helpers/drawings_helper.rb: |
      module DrawingsHelper
        def drawing(name) = Rails.root.join("app/assets/images/#{name}.svg").read.html_safe
      end
a class in a translation that I18n gives:
  page: '<style scoped>.fine-print { top: 0 }</style><p><%= I18n.t("terms").html_safe %></p>'
  files:
    ../config/locales/terms.yml: |
      en:
        terms: "<small class=\"fine-print\">a</small>"
simple_form's class for a field:
  page: '<style scoped>.note_body, .form-inputs, abbr, label.string { top: 0 }</style><%= simple_form_for :note, url: "/" do |f| %><div class="form-inputs"><%= f.input :body %></div><% end %>'
a class that a script keeps in a constant:
  page: '<style scoped>.active, .shown { top: 0 }</style><b>a</b>'
  files:
    javascript/tabs.js: "const ACTIVE = 'active'\nconst states = {\n  on: 'shown'\n}\ntab.classList.add(ACTIVE, states.on)"
a class that Alpine binds:
  page: "<style scoped>.open { top: 0 }</style><b :class=\"{ open: isOpen }\">a</b>"
banners:
  page: "<style scoped>/*******\n * Cards: all;\n *******/\n/*==== a ====*/\n/* ---------- *\\\n   b { }\n\\* ---------- */\n/*\n/* Note: old;\n*/\n/*! a // b */ b { top: 0 }</style><b>a</b>"
a banner with a colon and a semicolon:
  page: "<style scoped>\n/* ------------\n/* Prices: for members only;\n/* ------------ */\nb { top: 0 }\n</style><b>a</b>"
a Latin-1 template with an ERB encoding comment:
  page: !!binary PCUjIGVuY29kaW5nOiBpc28tODg1OS0xICU+CjxzdHlsZSBzY29wZWQ+Lm9uZSB7IHRvcDogMCB9PC9zdHlsZT48YiBjbGFzcz0ib25lIj5jYWbpPC9iPg==
a function of CSS that is named theme:
  page: '<style scoped>b { content: "@apply theme(a)"; color: var(--theme); top: --theme(a) }</style><b>a</b>'
any tag from simple_format:
  page: "<style scoped>p, br, em { top: 0 }</style><%= simple_format @post.text %>"

a mistyped class beside a link with a computed path and options:
  page: "<style scoped>\n.fare { top: 0 }</style><div><%= link_to @post.title, edit_post_path(@post), class: 'a' %><%= link_to 'a', @post %><%= button_to 'b', @path %><%= render 'ticket' %></div>"
  files:
    _ticket: "<%= tag.b 'a', class: 'fare' %>"
  line: 2
  names: ":deep(.fare)"
a class with the name of a partial in another folder:
  page: "<style scoped>\n.badge { top: 0 }</style><div><%= render 'shared/badge', badge: @badge %></div>"
  files:
    views/shared/_badge.html.erb: "<%= tag.b 'a', class: 'badge' %>"
  line: 2
  names: ":deep(.badge)"
a partial's class beside a select's options:
  page: "<style scoped>\n.fare { top: 0 }</style><b><%= link_to 'a', adoption_path(@pet) %><%= select_tag :a, options_for_select([]) %></b>"
  files:
    _ticket: "<%= tag.b 'a', class: 'fare' %>"
  line: 2
  names: _ticket.html.erb
a class of a partial two levels down:
  page: "<style scoped>\n.list .cost { top: 0 }</style><ul class=\"list\"><%= render 'row' %></ul>"
  files:
    _row: <li><%= render "cell" %></li>
    _cell: <b class="cost">a</b>
  line: 2
  names: _cell.html.erb
a class that is a word of a local's text:
  page: "<style scoped>\n.orders { top: 0 }</style><div><%= render 'head', heading: 'All of your orders' %></div>"
  files:
    _head: <h1><%= heading %></h1>
  line: 2
  names: .orders
a class that is a route's parameter:
  page: "<style scoped>\n.status { top: 0 }</style><b><%= t('orders.status') %><%= link_to 'a', orders_path(sort: 'status') %></b>"
  line: 2
  names: .status
a mistyped class in a nested rule:
  page: "<style scoped>.card { top: 0;\n& .titel { top: 0 } }</style><p class=\"card\"><b class=\"title\">a</b></p>"
  line: 2
  names: '"title"'
a mistyped class around a nested rule:
  page: "<style scoped>\n.crad { b { top: 0 } }</style><p class=\"card\"><b>a</b></p>"
  line: 2
  names: '"card"'
a tag that is only in a comment:
  page: "<style scoped>\nh2 { top: 0 }</style><!-- <h2>a</h2> --><%# <h2>a</h2> %><h1>a</h1>"
  line: 2
  names: <h2>
a tag in a layout that only its pages write:
  page: <h6>a</h6>
  files:
    views/layouts/other.html.erb: "<style scoped>\nmain h6 { top: 0 }</style><main><%= yield %></main>"
  in: other.html.erb
  line: 2
  names: ":deep(h6)"
a tag that only the caller's block writes:
  page: <%= render "box" do %><h5>a</h5><% end %>
  files:
    _box: "<style scoped>\n.box h5 { top: 0 }</style><div class=\"box\"><%= yield %></div>"
  in: _box.html.erb
  line: 2
  names: ":slotted("
a tag that a component's Ruby does not write:
  page: <b>a</b>
  files:
    components/chip_component.rb: |
      class ChipComponent < ViewComponent::Base
        include ScopedCss::Component
        def call = tag.b("a")
      end
    components/chip_component.css: "b { top: 0 }\nh2 { top: 0 }"
  in: chip_component.css
  line: 2
  names: <h2>
an id with the wrong case:
  page: "<style scoped>\n#Editor { top: 0 }</style><p id=\"editor\">a</p>"
  line: 2
  names: '"editor"'
an id that is the template's class:
  page: "<style scoped>\n#editor { top: 0 }</style><p class=\"editor\">a</p>"
  line: 2
  names: ".editor"
a class that is the template's id:
  page: "<style scoped>\n.editor { top: 0 }</style><p id=\"editor\">a</p>"
  line: 2
  names: "#editor"
a class without its dot:
  page: "<style scoped>\ncard { top: 0 }</style><p class=\"card\">a</p>"
  line: 2
  names: ".card"
an id that is gone, beside a link and a form:
  page: "<style scoped>\n#old-banner { top: 0 }</style><%= form_with url: '/' do |f| %><%= f.text_field :a %><% end %>"
  line: 2
  names: old-banner

a tag of a layout's own page:
  page: <b>a</b>
  files:
    views/layouts/other.html.erb: "<style scoped>html, body, :root, main > h1, * { top: 0 }</style><html><body><main><%= yield %></main></body></html>"
a class that is passed on under a key of the app's own:
  page: '<style scoped>.wide, .tall { top: 0 }</style><%= render "field", css: "wide", extra: %w[tall] %>'
  files:
    _field: <b class="<%= css %>">a</b>
a block's tags and ids, given to a partial:
  page: '<style scoped>h5, #in { top: 0 }</style><%= render "box" do %><h5 id="in">a</h5><% end %>'
  files:
    _box: <div><%= yield %></div>
rich text, and a field for it:
  page: '<style scoped>trix-editor, trix-toolbar { top: 0 }</style><%= form_with url: "/" do |f| %><%= f.rich_text_area :a %><% end %>'
a tag that a helper's argument names:
  page: '<style scoped>h4, span { top: 0 }</style><%= heading :h4 %><%= link_to_if false, "a", "/" do %><span></span><% end %>'
  files:
    helpers/headings_helper.rb: |
      module HeadingsHelper
        def heading(name) = content_tag(name, "a")
      end
any tag from public_send:
  page: '<style scoped>h4 { top: 0 }</style><%= tag.public_send(@level, "a") %>'
an ivar that may hold HTML:
  page: '<style scoped>article h2, article table { top: 0 }</style><article><%= @content_html %></article>'
Turbo's own classes and elements:
  page: '<style scoped>turbo-frame[busy], turbo-cable-stream-source { top: 0 }</style><%= turbo_frame_tag "a" %><%= turbo_stream_from "a" %>'
a class that a script's table holds:
  page: '<style scoped>.shown, .is-busy { top: 0 }</style><b>a</b>'
  files:
    javascript/states.js: "this.element.classList.toggle(state === 'on' ? 'shown' : 'is-busy')"
a class that jQuery or setAttribute sets:
  page: '<style scoped>.shown, .lit, .dim { top: 0 }</style><b>a</b>'
  files:
    javascript/states.js: "$('b').addClass('shown')\nb.setAttribute('class', 'lit')\nb.className += ' dim'"
a Stimulus class with a default, and a library's option:
  page: '<style scoped>.ghost, .lifted { top: 0 }</style><b data-controller="sort" data-sort-drag-class="lifted">a</b>'
  files:
    javascript/sort.js: "Sortable.create(list, { ghostClass: 'ghost' })"

a class that another page hands to its layout:
  page: "<style scoped>\n.header--wide { top: 0 }</style><b>a</b>"
  files:
    other: '<% @header_class = "header--wide" %>'
  line: 2
  names: other.html.erb
  never: remove the rule
