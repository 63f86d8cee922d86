# What scoped_css:owners says of the first rule in `css`. `page` and `files` are as in mistakes.yml.
# The line has each text in `says`, and none in `never`. Model-labelled.

a class of one template:
  css: ".parcel { top: 0 }"
  page: <b class="parcel"></b>
  says: [".parcel is written by app/views/pages/page.html.erb. Move it to app/views/pages/page.css."]
a class of a few templates:
  css: ".parcel { top: 0 }"
  page: '<%= link_to "a", "/", class: "parcel" %>'
  files: { _row.html.haml: "%b.parcel a" }
  says: [_row.html.haml, page.html.erb, a shared file]
a list whose selectors have different owners:
  css: ".parcel, #stamp { top: 0 }"
  page: <b class="parcel"></b>
  files: { _row: <b id="stamp"></b> }
  says: [_row.html.erb and, a shared file]
a class of many templates:
  css: ".parcel { top: 0 }"
  page: <b class="parcel"></b>
  files: { _a: <b class="parcel"></b>, _b: <b class="parcel"></b>, _c: <b class="parcel"></b>, _d: <b class="parcel"></b>, _e: <b class="parcel"></b> }
  says: [many templates, 5 more, Leave it]
an ancestor that another template writes:
  css: ".depot .parcel:hover::after { top: 0 }"
  page: <p class="depot"><%= render "row" %></p>
  files: { _row: <b class="parcel"></b> }
  says: [Move it to app/views/pages/_row.css]
the rarer of two classes:
  css: ".parcel:is(.parcel--late) { top: 0 }"
  page: <b class="parcel parcel--late"></b>
  files: { _row: <b class="parcel"></b> }
  says: [Move it to app/views/pages/page.css]
a class in :not() and :has():
  css: "b:not(.parcel):has(.parcel) { top: 0 }"
  page: <b class="parcel"></b>
  says: [Leave it]
a rule that is nested in at-rules and in a rule with no declarations:
  css: "@layer parts { .parcel { @media print { .depot & { top: 0 } } } }"
  page: <b class="parcel"></b>
  says: [".depot & is written", "page.css, inside @layer parts."]
a rule with a nested one that stays:
  css: ".parcel { top: 0; img { top: 0 } }"
  page: <p class="parcel"><%= yield %></p>
  says: [Move it to, each nested rule's own line]
a passed class:
  css: ".parcel { top: 0 }"
  page: '<%= render "row", label_class: "parcel" %>'
  files: { _row: <b class="<%= label_class %>"></b> }
  says: [Move it to app/views/pages/page.css]
a class that is passed under another key:
  css: ".parcel { top: 0 }"
  page: '<%= render "row", kind: :parcel %>'
  files: { _row: <b class="<%= kind %>"></b>, _other: <b class="parcel"></b> }
  says: [computed name, page.html.erb, Leave it]
an id that is passed:
  css: "#stamp { top: 0 }"
  page: '<%= render "row", id: "stamp" %>'
  files: { _row: <b id="<%= id %>"></b> }
  says: [Leave it]
a tag inside plain HTML:
  css: ".parcel b { top: 0 }"
  page: <p class="parcel"><b></b></p><%= render "row" %>
  files: { _row: <b></b> }
  says: [Move it to app/views/pages/page.css]
a tag where a partial is rendered:
  css: ".parcel b { top: 0 }"
  page: <p class="parcel"><b></b><%= render "row" %></p>
  files: { _row: <b></b> }
  says: [inside .parcel, Leave it]
a direct child, whoever writes it:
  css: ".parcel > * + * { top: 0 }"
  page: <p class="parcel"><%= render "row" %></p>
  files: { _row: <b></b> }
  says: [Move it to app/views/pages/page.css]
a helper's element:
  css: ".parcel { top: 0 }"
  page: <%= parcel_badge %>
  files: { helpers/parcels_helper.rb: 'module ParcelsHelper; def parcel_badge = tag.b(class: "parcel"); end' }
  says: [Move it to app/helpers/parcels_helper.css]
a class that a helper only returns:
  css: ".parcel { top: 0 }"
  page: '<%= tag.b(**badge_options) %>'
  files: { helpers/parcels_helper.rb: 'module ParcelsHelper; def badge_options = { class: "parcel" }; end' }
  says: [parcels_helper.rb, Leave it]
a component's table of variants:
  css: ".parcel--late { top: 0 }"
  page: <%= render ParcelComponent.new %>
  files:
    components/parcel_component.rb: |
      class ParcelComponent < ViewComponent::Base
        LOOKS = { late: "parcel--late" }.freeze
        def call = tag.b(class: LOOKS[:late])
      end
  says: [Move it to app/components/parcel_component.css]
a class that a script also makes:
  css: ".parcel { top: 0 }"
  page: <b class="parcel"></b>
  files: { javascript/parcel.js: "list.innerHTML = '<b class=\"parcel\"></b>'" }
  says: [script, app/javascript/parcel.js, Leave it]
a class in a minified script, after a quote in a regular expression:
  css: ".parcel-note { top: 0 }"
  page: <b></b>
  files: { javascript/parcel.min.js: 'a.split(/"/);b.className="parcel-note"' }
  says: [script, parcel.min.js, Leave it]
a class that a script only looks for:
  css: ".parcel { top: 0 }"
  page: <b class="parcel"></b>
  files: { javascript/parcel.js: 'document.querySelector(".parcel")' }
  says: [Move it to]
a class in a script's template:
  css: ".parcel { top: 0 }"
  page: <b class="parcel"></b><script type="text/template"><b class="parcel"></b></script>
  says: [script, Leave it]
a computed name:
  css: ".parcel--late { top: 0 }"
  page: <b class="parcel--late"></b>
  files: { _row: <b class="parcel--<%= state %>"></b> }
  says: [computed name, _row.html.erb, Leave it]
a class that a model has:
  css: ".parcel--late { top: 0 }"
  page: <b class="parcel--late"></b>
  files: { models/parcel.rb: 'class Parcel; def look = "parcel--late"; end' }
  says: [app/models/parcel.rb, Leave it]
a word that a record may print:
  css: ".overdue { top: 0 }"
  page: <b class="<%= @parcel.status %>"></b>
  files: { models/parcel.rb: "class Parcel; STATES = %i[sent overdue]; end" }
  says: [app/models/parcel.rb, Leave it]
a class of Action Text's:
  css: ".attachment__caption { top: 0 }"
  page: <b></b>
  says: [Rails or a gem, Leave it]
a reset:
  css: "*, h1 { top: 0 }"
  page: <h1></h1>
  says: [reset, Leave it]
a class of the body:
  css: "body.parcel { top: 0 }"
  page: <b class="parcel"></b>
  says: [whole document, Leave it]
a class that nothing has:
  css: ".parcel-gone { top: 0 }"
  page: <b class="parcel"></b>
  says: ["needs .parcel-gone, which nothing writes. It may be dead."]
an ancestor that nothing has:
  css: ".parcel-gone b { top: 0 }"
  page: <b class="parcel"></b>
  says: [It may be dead]
a later rule that ties:
  css: ".parcel { margin-top: 0 }\n.roomy { margin: 1px }"
  page: <b class="parcel roomy"></b>
  files: { _row: <b class="roomy"></b> }
  says: ["beats .roomy (app/assets/stylesheets/site.css:2) for margin."]
later rules that do not tie:
  css: |
    .parcel { top: 0; color: red }
    b.roomy { top: 1px }
    .roomy { left: 0; color-scheme: dark; top: 1px !important }
    .roomy::after { top: 1px }
    :where(.roomy) { top: 1px }
    @layer base { .roomy { top: 1px } }
    .other { top: 1px }
    .parcel { top: 1px }
  page: <b class="parcel roomy"></b><b class="other"></b>
  files: { _row: <b class="roomy other"></b> }
  says: [Move it to]
  never: [beats]
