# What the browser's console says in development, in the form of pages.yml. Model-labelled.
# Every case has the partial `_icon`: <svg class="icon on" title="black"></svg>
#
#   console  the one message has all of these; [] means that there is no message
#   fix      what the message says to write. In place of `selector`, it makes the element that has a title red.
an icon comes from a partial:
  page: "<style scoped>\nnav svg { color: red }\n</style><nav><a><%= render \"icon\" %></a></nav>"
  console: ["page.html.erb:2:", "`nav svg` styles nothing"]
  selector: nav svg
  fix: nav :child(svg)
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
  console: ["app/views/pages/_row.css:3:", "Write `p :child(svg)`"]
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
  console: ["app/components/menu_component.rb:4:", "Write `:child(svg)`"]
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
  files:
    _icon: '<i><svg title="black"></svg></i>'
a nested rule under a condition that holds:
  page: "<style scoped>nav { top: 0;\n@media screen { & .icon { color:red } } }</style><nav><%= render 'icon' %></nav>"
  console: ["page.html.erb:2:"]
  selector: "& .icon"
  fix: "& :child(.icon)"
a list with a pseudo-element:
  page: <style scoped>h6, p svg::before { color:red }</style><p><%= render "icon" %></p>
  console: ["`h6, p svg::before` styles nothing", "Write `p :child(svg::before)` for `p svg::before`"]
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
a child of a partial's element:
  page: <style scoped>ul > li > b { color:red }</style><ul><%= render "item" %></ul>
  files:
    _item: <li><b title="black">a</b></li>
  selector: ul > li > b
  fix: ul > li > :deep(b)
any child of a partial's element:
  page: <style scoped>li > * { color:red }</style><ul><%= render "item" %></ul>
  files:
    _item: <li><b title="black">a</b></li>
  selector: li > *
  fix: ":deep(li > *)"
a tbody that the browser adds around a partial's rows:
  page: <style scoped>tbody { color:red }</style><table><%= render "line" %></table>
  files:
    _line: <tr><td title="black">a</td></tr>
  selector: tbody
  fix: ":deep(tbody)"
a choice of :is() that is not deep:
  page: <style scoped>p :is(:deep(q), svg) { color:red }</style><p><%= render "icon" %></p>
  console: ["page.html.erb:1:", "`p :is(:deep(q), svg)` styles nothing", "Write `p :child("]
a structural pseudo-class and an attribute:
  page: <style scoped>svg[title]:first-child { color:red }</style><p><%= render "icon" %></p>
  selector: svg[title]:first-child
  fix: ":child(svg[title]:first-child)"
an id:
  page: '<style scoped>#sum { color:red }</style><p><%= render "sum" %></p>'
  files:
    _sum: <b id="sum" title="black">a</b>
  selector: "#sum"
  fix: ":child(#sum)"
a class with an escape:
  page: <style scoped>.md\:w-1\/2 { color:red }</style><p><%= render "half" %></p>
  files:
    _half: <b class="md:w-1/2" title="black">a</b>
  selector: .md\:w-1\/2
  fix: ':child(.md\:w-1\/2)'
a caller's block:
  page: <%= render "box" do %><b>a</b><% end %>
  files:
    _box: "<div>\n<%= yield %></div>\n<style scoped>\n\ndiv b { color:red }</style>"
  console: ["_box.html.erb:5:", "Write `div :deep(b)`"]
a second style element, in a file with Windows' line ends:
  page: "<style scoped>\r\np { top: 0 }\r\n</style><p><%= render 'icon' %></p>\r\n<style scoped>\r\n@layer a { @container (width > 0) { i { top: 0 } }\r\nsvg { color:red } }</style>"
  console: ["page.html.erb:6:"]
  selector: svg
  fix: ":child(svg)"
a file with the line ends of old Macs:
  page: "<style scoped>\rp { top: 0 }\rsvg { top: 0 }</style><p><%= render 'icon' %></p>"
  console: ["page.html.erb:3:"]
a partial that is rendered many times:
  page: <% 3.times do %><%= render "row" %><% end %>
  files:
    _row: <p><%= render "icon" %></p>
    _row.css: "svg { top: 0 }"
  console: ["_row.css:1:"]
a state that a script brings about:
  page: <style scoped>.menu.open svg { color:red }</style><nav id="m" class="menu"><%= render "icon" %></nav>
  js: 'await new Promise((resolve) => setTimeout(resolve, 400)); $("m").classList.add("open")'
  selector: .menu.open svg
  fix: .menu.open :child(svg)
a frame loads its content:
  page: <style scoped>.note { color:red }</style><turbo-frame id="f" src="/framed"></turbo-frame>
  files:
    framed: <turbo-frame id="f"><p id="new" class="note" title="black">a</p></turbo-frame>
  js: 'while (!$("new")) await new Promise((resolve) => setTimeout(resolve, 20))'
  selector: .note
  fix: ":deep(.note)"
a stream writes the template's only element anew:
  page: <style scoped>.count { color:red }</style><span id="n" class="count">1</span>
  files:
    bump.turbo_stream.erb: '<turbo-stream action="replace" target="n"><template><span id="n" class="count">2</span></template></turbo-stream>'
  js: await stream("bump")
  console: ["page.html.erb:1:", "`.count` styles nothing"]
a sanitizer removes the marks of all of a partial's elements:
  page: <div id="box"><%= render "tip" %></div>
  files:
    _tip: <style scoped>.tip { color:red }</style><p class="tip">a</p>
  js: '$("box").innerHTML = $("box").innerHTML.replace(/ data-\w+=""/g, "")'
  console: ["_tip.html.erb:1:", "`.tip` styles nothing"]
two classes, of which the template's element has one:
  page: <style scoped>.icon.on { color:red }</style><p><b class="icon"></b><%= render "icon" %></p>
  console: []
a class that is passed:
  page: '<style scoped>.wide { top:0 }</style><p><%= render "field", class: "wide" %></p>'
  files:
    _field: <b class="<%= local_assigns[:class] %>">a</b>
  console: []
children and table parts that the rules reach:
  page: <style scoped>p > * { top:0 } p > * + * { top:0 } tbody { top:0 } tbody tr { top:0 } p :is(:deep(svg), q) { top:0 }</style><p><%= render "icon" %><%= render "icon" %></p><table><tr><td>a</td></tr></table>
  console: []
the template's own element waits in a template element:
  page: <style scoped>svg { top:0 }</style><p><%= render "icon" %><template><svg></svg></template></p>
  console: []
a frame goes on to a template with other elements:
  page: <turbo-frame id="f"><%= render "first" %></turbo-frame>
  files:
    _first: <style scoped>b { top:0 }</style><p class="one"><b>a</b><a id="go" href="/framed">go</a></p>
    framed: <turbo-frame id="f"><p id="new"><b>a</b></p></turbo-frame>
  js: '$("go").click(); while (!$("new")) await new Promise((resolve) => setTimeout(resolve, 20))'
  console: []
a style element for print:
  page: <style scoped media="print">svg { top:0 }</style><p><%= render "icon" %></p>
  console: []
keyframes, and a feature that the browser lacks:
  page: '<style scoped>@keyframes a { from { top:0 } } @supports (unheard: of) { svg { top:0 } }</style><p><%= render "icon" %></p>'
  console: []
an ignored file:
  page: <%= render "muted" %>
  files:
    _muted: <p><%= render "icon" %></p>
    _muted.css: "/* scoped_css:ignore-file */\np { top: 0 }\nsvg { top: 0 }"
  console: []
a caller's block:
  page: <%= render "box" do %><b class="lent" title="black">a</b><% end %>
  files:
    _box: <style scoped>p b { color:red }</style><p><%= yield %></p>
  console: ["_box.html.erb:1:", "Write `p :slotted(b)`"]
child names an element that is further inside:
  page: <style scoped>:child(b) { color:red }</style><ul><%= render "item" %></ul>
  files:
    _item: <li><b title="black">a</b></li>
  selector: ":child(b)"
  fix: ":deep(b)"
a stream writes a child anew:
  page: <style scoped>:child(svg) { color:red }</style><p><%= render "icon" %></p>
  js: 'document.querySelector("svg").outerHTML = `<svg class="icon on" title="black"></svg>`'
  console: ["Write `:deep(svg)`"]
