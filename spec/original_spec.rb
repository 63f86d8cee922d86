# frozen_string_literal: true

RSpec.describe "a page that uses no caching, Turbo or CSP" do
  let(:pages) { %w[family mistyped bare lookalike].freeze }

  before do
    family
    layout("", "<%= yield %>#{with_helper(".foot{top:0}", "")}")
    views(family: with_helper("\n  .heading { font-size: 3rem }\r\n", <<~ERB),
      <h1 class="<%= styles[:heading] %>">é</h1>
      <%= render "parent", id: "a", empty: true %><%= render "parent", id: "b" %><%= render "child" %>
    ERB
          mistyped: "<% css, = scoped_css do %><style>.a{}<style><% end %><%= css %><%= render 'child' %>",
          bare: "<% 2.times do %><% css, = scoped_css { '.a{}' } %><style><%= css %></style><% end %>",
          lookalike: "<!-- <turbo-frame> data-scoped-css --><%= render 'parent', id: 'a', empty: true %><%= render 'parent', id: 'b' %>")
  end

  it "has each template's CSS where the template printed it" do
    child = prefix_of("<style>.child{color:purple}</style>")
    parent = prefix_of("<style>.loud{color:green}</style>")
    expect(html(:lookalike)).to include(<<~HTML)
      <body><!-- <turbo-frame> data-scoped-css --><div></div>
      <style>.#{parent}-loud{color:green}</style><div><p id="b" class="#{child}-child #{parent}-loud">x</p><style>.#{child}-child{color:purple}</style></div>
    HTML
  end

  def rendered_in(env, gem = nil)
    JSON.parse(in_another_process(<<~RUBY, { "RAILS_ENV" => env, "TEST_APP_GEM" => gem }))
      # The original asks this of Rails 6.1 too.
      def (Rails.env).local? = development? if ENV["TEST_APP_GEM"]
      TestApp.layout = "page"
      ways = { "response" => -> { TestApp.get("/\#{_1}").body }, "string" => -> { PagesController.render("pages/\#{_1}") } }
      print JSON.generate(#{pages}.to_h { |page| [page, ways.transform_values { String.new(_1[page], encoding: "UTF-8") }] })
    RUBY
  end

  %w[production development].each do |env|
    context "in #{env}" do
      let(:recorded) { PageCases.read("original.yml").fetch(env) }

      it "is byte for byte what the original gem rendered" do
        expect(rendered_in(env)).to eq(recorded)
      end

      it "was recorded as the original gem renders it" do
        original = ENV.fetch("ORIGINAL_GEM") { skip "set ORIGINAL_GEM to a checkout of mrloop/scoped_css" }
        expect(rendered_in(env, File.join(original, "lib/scoped_css"))).to eq(recorded)
      end
    end
  end
end
