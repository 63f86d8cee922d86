# frozen_string_literal: true

RSpec.describe "where the nonce comes from" do
  def nonces_in(body) = dom(body).css("[data-scoped-css]").map { _1["nonce"] }

  before do
    layout("<%= scoped_css_tags %>")
    views(page: '<style scoped>.a { color: green }</style><p id="a" class="a"></p>')
  end

  { "an Array" => ["img-src 'self'", "style-src 'nonce-a' 'nonce-b'", "default-src 'nonce-b'"],
    "a list" => "style-src 'nonce-b'; style-src 'nonce-a', img-src 'self'" }.each do |kind, header|
    it "reads a header that is #{kind} of policies" do
      body = nil
      action(:page) do
        response.headers["Content-Security-Policy"] = header
        render "pages/page"
        body = response.body
        response.headers.delete("Content-Security-Policy")
      end
      get(:page)
      expect(nonces_in(body)).to eq(%w[b b])
    end
  end

  it "asks the setting first, and Rails if that gives none" do
    TestApp.csp = Pages::STRICT
    with_settings(nonce: ->(request) { request.params[:nonce] }) do
      expect(nonces_in(html("page?nonce=a%22b"))).to eq(['a"b'] * 2)
      response = get(:page)
      expect(nonces_in(response.body)).to eq([response["Content-Security-Policy"][/nonce-([^']+)/, 1]] * 2)
    end
  end

  it "refuses a setting that cannot be called", :no_rbs do
    expect { ScopedCss.configure { _1.nonce = "fixed" } }.to raise_error(ScopedCss::ConfigurationError, /Use a callable/)
  end

  context "in development, with secure_headers", :browser do
    # The gem changes every view and needs its middleware, so it gets a process of its own.
    let(:program) { <<~RUBY }
      require "rails"
      require "secure_headers"
      require "support/app"
      SecureHeaders::Configuration.default { |config| config.csp = { default_src: %w['self'], script_src: %w['self'] } }
      Rails.logger = Logger.new(TestApp::ROOT.join("warnings").to_s, level: :warn)
      TestApp.layout = "page"
      with = ->(directives) { proc { override_content_security_policy_directives(directives) && render("pages/page") } }
      TestApp.actions = {
        "relaxed" => with.call(style_src: %w['unsafe-inline']), "elem" => with.call(style_src_elem: %w['self']),
        "wild" => with.call(style_src: %w[*]), "plain" => proc { render html: "none of ours" },
        "fresh" => proc { render "pages/page" if stale?(etag: "x", template: false) }
      }
      run Rails.application
    RUBY

    it "styles pages with no set-up, takes nothing from the app's policy, and logs one that still blocks" do
      skip "secure_headers is not installed" if Gem::Specification.find_all_by_name("secure_headers").empty?

      env = { "TEST_APP_ROOT" => TestApp::ROOT.to_s, "RAILS_ENV" => "development", "RUBYOPT" => plain_rubyopt }
      Servers.run(->(port) { [env, *Servers.rackup(port, "-Ispec", "-b", program)] }) do |port|
        policy = ->(page) { Net::HTTP.get_response("127.0.0.1", "/#{page}", port)["Content-Security-Policy"].gsub(/nonce-[^']+/, "N") }
        expect(policy["page"]).to eq("default-src 'self'; script-src 'self' 'N'; style-src 'self' 'N'")
        expect(policy["relaxed"]).to end_with("style-src 'unsafe-inline'")
        expect(policy["plain"]).to eq("default-src 'self'; script-src 'self'")
        %w[page elem fresh page fresh].each do |page|
          browser.visit("http://127.0.0.1:#{port}/#{page}")
          expect_colors(a: Browser::GREEN)
        end
        policy["wild"]
        expect(TestApp::ROOT.join("warnings").read.scan(/scoped_css: .*/)).to match([%r{of /wild \(style-src \*\) will block.*stylesheet = true}])
      end
    end
  end

  describe "the warning in development" do
    def warnings_under(policy, header = "content-security-policy")
      allow(Rails.env).to receive(:development?).and_return(true)
      app = Class.new { define_method(:call) { |env| Rails.application.call(env).tap { _1[1][header] = policy } } }
      [].tap do |warnings|
        allow(Rails.logger).to receive(:warn) { warnings << _1 }
        Rack::MockRequest.new(app.prepend(ScopedCss.const_get(:Hosts)::Application).new).get("/page")
      end
    end

    it "gives the cause and the fix" do
      expect(warnings_under("default-src 'self'")).to match([/default-src 'self'.*without a nonce.*content_security_policy_nonce_generator/])
      expect(warnings_under("style-src 'unsafe-inline' 'nonce-a'")).to match([/lack its nonce.*config.scoped_css.nonce/])
    end

    it "is not given for styles that will apply, or for a page with none" do
      expect(warnings_under("style-src 'unsafe-inline'") + warnings_under("img-src 'self'") +
             warnings_under("style-src 'self'", "content-security-policy-report-only")).to eq([])
      views(page: with_helper(".a{top:0}", "", tag: '<style nonce="a">'))
      expect(warnings_under("style-src 'nonce-a'")).to eq([])
      views(page: "<style>p { top: 0 }</style>")
      expect(warnings_under("style-src 'self'")).to eq([])
    end
  end
end
