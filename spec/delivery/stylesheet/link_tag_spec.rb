# frozen_string_literal: true

RSpec.describe "the stylesheet's link" do
  around { |example| with_settings(scoping: :attribute, stylesheet: true) { example.run } }

  def sheet(css, body = '<p id="a">a</p>') = "<style scoped>#{css}</style>#{body}"

  def turbo_visit(path)
    browser.evaluate_async_script("addEventListener('turbo:load', () => arguments[1](), { once: true }); Turbo.visit(arguments[0])", path)
  end

  def policy(sources)
    action(:page) do
      response.headers["Content-Security-Policy"] = "style-src #{sources} 'nonce-#{SecureRandom.hex}'"
      render "pages/page"
    end
  end

  before do
    layout("<%= scoped_css_tags %>")
    views(page: sheet("p { color: green }"))
  end

  context "with Turbo", :browser do
    before { write_file("app/views/layouts/bare.html.erb", '<html><head><script src="/turbo.js"></script></head><body><%= yield %></body></html>') }

    %w[page bare].permutation do |from, to|
      it "shows a flash and a form's errors, styled, from the layout #{from} in the layout #{to}" do
        views(form: '<%= button_to "go", params[:to], id: "go" %>', page: sheet("p { color: green }", '<p id="a"><%= notice || @error %></p>'))
        action(:form) { render "pages/form", layout: from }
        action(:page) { render "pages/page", layout: to }
        action(:saved) { redirect_to "/page", notice: "Saved", status: :see_other }
        action(:refused) { (@error = "Refused") && render("pages/page", layout: to, status: 422) }
        %w[Saved Refused].each do |text|
          visit "form?to=/#{text.downcase}"
          browser.click_button("go")
          expect(browser).to have_css("#a", text:)
          expect_colors(a: Browser::GREEN)
        end
      end
    end

    it "brings a deploy's CSS before the page shows, and drops the old CSS" do
      views(page: sheet("p { color: red; top: 1px }"))
      visit :page
      views(page: sheet("p { color: green }"))
      browser.execute_script("new MutationObserver(() => window.first ??= getComputedStyle(a).color).observe(document.documentElement, { childList: true })")
      turbo_visit "/page?again"
      expect([js("window.first"), computed("#a", "top"), js("document.styleSheets.length - document.querySelectorAll('style').length")]).to eq([Browser::GREEN, "auto", 1])
    end

    [nil, Pages::STRICT].each do |nonces|
      it "stays ahead of a later stylesheet after a deploy and on going back, #{nonces ? "under nonces" : "with no policy"}" do
        layout('<%= scoped_css_tags %><link rel="stylesheet" href="/brand">')
        action(:brand) { render plain: ".brand { color: green }", content_type: "text/css" }
        TestApp.csp = nonces
        page = ->(top) { sheet(".brand { color: red; top: #{top}px }", '<p id="a" class="brand">at <%= params[:at] %></p>') }
        views(page: page[1])
        visit "page?at=first"
        views(page: page[2])
        browser.execute_script("window.stays = true")
        turbo_visit "/page?at=second"
        expect([computed("#a", "color"), computed("#a", "top"), js("window.stays")]).to eq([Browser::GREEN, "2px", true])
        browser.go_back
        expect(browser).to have_css("#a", text: "at first")
        expect([computed("#a", "color"), computed("#a", "top")]).to match([Browser::GREEN, /\A[12]px/])
      end
    end

    it "styles a page from the history whose file is gone" do
      visit :page
      browser.execute_script("document.querySelector('link').href = '/assets/scoped_css-#{"0" * 16}.css'; a.textContent = 'earlier'")
      turbo_visit "/page?again"
      browser.go_back
      expect(browser).to have_css("#a", text: "earlier")
      expect([js("document.querySelector('link').href"), computed("#a", "color")]).to match([/0{16}/, Browser::GREEN])
    end

    it "keeps an inline parent ahead of a linked child after a deploy" do
      views(_child: sheet(".own { color: red }", '<p id="a" class="own <%= extra %>">a</p>'),
            page: with_helper(".loud { color: green }", '<%= render "child", extra: styles[:loud] %>'))
      visit :page
      views(_other: sheet("b { top: 0 }"))
      turbo_visit "/page?again"
      expect_colors(a: Browser::GREEN)
    end

    { "'self'" => true, "" => false }.each do |sources, stays|
      it "brings a deploy's CSS under a policy of #{sources} and a nonce, #{stays ? "without" : "by"} a reload" do
        policy(sources)
        visit :page
        views(page: sheet("p { color: purple }"))
        browser.execute_script("window.stays = true; Turbo.visit('/page?again')")
        expect_colors(a: Browser::PURPLE)
        expect(js("!!window.stays")).to be(stays)
      end
    end
  end

  { "a cache block" => '<% cache "head" do %><%= scoped_css_tags %><% end %>',
    "the app's own cache" => '<%= Rails.cache.fetch("head") { scoped_css_tags } %>' }.each do |place, head|
    it "has this request's nonce and this deploy's name, although it is in #{place}", :browser do
      layout(head)
      policy("")
      { "green" => Browser::GREEN, "purple" => Browser::PURPLE }.each do |name, color|
        views(page: sheet("p { color: #{name} }"))
        2.times { visit(:page).then { expect_colors(a: color) } }
      end
    end
  end

  it "is renewed on a page that has no scoped CSS, and in a streamed one" do
    layout('<% cache "head" do %><%= scoped_css_tags %><% end %>')
    action(:streamed) { render_streamed "pages/plain" }
    views(plain: "é")
    html(:plain)
    views(page: sheet("p { top: 9px }"))
    expect(%i[plain streamed].map { linked_from(html(_1)).last }).to all(include("9px"))
  end

  it "is followed by one script, only where a stylesheet follows it and the policy lets the script run" do
    scripts = ->(page) { dom(html(page)).css("script:not([src])").size }
    expect(scripts[:page]).to eq(0)
    layout("<%= scoped_css_tags %><style>p { top: 0 }</style>")
    action(:twice) { render("pages/page").then { self.response_body = response.body } }
    action(:strict) { (response.headers["Content-Security-Policy"] = "script-src 'self'") && render("pages/page") }
    expect(%i[page twice strict].map(&scripts)).to eq([1, 1, 0])
  end

  it "leads from a name that is gone to the current file, for a browser's link alone" do
    address, = linked_from(html(:page))
    gone = address.sub(/\h{16}/, "0" * 16)
    response = TestApp.get(gone, "HTTP_ACCEPT" => "text/css,*/*;q=0.1")
    expect([response.status, response["Location"], response["Cache-Control"]]).to eq([302, File.basename(address), "no-store"])
    expect(TestApp.get(address, "HTTP_ACCEPT" => "text/css").status).to eq(200)
    expect { TestApp.get(gone, "HTTP_ACCEPT" => "*/*") }.to raise_error(ActionController::RoutingError)
  end

  it "takes no integrity from another site's stylesheet" do
    layout('<link rel="stylesheet" href="https://cdn.test/assets/a.css" integrity="sha384-a" crossorigin><%= scoped_css_tags %>')
    expect(html(:page).scan(/integrity|crossorigin/).size).to eq(2)
  end

  it "passes the browser's check of its integrity", :browser do
    layout('<%= scoped_css_tags %><link rel="stylesheet" href="/assets/a.css" media="print" integrity="sha512-a" crossorigin disabled>')
    visit :page
    expect_colors(a: Browser::GREEN)
    expect(js("document.querySelector('link').integrity")).to start_with("sha512-")
  end

  SmallApp::PIPELINES.to_a.product(%w[development production]) do |(name, library), env|
    context "with #{name} in #{env}" do
      include SmallApp

      it "has integrity on the pages whose other stylesheets have it" do
        write_file("app/assets/config/manifest.js", "")
        write_file("app/assets/stylesheets/site.css", "a { top: 0 }")
        views(page: '<head><%= stylesheet_link_tag "site", integrity: params.key?(:on), crossorigin: "anonymous" %><%= scoped_css_tags %></head>', _a: sheet("p { top: 0 }"))
        options = { gems: [library], env:, config: 'config.assets.integrity_hash_algorithm = "sha384"; config.assets.precompile += %w[site.css]' }
        app_output('rake("assets:precompile")', **options) if env == "production"
        on, off, css, listed = app_output(<<~RUBY, **options).split("\0")
          print [get("https://shop.test/page?on"), get("https://shop.test/page"), stylesheet,
                 (ActionController::Base.helpers.asset_integrity("scoped_css.css") if Rails.env.production?)].join("\\0")
        RUBY
        bits = name == "Propshaft" ? 384 : 256
        hash = "sha#{bits}-#{Digest::SHA2.new(bits).base64digest(css)}"
        expect([on, off].map { dom(_1).css("link").last.to_h.values_at("integrity", "crossorigin") }).to eq([[hash, "anonymous"], [nil, nil]])
        expect(listed).to eq(env == "production" ? hash : nil)
      end
    end
  end
end
