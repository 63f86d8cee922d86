# frozen_string_literal: true

RSpec.describe "config.scoped_css.layer" do
  tailwind = nil
  link = '<link rel="stylesheet" href="/tailwind">'
  tags = "<%= scoped_css_tags %>"

  around { |example| with_settings(scoping: :attribute, stylesheet: true, layer: "components") { example.run } }

  before do
    action(:tailwind) { render plain: tailwind ||= Tailwind.css("p-0", "shadow"), content_type: "text/css" }
    views(_card: '<style scoped>.card { padding: 7px; margin: 5px; color: red }</style><p id="<%= id %>" class="card <%= local_assigns[:class] %>"></p>',
          page: '<%= render "card", id: "a", class: "p-0" %><div id="list"></div>')
  end

  # The utility takes the padding away, and Tailwind's reset does not take the margin.
  def expect_between_reset_and_utilities(id = :a)
    expect_colors(id => Browser::RED)
    expect(%w[paddingTop marginTop].map { computed("##{id}", _1) }).to eq(%w[0px 5px])
  end

  it "is off by default, and takes only a layer's name", :no_rbs do
    config = ScopedCss.const_get(:Configuration).new
    expect(config.layer).to be_nil
    expect(config.tap { _1.layer = :"components.app" }.layer).to eq("components.app")
    [true, "", "a, b", "a{}", "initial", "\xFF", %w[a]].each do |value|
      expect { config.layer = value }.to raise_error(ScopedCss::ConfigurationError, /layer cannot be .* such as "components", or nil/)
    end
  end

  it "leaves the helper and ScopedCss.compile alone" do
    views(helped: with_helper(".a{top:0}@layer components{.b{top:0}}", "<p></p>"))
    results = -> { [html(:helped), PagesMailer.page("helped").body.to_s, ScopedCss.compile(".c{}").css] }
    expect(results.call).to eq(with_settings(layer: nil) { TestApp.forget_templates && results.call })
    expect(results.call.join.scan("@layer").size).to eq(2)
  end

  it "is not in a mail, though the partial came from a cache that a page filled" do
    views(_cached: '<% cache "a", skip_digest: true do %><%= render "pages/card", id: "a" %><% end %>',
          page: '<style scoped>@layer components { b { top: 0 } }</style><%= render "pages/cached" %>')
    expect(html(:page)).to include("@layer components")
    expect(PagesMailer.page("page").body.to_s).to include("padding: 7px", "top: 0").and(satisfy { !_1.match?(/@layer|scoped_css/) })
  end

  describe "beside Tailwind 4", :browser do
    it "is what lets a utility win" do
      layout(link + tags)
      with_settings(layer: nil) { visit :page }
      expect(computed("#a", "paddingTop")).to eq("7px")
    end

    %i[attribute prefix].product([true, false], %w[after before]) do |scoping, stylesheet, place|
      it "holds under #{scoping} scoping, #{stylesheet ? "in the stylesheet" : "inline"}, #{place} Tailwind's link" do
        layout(place == "after" ? link + tags : tags + link)
        with_settings(scoping:, stylesheet:) { visit :page }
        expect_between_reset_and_utilities
        expect(places_of("7px")).to eq(stylesheet ? [] : %w[head])
      end
    end

    it "states the order that Tailwind does" do
      layout(tags)
      order = ->(css) { css.scan(/@layer ([^{;]+);/).flatten.flat_map { _1.split(/, */) } }
      expect(order.call(linked_from(html(:page)).last)).to eq(order.call(get(:tailwind).body))
    end

    it "holds for a fragment that was cached before it was set, and after" do
      layout(link)
      views(page: '<% cache "a" do %><%= render "card", id: "a", class: "p-0" %><% end %>')
      expect(with_settings(layer: nil) { html(:page) }).not_to include("@layer")
      # A deploy would compile the partial anew.
      render_erb('<%= render "card", id: "b" %>')
      visit :page
      expect_between_reset_and_utilities
      Rails.cache.clear
      2.times { visit :page }
      expect_between_reset_and_utilities
    end

    it "holds in a streamed response and in a Turbo stream, under a strict policy" do
      TestApp.csp = Pages::STRICT
      layout(tags + link)
      views(_late: '<style scoped>b { padding: 7px; margin: 5px; color: red }</style><b id="b" class="p-0"></b>')
      action(:streamed) { render_streamed "pages/page" }
      with_settings(stylesheet: false) do
        visit :streamed
        stream PagesController.render(inline: '<turbo-stream action="append" target="list"><template><%= render "pages/late" %></template></turbo-stream>')
      end
      %i[a b].each { expect_between_reset_and_utilities(_1) }
    end

    [true, false].each do |stylesheet|
      context "with CSS #{stylesheet ? "in the stylesheet" : "inline"}" do
        around { |example| with_settings(stylesheet:) { example.run } }
        before { layout(tags + link) }

        it "lets a passed class win, whether or not a file names the layer itself" do
          views(_old: '<style scoped>@layer components { .on { color: green } }</style><%= render "card", id: "a", class: "on" %>',
                page: '<style scoped>.on { color: green }</style><%= render "old" %><%= render "card", id: "b", class: "on" %>')
          visit :page
          expect_colors(a: Browser::GREEN, b: Browser::GREEN)
        end

        it "holds for a shared file, which the template's own CSS still beats" do
          views("shared.css": "p { padding: 7px; margin: 5px; color: green }",
                page: '<style scoped src="shared.css"></style><style scoped>p { color: red }</style><p id="a" class="p-0"></p>')
          visit :page
          expect_between_reset_and_utilities
        end

        it "keeps a file's own layers in their order, under its other rules and under the utilities" do
          views(_part: <<~ERB, page: '<style scoped>@layer low, high;</style><%= render "part" %>')
            <style scoped>
              .b { color: green }
              @layer high { p { color: red; padding: 7px; margin: 5px } #b { color: purple } }
              @layer low { #a { color: purple } }
              @layer utilities { .c { color: green } }
              #c { color: purple }
            </style><p id="a" class="p-0"></p><p id="b" class="b"></p><p id="c" class="c"></p>
          ERB
          visit :page
          expect_between_reset_and_utilities
          expect_colors(b: Browser::GREEN, c: Browser::GREEN)
        end

        it "keeps at-rules working, and broken CSS as it was" do
          action(:imported) { render plain: "b { color: red; top: 1px }", content_type: "text/css" }
          views("_one.css": %(@charset "utf-8"; @import "/imported"; @font-face { font-family: Own; src: local(Arial) } b { color: green }), _one: '<b id="a"></b>',
                "_two.css": "@keyframes k { from, to { color: green } } #b { animation: k 99s } } #c { color: red } @media all { #d { color: green",
                _two: '<i id="b"></i><i id="c"></i><i id="d"></i>', page: '<%= render "one" %><%= render "two" %>')
          visit :page
          expect_colors(a: Browser::GREEN, b: Browser::GREEN, c: Browser::BLACK, d: Browser::GREEN)
          expect([computed("#a", "top"), js("[...document.fonts].map(font => font.family)")]).to eq(["1px", %w[Own]])
        end
      end
    end
  end
end
