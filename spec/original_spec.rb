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

  %w[production development].each do |env|
    it "is byte for byte what the original gem renders in #{env}" do
      original = ENV.fetch("ORIGINAL_GEM") { skip "set ORIGINAL_GEM to a checkout of mrloop/scoped_css" }
      script = <<~RUBY
        # The original asks this of Rails 6.1 too.
        def (Rails.env).local? = development? if ENV["TEST_APP_GEM"]
        TestApp.layout = "page"
        #{pages}.each { |page| print TestApp.get("/\#{page}").body, PagesController.render("pages/\#{page}") }
      RUBY
      theirs = in_another_process(script, "RAILS_ENV" => env, "TEST_APP_GEM" => File.join(original, "lib/scoped_css"))
      expect(in_another_process(script, "RAILS_ENV" => env)).to eq(theirs).and include("-heading")
    end
  end
end
