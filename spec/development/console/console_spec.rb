# frozen_string_literal: true

RSpec.describe "the console", :no_rbs do
  include DevelopmentServer

  let(:dead_rule) { '<style scoped>nav svg { top: 0 }</style><nav><%= render "icon" %></nav>' }
  let(:tag) { '<script src="/scoped_css/console.js" defer="defer"></script>' }

  def write_layout(body)
    write_file("app/views/layouts/pages.html.erb", <<~ERB)
      <!DOCTYPE html>
      <html><head><meta charset="utf-8"><%= csp_meta_tag %><%= scoped_css_tags %><script src="/turbo.js"></script></head>
      <body>#{body}</body></html>
    ERB
  end

  describe "on the server" do
    before do
      write_layout("<%= yield %>")
      views(_icon: "<svg></svg>", page: dead_rule, plain: "<p>é</p>", framing: "<turbo-frame></turbo-frame>")
    end

    it "goes to pages that have scoped CSS or a frame, and to nothing else" do
      output = app_output(<<~RUBY, env: "development")
        frame = Rack::MockRequest.new(Rails.application).get("/page", "HTTP_TURBO_FRAME" => "a").body
        p [get("/page"), get("/framing"), get("/plain"), frame, PagesController.render("pages/page")].map { _1.scan(#{"<head>#{tag}".inspect}).size }
      RUBY
      expect(output).to eq("[1, 1, 0, 0, 0]\n")
    end

    it "leaves a frame's page alone in an app with no scoped CSS" do
      views(page: "")
      expect(app_output('puts get("/framing")', env: "development")).to include("<turbo-frame").and(satisfy { !_1.include?("console") })
    end

    it "gives the rules of the marks that are asked for, though another file has an error" do
      views(broken: "<style scoped>a { composes: b }</style>", with_erb: "<style scoped><%= 1 %></style>")
      output = app_output('puts get("/scoped_css/console.json?data-a0061068170&data-unknown")', env: "development")
      expect(JSON.parse(output)).to match("data-a0061068170" => [include("place" => "app/views/pages/page.html.erb:1", "written" => "nav svg")])
    end

    it "can be turned off" do
      page = app_output('puts get("/page")', env: "development", config: "config.scoped_css.console = false")
      expect(page).to include("<nav data-").and(satisfy { !_1.include?("console") })
    end

    %w[production test].each do |env|
      it "is neither sent, served nor loaded in #{env}" do
        output = app_output('puts get("/page"), Rails.application.middleware.map(&:name), $LOADED_FEATURES.filter_map { _1[%r{/lib/scoped_css/(.*)}, 1] }', env:)
        expect(output).to include("<nav data-", "hosts/hooks.rb").and(satisfy { !_1.match?(/console/i) })
      end
    end
  end

  describe "in the browser", :browser do
    policy = "config.content_security_policy { _1.default_src(:self, :https); _1.script_src(:self, :https); _1.style_src(:self, :https) }"
    nonces = "config.content_security_policy_nonce_generator = ->(_) { SecureRandom.hex }"
    set_ups = { "the stylesheet under Rails' suggested policy" => policy,
                "inline CSS under nonces" => "#{policy}; #{nonces}; config.scoped_css.stylesheet = false" }
    # The cases with a component run where ViewComponent loads.
    rows = PageCases.read("console.yml").select { |_, row| TestApp::PEERS["view_component"] || PageCases.needs(row).empty? }

    # The cases edit files under the open page, which must not follow.
    def serving(config, &) = super("#{config}; config.scoped_css.live_updates = false", &)

    def warnings = console_messages

    # The layout has a dead rule for `ins`. Once the script reports that, it has looked at the page.
    def warnings_after_look
      browser.execute_script("document.querySelector('footer').append(document.createElement('ins'))")
      100.times { warnings.any? { _1.first.include?("`ins`") } ? break : sleep(0.1) }
      layouts, others = warnings.partition { _1.first.include?("layouts/") }
      expect(layouts.count { _1.first.include?("`ins`") }).to eq(1)
      others
    end

    def open_case(address, row, page = row["page"])
      elsewhere, beside = row.fetch("files", {}).partition { |name, _| name.include?("/") }
      views(page:, _icon: '<svg class="icon on" title="black"></svg>', **beside.to_h)
      elsewhere.each { |name, source| write_file("app/#{name}", source) }
      browser.visit("#{address}/page")
      expect(browser.evaluate_async_script(PageCases::SCRIPT.sub("SOURCE") { row["js"] })).to be_nil if row["js"]
      warnings_after_look
    end

    def expect_case(address, row)
      said = open_case(address, row)
      return expect(said).to eq([]) if row["console"] == []

      selector, fix = row.values_at("selector", "fix")
      advice = fix ? ["`#{selector}`", "Write `#{fix}`."] : []
      expect(said).to match([[include(*row["console"], *advice), "node"]])
      expect_styled(address, row, row["page"].sub("#{selector} {") { "#{fix} {" }) if fix
    end

    def expect_styled(address, row, page)
      expect(open_case(address, row, page)).to eq([])
      expect(computed("[title]", "color")).to eq(Browser::RED)
    end

    before { write_layout("<style scoped>ins { top: 0 }</style><main><%= yield %></main><footer></footer>") }

    set_ups.each do |set_up, config|
      it "explains each case, and its fixes work, with #{set_up}", :aggregate_failures do
        serving(config) do |address|
          # How the CSS is delivered matters to few of them.
          (config == policy ? rows : rows.first(6)).each do |title, row|
            aggregate_failures(title) { expect_case(address, row) }
          end
        end
      end

      it "says a thing once over Turbo's visits, which do not reload, with #{set_up}" do
        views(_icon: "<svg></svg>", page: dead_rule, other: "<h1>other</h1>")
        write_layout("<%= yield %>")
        views(last: '<style scoped>ins { top: 0 }</style><h2><%= render "ins" %></h2>', _ins: "<ins></ins>")
        serving(config) do |address|
          browser.visit("#{address}/other")
          browser.execute_script("window.isFirstPage = true")
          [%w[page nav], %w[other h1], %w[page nav], %w[last h2]].each do |page, element|
            browser.execute_script("Turbo.visit('/#{page}')")
            browser.find(element, visible: :all)
            100.times { warnings.any? { _1.first.include?("/#{page}.") } ? break : sleep(0.1) } unless page == "other"
          end
          expect(warnings.map { _1.first[/`(.*?)`/, 1] }).to eq(["nav svg", "ins"])
          expect(js("window.isFirstPage")).to be(true)
        end
      end
    end
  end
end
