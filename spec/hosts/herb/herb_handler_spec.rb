# frozen_string_literal: true

RSpec.describe "<style scoped> under Herb" do
  before do
    missing = %w[herb reactionview].reject { $LOAD_PATH.resolve_feature_path(_1) || Gem.find_files(_1).any? }
    skip "#{missing.join(" and ")} cannot be loaded: put a built checkout's lib/ on RUBYLIB" if missing.any?
    views(page: <<~ERB, broken: %(<p><style scoped>\n.a{}\n</style></p>\n<b class="a"><%= nil.title %></b>))
      <style scoped>
        .a { top: 0 } .is-on { top: 0 } i { top: 0 }
      </style>
      <p class="a is-<%= "on" %>"><b class="<% if true %>a<% end %>"></b></p>
      <%= tag.i class: "a" do %>x<% end %><%= tag.i class: [:a] %>
      <%= render "marked" %>
    ERB
    views(_marked: '<style scoped="attribute">b { top: 0 }</style><b><%= tag.i "x" %></b>')
  end

  # The page, and the line of the broken one's error.
  def under(setup)
    gems = write_file("gems.rb", %(require "#{Pages::PROJECT}/lib/scoped_css"; require "reactionview"))
    in_another_process(<<~RUBY, "TEST_APP_GEM" => gems.to_s).split("\0")
      #{setup}
      print TestApp.get("/page").body, "\\0", (TestApp.get("/broken") rescue $!.line_number)
    RUBY
  end

  let(:intercept) do
    "ReActionView.config.intercept_erb = true; ReActionView.config.validation_mode = :raise
     ActionView::Template.register_template_handler(:erb, ReActionView::Template::Handlers::ERB)"
  end

  let(:visitor) { "module Herb::Engine::ScopedStyle; class Visitor < Herb::Visitor; end; end" }

  it "gives Erubi's page and lines when Rails compiles with Herb" do
    setup = "ActionView::Template::Handlers::ERB.erb_implementation = ReActionView::Template::Handlers::Herb::Herb"
    expect(under(setup)).to eq([html(:page), "4"])
  end

  it "gives them under ReActionView" do
    expect(under(intercept)).to eq([html(:page), "4"])
  end

  it "has a .herb template's CSS in the stylesheet, unless that is left to Herb" do
    views("_card.html.herb": "<style scoped>b { top: 7px }</style><b></b>")
    setup = "ScopedCss.configure { _1.stylesheet = true }; #{intercept}"
    css = ["", visitor].map do |ruby|
      under(%(#{setup}; #{ruby}; print TestApp.get(PagesController.render(inline: "<%= scoped_css_tags %>")[/href="(.*?)"/, 1]).body, "\\0")).first
    end
    expect(css).to match([/top: 7px/, satisfy { !_1.include?("top") }])
  end

  it "is left to Herb's own visitor" do
    expect(under("#{intercept}; #{visitor}").first).to include("<style scoped>", '<p class="a is-on">')
  end
end
