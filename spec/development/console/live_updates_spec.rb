# frozen_string_literal: true

RSpec.describe "live updates", :no_rbs do
  include DevelopmentServer

  let(:card) { '<p id="a" class="note <%= local_assigns[:class] %>">a</p>' }

  def write_layout(head = "")
    write_file("app/views/layouts/pages.html.erb", <<~ERB)
      <!DOCTYPE html>
      <html><head><meta charset="utf-8"><%= csp_meta_tag %><%= scoped_css_tags %>#{head}</head>
      <body><%= yield %><input><dialog>d</dialog><form method="post" data-turbo="false"><button>Send</button></form>#{"<br>" * 200}</body></html>
    ERB
  end

  def page_with(css) = %(<style scoped>\n#{css}\n</style><b id="b">b</b><%= render "card", class: "loud" %>)

  before do
    write_layout
    views(page: page_with("b { color: red }"), _card: card)
  end

  describe "on the server" do
    it "adds nothing to the log, and answers no other origin" do
      output = app_output(<<~'RUBY', env: "development", config: "config.logger = Logger.new($log = StringIO.new)")
        version = get("/page")[/"scoped-css-live" content="(.*?)"/, 1]
        File.write("app/views/pages/page.html.erb", "<style scoped>\nbody {}</style>")
        $log.truncate(0)
        ask = ->(headers) { Rack::MockRequest.new(Rails.application).get("/scoped_css/live.json?#{version}", headers) }
        puts JSON.parse(ask.({}).body)["problems"].map { _1["message"] }, $log.size
        p [{ "HTTP_ORIGIN" => "http://other.test" }, { "HTTP_SEC_FETCH_SITE" => "same-site" }].map { ask.(_1).then { |it| [it.status, it.body] } }
      RUBY
      expect(output.lines(chomp: true)).to match([start_with("app/views/pages/page.html.erb:2:1: "), "0", '[[403, ""], [403, ""]]'])
    end

    { "live_updates = false" => "development", "console = false" => "development", "live_updates = true" => "production" }.each do |setting, env|
      it "sends no script with #{setting} in #{env}" do
        output = app_output('puts get("/page"), (get("/scoped_css/live.json") rescue "no route")', env:, config: "config.scoped_css.#{setting}")
        expect(output).to include("<b data-", "no route").and(satisfy { !_1.include?("live") })
      end
    end

    it "builds after each edit the file that a new process would" do
      views(_inner: "<style scoped>i :deep(a) { top: 1px }</style><i></i>", _outer: "<style scoped>u :deep(a) { top: 2px }</style><u></u>")
      output = app_output(<<~'RUBY', env: "development")
        assembly = ScopedCss.const_get(:Assembly).current
        [["_outer", "2px", "3px"], ["_inner", "<i>", "<i><%= render 'outer' %>"], ["_inner", "i :deep(a)", "i"], ["_inner", "<i>", "<i> "]].each do |name, *edit|
          stylesheet
          "app/views/pages/#{name}.html.erb".then { File.write(_1, File.read(_1).sub(*edit)) }
          p stylesheet.b == assembly.precompiling.build.file.bytes.b
        end
      RUBY
      expect(output.split).to eq(["true"] * 4)
    end
  end

  describe "in the browser", :browser do
    turbo = '<script src="/turbo.js"></script>'
    policy = "config.content_security_policy { _1.default_src(:self); _1.script_src(:self); _1.style_src(:self) }; " \
             "config.content_security_policy_nonce_generator = ->(_) { SecureRandom.hex }"

    def open_page(address)
      browser.visit("#{address}/page")
      browser.execute_script(<<~JS)
        window.visits = 0;
        addEventListener("turbo:render", () => visits++);
        window.colors = new Set();
        new MutationObserver(() => colors.add(getComputedStyle(document.querySelector("b")).color)).observe(document.head, { childList: true });
        document.querySelector("input").value = "typed";
        document.querySelector("dialog").show();
        scrollTo(0, 300);
      JS
    end

    def state = js('[window.visits, document.querySelector("input").value, document.querySelector("dialog").open, scrollY]')

    def expect_message(text)
      100.times { console_messages.any? { _1.first.include?(text) } ? break : sleep(0.1) }
      expect(console_messages.map(&:first)).to include(include(text))
    end

    it "swaps the link in its place under a policy, for a style, a file and a shared file" do
      write_file("public/last.css", "")
      write_layout(%(#{turbo}<link rel="stylesheet" href="/last.css">))
      views(_card: %(<style scoped src="all.css"></style>#{card}<i id="c"></i>), "_card.css": "p { color: red }", "all.css": "i { color: red }")
      serving(policy) do |address|
        open_page(address)
        views(page: page_with("b { color: green }"))
        expect_colors(b: Browser::GREEN)
        views("_card.css": "p { top: 0 } .note { color: green }", "all.css": "i { color: purple }")
        expect_colors(a: Browser::GREEN, c: Browser::PURPLE)
        browser.assert_selector("link", count: 2, visible: :all)
        expect(js("[...document.querySelectorAll('link')].map(it => it.href)")).to match([/scoped_css-/, /last.css/])
        expect([state, js("[...colors]") - [Browser::RED, Browser::GREEN]]).to eq([[0, "typed", true, 300], []])
      end
    end

    it "morphs the page for a first CSS file, a newly passed class and composes" do
      write_layout(turbo)
      serving do |address|
        open_page(address)
        views("_card.css": ".note { color: green }")
        expect_colors(a: Browser::GREEN)
        views(page: page_with("b { color: red } .loud { color: purple }"))
        expect_colors(a: Browser::PURPLE)
        views(page: page_with("b { color: red } .loud { composes: red } .red { color: red }"))
        expect_colors(a: Browser::RED)
        browser.assert_no_selector("html[aria-busy]")
        expect(state.values_at(0, 3)).to eq([3, 300])
      end
    end

    { "inline CSS" => "stylesheet = false", "prefix scoping" => "scoping = :prefix" }.to_a.product([turbo, ""]) do |(name, setting), head|
      it "refreshes the page for #{name}, #{head.empty? ? "without" : "with"} Turbo" do
        write_layout(head)
        page = ->(css) { views(page: %(<style scoped>#{css}</style><b id="b" class="b"></b><i id="a" class="a"></i>)) }
        page.call(".a, .b { color: red }")
        serving("config.scoped_css.#{setting}") do |address|
          open_page(address)
          page.call(".b { color: green }")
          expect_colors(a: Browser::BLACK, b: Browser::GREEN)
          browser.assert_no_selector("html[aria-busy]")
          expect(js("window.visits")).to eq(head.empty? ? nil : 1)
        end
      end
    end

    it "drops a deleted rule from a page that has no scoped_css_tags" do
      write_file("app/views/layouts/pages.html.erb", "<!DOCTYPE html><html><head>#{turbo}</head><body><%= yield %></body></html>")
      views(page: '<style scoped>b, i { color: red }</style><b id="b"></b><i id="a"></i>')
      serving do |address|
        browser.visit("#{address}/page")
        views(page: '<style scoped>b { color: green }</style><b id="b"></b><i id="a"></i>')
        expect_colors(a: Browser::BLACK, b: Browser::GREEN)
      end
    end

    it "never refreshes a page that a POST gave" do
      serving do |address|
        browser.visit("#{address}/page")
        browser.click_button("Send")
        browser.assert_selector("meta[data-method=POST]", visible: :all)
        browser.execute_script("window.isSamePage = true")
        views(page: page_with("b { color: green }"), "_card.css": "p { color: green }")
        expect_message("Load the page again")
        expect_colors(a: Browser::BLACK, b: Browser::GREEN)
        expect(js("window.isSamePage")).to be(true)
      end
    end

    it "keeps the last good CSS through mistakes and a restart" do
      port = serving do |address|
        open_page(address)
        { "b { color: blue }\nbody { top: 0 }" => "page.html.erb:3:1: ", "b { color: blue" => "page.html.erb:2:3: this { is never closed" }.each do |css, message|
          views(page: page_with(css))
          expect_message("app/views/pages/#{message}")
          expect_colors(b: Browser::RED)
        end
        views(page: page_with("b { color: green }"))
        expect_colors(b: Browser::GREEN)
        URI(address).port
      end
      views(page: page_with("b { color: purple }"))
      serving(port:) { expect_colors(b: Browser::PURPLE) }
      expect(state).to eq([0, "typed", true, 300])
    end

    it "rests while the tab is hidden" do
      serving do |address|
        open_page(address)
        browser.execute_script(<<~JS)
          Object.defineProperty(document, "hidden", { configurable: true, get: () => (window.looks = (window.looks ?? 0) + 1) });
          window.fetched = 0;
          window.fetch = ((real) => (address) => (fetched += String(address).includes("live"), real(address)))(fetch);
        JS
        100.times { js("window.looks > 2") ? break : sleep(0.1) }
        expect(js("[looks > 2, fetched]")).to eq([true, 0])
        views(page: page_with("b { color: green }"))
        browser.execute_script("delete document.hidden")
        expect_colors(b: Browser::GREEN)
      end
    end
  end
end
