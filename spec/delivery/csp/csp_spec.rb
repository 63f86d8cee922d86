# frozen_string_literal: true

SetUps.describe "a Content Security Policy", :browser do
  before do
    family
    TestApp.csp = Pages::STRICT
  end

  { "inline" => "", "in the head" => "<%= scoped_css_tags %>" }.each do |place, head|
    context "with styles #{place}" do
      before { layout(head) }

      it "gives our styles this response's nonce, also out of a cache" do
        views(page: '<% cache "a" do %><%= render "child", id: "a" %><% end %><%= render "parent", id: "b" %>')
        2.times do
          visit :page
          expect_colors(a: Browser::PURPLE, b: Browser::GREEN)
        end
      end

      it "neither stores an author's nonce nor lets it change the prefix" do
        own = with_helper(".a{color:green}", '<p id="a" class="<%= styles[:a] %>"></p>', tag: '<style nonce="<%= content_security_policy_nonce %>">')
        views(inside: "<% cache 'a', skip_digest: true do %>#{own}<% end %>",
              outside: "#{own.sub("<% end %>", "<% end %><% cache 'b', skip_digest: true do %>")}<% end %>")
        %i[inside inside outside outside].each do |page|
          visit page
          expect_colors(a: Browser::GREEN)
        end
        expect(%w[a b].map { |key| Rails.cache.read([:views, key]) })
          .to all(include(prefix_of("<style>.a{color:green}</style>")).and(satisfy { !_1.include?("nonce") }))
      end

      it "gives no nonce to a style that copies our tag" do
        views(page: '<%= render "child", id: "a" %><%= raw params[:injected] %>')
        genuine = dom(with_settings(stylesheet: false) { html(:page) }).at("style")
        forged = genuine.tap { _1.delete("nonce") }.to_html.sub("purple", "red!important")
        visit "page?#{{ injected: forged }.to_query}"
        expect(places_of("red!important")).to eq(["body"])
        expect_colors(a: Browser::PURPLE)
      end

      it "styles a streamed response" do
        views(page: '<%= render "parent", id: "a" %>')
        action(:streamed) { render_streamed "pages/page" }
        visit :streamed
        expect_colors(a: Browser::GREEN)
        # Attribute scoping prints at the end, and the helper where it is told to.
        expect(places_of("color:")).to eq(unless_linked([settings.key?(:scoping) ? "body" : "div", "body"]))
      end
    end
  end

  it "styles a live response" do
    views(page: '<%= render "parent", id: "a" %>')
    action(:written) do
      response.content_type = "text/html"
      response.stream.write(render_to_string("pages/page"))
      response.stream.close
    end
    visit "live/written"
    expect_colors(a: Browser::GREEN)
  end

  context "when the browser revalidates a page" do
    def expect_styled_after_not_modified(nonce = nil)
      views(page: '<%= render "parent", id: "a" %>')
      statuses = []
      action(:fresh) do
        request.content_security_policy_nonce_generator = ->(_) { nonce } if nonce
        render "pages/page" if stale?(etag: "x", template: false)
        statuses << response.status
      end
      2.times { visit :fresh }
      expect(statuses.uniq).to eq([200, 304])
      expect_colors(a: Browser::GREEN)
    end

    it "keeps it styled with a nonce that lasts" do
      expect_styled_after_not_modified("lasting")
    end

    it "keeps it styled with a nonce for each request" do
      skip "Rails before 7.0.5 sends a new nonce with a 304" if Rails.gem_version < Gem::Version.new("7.0.5")

      expect_styled_after_not_modified
    end
  end

  it "takes the nonce from a header that the action sets" do
    views(page: '<%= render "child", id: "a" %>')
    action(:own) do
      response.headers["Content-Security-Policy"] = "default-src 'self' 'nonce-abc'"
      render "pages/page"
    end
    visit :own
    expect_colors(a: Browser::PURPLE)
  end

  it "changes nothing where only scripts need nonces" do
    views(page: '<%= render "child" %>')
    TestApp.csp = %w[script-src]
    expect(html(:page)).to include("</p><style>.")
  end

  it "stores no nonce with a cached head" do
    layout('<% cache "head", skip_digest: true do %><%= scoped_css_tags %><% end %>')
    views(page: '<%= render "child", id: "a" %>')
    response = Array.new(2) { get(:page) }.last
    expect(dom(response.body).css("head > [data-scoped-css]").map { _1["nonce"] })
      .to eq(unless_linked([response["Content-Security-Policy"][/nonce-([^']+)/, 1]] * 2))
    expect(Rails.cache.read([:views, "head"])).not_to include('nonce="')
    visit :page
    expect_colors(a: Browser::PURPLE)
  end
end
