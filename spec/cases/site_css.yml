# Pages that share a stylesheet with other pages and layouts. The format is that of pages.yml. Model-labelled.
# `inline: true` says that the page still carries a <style> when it links to the stylesheet.

another layout's rules for the document stay with that layout:
  scoping: both
  page: '<p style="color: var(--ink, green)" title="green">a</p><p title="black">b</p>'
  files:
    views/layouts/office.html.erb: '<html><head><style scoped>:root { --ink: red } html, body { color: red }</style></head><body><%= yield %></body></html>'
    views/layouts/mailer.html.erb: '<html><head><style scoped>body { color: red }</style></head><body><%= yield %></body></html>'
another layout's CSS file stays with that layout:
  scoping: both
  page: '<p title="black">a</p>'
  files:
    views/layouts/mailer.html.erb: '<html><body><%= yield %></body></html>'
    views/layouts/mailer.css: 'body { color: red }'
a layout's rules for the document keep their specificity:
  scoping: both
  global: 'html:root { --a: green } :where(html) { --b: red } html body { --c: green } :where(body) { --d: red }'
  layout: '<style scoped>:root { --a: red } html { --b: green } body { --c: red; --d: green }</style><%= yield %>'
  page: '<% %w[a b c d].each do |name| %><p style="color: var(--<%= name %>)" title="green">a</p><% end %>'
a visit ends one layout's rules for the document and starts the other's:
  scoping: both
  routes: 'get "/yard", to: "yard#show"'
  layout: '<style scoped>:root { --a: red } * { --b: red } :is(html, body) { --c: red } html > * { --d: red } :deep(p) { --e: red } html :deep(p) { --f: red }</style><%= yield %>'
  page: '<p>a</p>'
  files: &yard
    controllers/yard_controller.rb: |
      class YardController < ApplicationController
        def show = render(layout: "yard")
      end
    views/yard/show.html.erb: |
      Yard
      <% %w[a b c d e f].each do |name| %><p style="color: var(--<%= name %>, green)" title="green">a</p><% end %>
      <% %w[x y z].each do |name| %><p style="color: var(--<%= name %>, red)" title="green">a</p><% end %>
    views/layouts/yard.html.erb: |
      <!DOCTYPE html><html><head><%= scoped_css_tags if Rails.root.join("app/views/layouts/page.html.erb").read.include?("scoped_css_" + "tags") %><script src="/turbo.js"></script>
      <style scoped>:root { --x: green } :where(html) { --y: green } :deep(p) { --z: green }</style></head><body><%= yield %></body></html>
  js: &visit 'Turbo.visit("/yard"); await new Promise(done => document.addEventListener("turbo:load", done))'
  text: Yard
a visit ends the rules of a layout's CSS file:
  routes: 'get "/yard", to: "yard#show"'
  page: '<p>a</p>'
  files:
    <<: *yard
    views/layouts/page.css: '* { --a: red } :deep(p) { --b: red }'
  js: *visit
  text: Yard
a view transition is styled by the current layout alone:
  layout: '<style scoped>::view-transition-old(root) { top: 3px }</style><%= yield %>'
  page: '<p id="o" title="black"></p>'
  files:
    views/layouts/office.html.erb: '<html><body><style scoped>::view-transition-old(root) { left: 7px }</style></body></html>'
  js: |
    await document.startViewTransition(() => {}).ready;
    const { top, left } = getComputedStyle(document.documentElement, "::view-transition-old(root)");
    $("o").textContent = `${top} ${left}`
  text: 3px 0px
another page's at-rules stay with that page, and its :global() rules do not:
  scoping: both
  page: '<p id="o" style="color: var(--tint, green)" title="green"></p><p id="g" title="green">a</p>'
  files:
    label: &label |
      <style scoped>
        @page { size: 62mm 29mm }
        @property --tint { syntax: "<color>"; inherits: false; initial-value: red }
        @layer fonts { @font-face { font-family: Label; src: local(Arial) } }
        @media all { @counter-style stars { system: cyclic; symbols: "*" } }
        @font-feature-values Label { @styleset { nice: 1 } }
        @font-palette-values --palette { font-family: Label }
        @view-transition { navigation: auto }
        @position-try --above { top: 0 }
        :global(#g) { color: green }
      </style><b>a</b>
  global: 'html:not(:has(link)) #g { color: green }'
  js: &count |
    const all = (parent) => [...parent.cssRules ?? []].flatMap(rule => [rule, ...all(rule)]);
    $("o").textContent = "at-rules: " + [...document.styleSheets].flatMap(all).filter(rule => /^@(?!layer|media)/.test(rule.cssText)).length
  text: "at-rules: 0"
a page has the at-rules of what it renders:
  scoping: both
  inline: true
  page: '<p id="o" style="color: var(--tint, green)" title="red"></p><%= render "label" %>'
  files:
    _label: *label
  js: *count
  text: "at-rules: 8"
a visit ends a page's at-rules:
  inline: true
  page: '<style scoped>@property --tint { syntax: "<color>"; inherits: false; initial-value: red }</style>'
  files:
    next: '<p style="color: var(--tint, green)" title="green">Next</p>'
  js: 'Turbo.visit("/next"); await new Promise(done => document.addEventListener("turbo:load", done))'
  text: Next
the parts that a browser adds to a table:
  page: |
    <style scoped>tbody { color: green } :is(tr) { &:first-child { --row: green } } colgroup { color: green }</style>
    <table><col title="green"><tr><td title="green">a</td></tr></table>
    <table><td title="green"><b style="color: var(--row, red)" title="green">b</b></table>
    <table><thead><th style="color: var(--row, red)" title="green">c</thead></table>
the parts of a table that a partial writes:
  page: |
    <style scoped>tbody, tr, colgroup { color: red }</style>
    <table><%= render "parts" %></table><%= render "table" %>
    <table><%= render "row" do %><td title="black">c</td><% end %></table>
  files:
    _parts: '<colgroup><col title="black"></colgroup><tbody><tr><td title="black">a</td></tr></tbody>'
    _table: '<table><tr><td title="black">b</td></tr></table>'
    _row: '<tr class="row"><%= yield %></tr>'
":deep() as one choice of :is()":
  page: |
    <style scoped>.wrap :is(:deep(.far), .near) { color: green }</style>
    <div class="wrap"><b class="near" title="green">a</b><%= render "kid", want: "green" %></div>
    <div><%= render "other" %></div>
  files:
    _kid: '<p><i class="far" title="<%= want %>">b</i><i class="near" title="black">c</i></p>'
    _other: '<div class="wrap"><%= render "kid", want: "black" %></div>'
":deep() inside :where()":
  page: '<style scoped>:where(.shelf :deep(.tome)) i { color: green }</style><div class="shelf"><%= render "tome", want: "green" %></div><%= render "tome", want: "black" %>'
  files:
    _tome: '<b class="tome"><i title="<%= want %>">a</i></b>'
