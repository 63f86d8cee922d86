# Pages that depend on how the stylesheet is linked and ordered. The format is that of pages.yml. Model-labelled.

a notice survives a redirect to a second layout:
  routes: 'post "/gate", to: "gate#leave"; get "/gate", to: "gate#show"'
  page: '<%= button_to "go", "/gate", id: "go" %>'
  files:
    controllers/gate_controller.rb: |
      class GateController < ApplicationController
        def leave = redirect_to("/gate", notice: "Signed out", status: :see_other)
      end
    views/gate/show.html.erb: '<p title="black">Gate: <%= notice %></p>'
    views/layouts/gate.html.erb: '<!DOCTYPE html><html><head><script src="/turbo.js"></script></head><body><%= yield %></body></html>'
  js: '$("go").click()'
  wait: 3000
  text: "Gate: Signed out"
a class passed through a helper that renders beats the child's own:
  page: '<%= render "a_form" %>'
  files:
    helpers/kit_helper.rb: |
      module KitHelper
        def kit_button(**options) = render("zoo/button", **options)
      end
    _a_form: '<style scoped>.warn { color: green }</style><%= kit_button class: "warn" %>'
    views/zoo/_button.html.erb: '<style scoped>.btn { color: red } .btn > svg { top: 0 }</style><b class="btn <%= local_assigns[:class] %>" title="green">a</b>'
a row from a js.erb response is the last child:
  page: '<ul id="o"></ul><template><%= render "row" %></template>'
  files:
    add.js.erb: 'document.getElementById("o").innerHTML = "<%= j render("row") %>"'
    _row: '<style scoped>li:last-child { color: green }</style><li title="green">a</li>'
  js: 'eval(await (await fetch("add.js", { headers: { "X-Requested-With": "XMLHttpRequest" } })).text())'
a cached partial is shown as text:
  page: '<p title="black">[<%= String.new(render("sample")).remove(/ data-a\h+/) %>]</p>'
  files:
    _sample: '<style scoped>b { color: red }</style><% cache "sample" do %><%= render "inner" %><% end %>'
    _inner: '<style scoped>b { color: green }</style><b>a</b>'
  text: "[<b>a</b>]"
a class passed through two helpers beats the child's own, although the child passes one too:
  page: '<%= render "a_form" %>'
  files:
    helpers/zoo_helper.rb: |
      module ZooHelper
        def zoo_submit(**options) = zoo_button(**options)

        def zoo_button(**options)
          render "zoo/button", **options
        end
      end
    _a_form: '<style scoped>.warn { color: green }</style><%= zoo_submit class: "warn" %>'
    views/zoo/_button.html.erb: '<style scoped>.btn { color: red } .ico { top: 0 }</style><b class="btn <%= local_assigns[:class] %>" title="green">a<%= render "zoo/icon", class: "ico" %></b>'
    views/zoo/_icon.html.erb: '<i class="<%= local_assigns[:class] %>"></i>'
a class passed through a presenter that renders beats the child's own:
  page: '<%= render "a_form" %>'
  files:
    models/zoo.rb: 'Zoo = Struct.new(:view) { def button(**options) = view.render("zoo/button", **options) }'
    _a_form: '<style scoped>.warn { color: green }</style><%= Zoo.new(self).button(class: "warn") %>'
    views/zoo/_button.html.erb: '<style scoped>.btn { color: red } .btn > svg { top: 0 }</style><b class="btn <%= local_assigns[:class] %>" title="green">a</b>'
a passed class wins in a partial that a subclass's folder overrides:
  routes: 'get "/grid", to: "grid_posts#show"'
  page: '<a href="/grid" id="go">go</a>'
  files:
    controllers/grid_base_controller.rb: "class GridBaseController < ApplicationController; end"
    controllers/grid_posts_controller.rb: "class GridPostsController < GridBaseController; layout 'page'; end"
    views/grid_base/show.html.erb: 'Grid: <%= render "grid_base/list" %>'
    views/grid_base/_list.html.erb: '<style scoped>.odd { color: green }</style><%= render "grid_row", class: "odd" %>'
    views/grid_base/_grid_row.html.erb: '<b>stock</b>'
    views/grid_base/_grid_icon.html.erb: '<i class="<%= local_assigns[:class] %>"></i>'
    views/grid_posts/_grid_row.html.erb: '<style scoped>.row { color: red } .small { top: 0 }</style><b class="row <%= local_assigns[:class] %>" title="green">a<%= render "grid_icon", class: "small" %></b>'
  js: '$("go").click()'
  wait: 3000
  text: "Grid: a"
