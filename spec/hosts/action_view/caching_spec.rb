# frozen_string_literal: true

SetUps.describe "caching", :browser do
  let(:cached_child) { '<% cache "child", skip_digest: true do %><%= render "child", id: "cached" %><% end %>' }

  before { family }

  { "inline" => "", "in the head" => "<%= scoped_css_tags %>" }.each do |place, head|
    context "with styles #{place}" do
      before { layout(head) }

      it "styles a fragment that was cached after its CSS had been printed" do
        views(writer: %(<%= render "child" %>#{cached_child}), reader: cached_child.sub("cached", "missed"))
        expect(html(:writer).scan("color:purple")).to eq(unless_linked(["color:purple"]))
        visit :reader
        expect_colors(cached: Browser::PURPLE)
      end

      it "styles fragments that nest, whichever was cached first" do
        outer = %(<% cache "outer", skip_digest: true do %>#{cached_child}<%= render "parent", id: "loud" %><% end %>)
        views(inner: %(<%= render "child" %>#{cached_child}), writer: %(<%= render "parent", id: "a" %>#{outer}),
              reader: '<% cache("outer", skip_digest: true) {} %>')
        %i[inner writer reader].each { |page| visit page }
        expect_colors(cached: Browser::PURPLE, loud: Browser::GREEN)
        expect(places_of("purple")).to match(unless_linked([anything]))
      end

      it "styles a cached collection whichever rows are shown, with each style once" do
        views(_row: '<%= render "parent", id: "row#{row}" %>', # rubocop:disable Lint/InterpolationCheck
              list: '<%= render partial: "row", collection: params[:rows].chars, cached: true %>')
        %w[123 23 34].each do |rows|
          visit "list?rows=#{rows}"
          expect_colors(rows.chars.to_h { |row| ["row#{row}", Browser::GREEN] })
          expect(places_of("color:")).to match(unless_linked([anything] * 2))
        end
      end

      it "keeps a parent's override ahead of a cached child further down" do
        views(page: %(<%= render "parent", id: "loud" %>#{cached_child}))
        2.times do
          visit :page
          expect_colors(loud: Browser::GREEN, cached: Browser::PURPLE)
        end
      end

      it "puts a cached child before a parent that was first printed without it" do
        views(_box: styled(".loud{color:green}", <<~ERB), page: '<%= render "box", id: nil %><%= render "box", id: "a" %>')
          <% cache(id) { concat render("child", id: id, class: styles[:loud]) } if id %>
        ERB
        2.times do
          visit :page
          expect_colors(a: Browser::GREEN)
        end
      end

      it "styles HTML that scoped_css_fragment made for Rails.cache" do
        kept = '<%= Rails.cache.fetch("kept") { scoped_css_fragment { render "child", id: "kept" } } %>'
        views(writer: %(<%= render "child" %>#{kept}), reader: kept, loud: %(<%= render "parent", id: "a" %>#{kept}))
        %i[writer reader].each { |page| visit page }
        expect_colors(kept: Browser::PURPLE)
        visit :loud
        expect_colors(kept: Browser::PURPLE, a: Browser::GREEN)
      end

      it "keeps a stored sheet apart from a live one with the same prefix" do
        one, other = %w[4920 20883].map do |width|
          with_helper(".bar{width:#{width}px}", %(<p id="w#{width}" class="<%= styles[:bar] %>"></p>))
        end
        stored = %(<% cache "bar", skip_digest: true do %>#{one}<% end %>)
        views(writer: stored, before: other + stored, after: stored + other)
        TestApp.csp = Pages::STRICT
        %i[writer before after].each do |page|
          visit page
          live_width = page == :writer ? nil : "20883px"
          expect([computed("#w4920", "width"), computed("#w20883", "width")]).to eq(["4920px", live_width])
        end
      end
    end
  end

  it "styles a fragment that another process wrote to Redis, under CSP" do
    layout
    views(writer: %(<%= render "child" %>#{cached_child}), reader: cached_child.sub("cached", "missed"))
    need_programs(:redis)
    Servers.run(->(port) { %W[redis-server --bind 127.0.0.1 --port #{port} --save] << "" }) do |port|
      url = "redis://127.0.0.1:#{port}"
      in_another_process(<<~RUBY, "REDIS_URL" => url)
        ScopedCss.configure { |config| #{settings}.each { |name, value| config.public_send("\#{name}=", value) } }
        TestApp.get("/writer")
      RUBY
      allow_any_instance_of(PagesController).to receive(:cache_store).and_return(TestApp.redis_store(url))
      # An earlier example may have compiled other CSS under the same path.
      allow(TestApp.assembly.registry).to receive(:with_prefix).and_return(nil)
      TestApp.csp = Pages::STRICT
      visit :reader
      expect_colors(cached: Browser::PURPLE)
    end
  end

  it "gives the same bytes on a hit as on a miss" do
    views(page: %(<%= render "child" %>#{cached_child}<%= render "parent", id: "a" %><% cache("blank") do %> <% end %>))
    miss = get(:page)
    expect(get(:page)).to have_attributes(body: miss.body, headers: include(miss.headers.keys.grep(/etag/i).first => miss["ETag"]))
    expect(miss.body.gsub(%r{<style.*?</style>}, "")).to end_with("\n ")
  end

  it "styles a template that prints its CSS inside a cache block" do
    views(_card: <<~ERB, both: '<%= render "card", id: "a" %><%= render "card", id: "b" %>', second: '<%= render "card", id: "b" %>')
      <% css, styles = scoped_css do %><style>.card{color:green}</style><% end %>
      <% cache id do %><p id="<%= id %>" class="<%= styles[:card] %>"></p><%= css %><% end %>
    ERB
    %i[both second].each { |page| visit page }
    expect_colors(b: Browser::GREEN)
  end

  it "leaves fragments in other formats alone" do
    views("page.js.erb": '<% cache "js" do %>a("<%= j render("child") + render("child") %>")<% end %>')
    2.times { expect(html("page.js", "HTTP_X_REQUESTED_WITH" => "XMLHttpRequest")).to match(/\Aa\("<p.*purple.*"\)\z/) }
  end

  describe "the stored format" do
    def serve_stored(fragment)
      Rails.cache.write([:views, "stored"], fragment)
      views(page: '<% cache("stored", skip_digest: true) {} %>')
      layout("<%= scoped_css_tags %>")
      visit :page
    end

    # Every release must read this file as it is. A new version gets a file of its own.
    it "reads version 1" do
      TestApp.csp = Pages::STRICT
      serve_stored(File.read(File.join(Pages::PROJECT, "spec/cases/fragment_v1.html")))
      expect_colors(a: Browser::GREEN, b: Browser::PURPLE)
      expect(places_of("color:")).to eq(%w[head head])
    end

    it "renders a fragment of the original gem" do
      serve_stored('<p id="a" class="a1234567-a"></p><style>.a1234567-a{color:green}</style> <!-- previously output --> ')
      expect_colors(a: Browser::GREEN)
    end
  end
end
