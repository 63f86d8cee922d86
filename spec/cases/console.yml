# What the browser's console says in development, in the form of pages.yml. Model-labelled.
# Every case has the partial `_icon`: <svg class="icon on" title="black"></svg>
#
#   console  the one message has all of these; [] means that there is no message
#   fix      what the message says to write. In place of `selector`, it makes the element that has a title red.
an icon comes from a partial:
  page: "<style scoped>\nnav svg { color: red }\n</style><nav><a><%= render \"icon\" %></a></nav>"
  console: ["page.html.erb:2:", "`nav svg` styles nothing"]
  selector: nav svg
  fix: nav :deep(svg)
a script creates the element:
  page: "<style scoped>\n.tray { top: 0 }\n.toast { color: red }\n</style><div id=\"t\" class=\"tray\"></div>"
  js: '$("t").innerHTML = `<div><p class="toast" title="black">a</p></div>`'
  console: ["page.html.erb:3:"]
  selector: .toast
  fix: ":deep(.toast)"
a stream writes the page's element anew:
  page: "<style scoped>\n.count { color: red }\n</style><p><span id=\"n\" class=\"count\">1</span></p>"
  files:
    bump.turbo_stream.erb: '<turbo-stream action="replace" target="n"><template><span id="n" class="count" title="black">2</span></template></turbo-stream>'
  js: await stream("bump")
  console: ["page.html.erb:2:"]
  selector: .count
  fix: ":deep(.count)"
a stream brings a template with a CSS file:
  page: <div id="n"></div>
  files:
    _row: <p><%= render "icon" %></p>
    _row.css: "/* é */\n\np svg { color: red }"
    add.turbo_stream.erb: '<turbo-stream action="append" target="n"><template><%= render partial: "row", formats: :html %></template></turbo-stream>'
  js: await stream("add")
  console: ["app/views/pages/_row.css:3:", "Write `p :deep(svg)`"]
a sanitizer in the browser removes the mark:
  page: <style scoped>em { color:red }</style><p><em id="e" title="black">a</em></p>
  js: '$("e").getAttributeNames().filter((name) => name.startsWith("data-")).forEach((name) => $("e").removeAttribute(name))'
  selector: em
  fix: ":deep(em)"
Turbo keeps the frame that the page first had:
  page: <turbo-frame id="f" title="black"><a id="go" href="/framed">go</a></turbo-frame>
  files:
    framed: <style scoped>turbo-frame { color:red }</style><turbo-frame id="f"><p id="new">a</p></turbo-frame>
  js: '$("go").click(); while (!$("new")) await new Promise((resolve) => setTimeout(resolve, 20))'
  console: ["framed.html.erb:1:", "Turbo keeps the frame", "Write `:global(turbo-frame)`"]
a component's root element:
  page: <style scoped>.badge { color:red }</style><p><%= render BadgeComponent.new %></p>
  files:
    components/badge_component.rb: |
      class BadgeComponent < ViewComponent::Base
        def call = tag.b("a", class: "badge", title: "black")
      end
  selector: .badge
  fix: ":deep(.badge)"
a component's inline template:
  page: <%= render MenuComponent.new %>
  files:
    components/menu_component.rb: |
      class MenuComponent < ViewComponent::Base
        erb_template <<~ERB
          <nav><%= render "pages/icon" %></nav>
          <style scoped>svg { color: red }</style>
        ERB
      end
  console: ["app/components/menu_component.rb:4:", "Write `:deep(svg)`"]
the partial writes the ancestor too:
  page: <style scoped>ul li b { color:red }</style><ul><%= render "item" %></ul>
  files:
    _item: <li><b title="black">a</b></li>
  selector: ul li b
  fix: ul :deep(li b)
the part before :deep() is the partial's:
  page: <style scoped>li :deep(b) { color:red }</style><ul><%= render "item" %></ul>
  files:
    _item: <li><b title="black">a</b></li>
  selector: li :deep(b)
  fix: ":deep(li b)"
the ancestor is outside the template:
  page: <style scoped>main svg { color:red }</style><p><%= render "icon" %></p>
  selector: main svg
  fix: ":global(main) :deep(svg)"
a nested rule under a condition that holds:
  page: "<style scoped>nav { top: 0;\n@media screen { & .icon { color:red } } }</style><nav><%= render 'icon' %></nav>"
  console: ["page.html.erb:2:"]
  selector: "& .icon"
  fix: "& :deep(.icon)"
a list with a pseudo-element:
  page: <style scoped>h6, p svg::before { color:red }</style><p><%= render "icon" %></p>
  console: ["`h6, p svg::before` styles nothing", "Write `p :deep(svg::before)` for `p svg::before`"]
a rule that styles its own element is kept from a partial's:
  page: <style scoped>b, svg { color:green }</style><div><b>a</b><%= render "icon" %></div>
  console: []
a rule for a state that the page is not in:
  page: <style scoped>.menu.open svg, .menu a:hover { color:red } @media print { svg { top:0 } }</style><nav class="menu"><%= render "icon" %><a>a</a></nav>
  console: []
only a partial's element is in the state:
  page: <style scoped>.icon.on { color:red } svg:first-child { top:0 }</style><p><%= render "icon" %><svg class="icon"></svg></p>
  console: []
the element is not inside the template:
  page: <style scoped>svg { color:red }</style><p></p><%= render "icon" %>
  console: []
rules that reach the element:
  page: <style scoped>p > svg { top:0 } p :deep(svg) { top:0 } :global(svg) { top:0 } p { > svg { top:0 } } b { top:0 } svg { b { top:0 } }</style><p><%= render "icon" %><b></b></p>
  console: []
an ignored rule, and one that the browser cannot read:
  page: <style scoped>/* scoped_css:ignore */ p { svg { top:0 } } svg:unheard-of { top:0 }</style><p><%= render "icon" %></p>
  console: []
