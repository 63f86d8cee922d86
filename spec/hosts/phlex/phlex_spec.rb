# frozen_string_literal: true

RSpec.describe "Phlex", needs: "phlex-rails" do
  include Marks
  include PageCases

  around { |example| with_settings(scoping: :attribute) { example.run } }
  after { remove_page }

  def component(name, ruby, css: ".a{top:0}", parent: "Phlex::HTML")
    { "components/#{name.underscore}.rb" => "class #{name} < #{parent}\ninclude ScopedCss::Component\n#{ruby}\nend",
      "components/#{name.underscore}.css" => css }.compact
  end

  # The same with a cold and a warm cache.
  def marked(page, *files)
    build_page("page" => page, "files" => files.reduce({}, :merge))
    Array.new(2) { readable(html(:page)).gsub(".css", "") }.uniq.then { _1.one? ? _1.first : _1 }
  end

  it "owns what Rails' helpers and its inline SVG print, and not a partial's elements" do
    card = component("Card", <<~RUBY)
      include Phlex::Rails::Helpers::LinkTo
      include Phlex::Rails::Helpers::ContentFor
      def view_template
        link_to("/") { svg { _1.path } }
        render(partial("pages/box")) { b }
        content_for(:aside) { i }
      end
    RUBY
    expect(marked("<%= render Card.new %><%= yield :aside %>", card, "_box" => "<p><%= yield %></p>"))
      .to eq('<a @card href="/"><svg @card><path @card></path></svg></a><p><b @card></b></p><i @card></i>')
  end

  it "keeps a form's fields and the components inside it apart" do
    card = component("Card", "include Phlex::Rails::Helpers::FormWith\ndef view_template = form_with(url: '/', method: :get) { |f| f.label(:a); render(Dot) { u }; hr }")
    expect(marked("<%= render Card.new %>", card, component("Dot", "def view_template(&) = b(&)", css: nil)).sub(/ action.*?>/, ">"))
      .to eq('<form @card><label @card for="a">A</label><b><u @card></u></b><hr @card></form>')
  end

  it "mixes with a ViewComponent both ways", needs: "view_component" do
    tab = { "components/tab_component.rb" => "class TabComponent < ViewComponent::Base\nrenders_one :head\nend",
            "components/tab_component.html.erb" => "<style scoped>.a{top:0}</style><%= head %><%= render(Dot.new) do %><hr><%= content %><% end %>" }
    card = component("Card", "def view_template = render(TabComponent.new) { |tab| tab.with_head { h1 }; i }")
    expect(marked("<%= render Card.new %>", card, tab, component("Dot", "def view_template(&) = b(&)")))
      .to eq("<h1 @card></h1><b @dot><hr @tab_component><i @card></i></b>")
  end

  it "prints a block's value, and gives the block something that acts as the component" do
    card = component("Card", "def view_template(&) = p(&)\ndef label = 'a'\ndef itself_again = self")
    page = "<%= render(Card.new) { |card| [Card === card, card.is_a?(Card), card.respond_to?(:label), card.itself_again.label].join(' ') } %>"
    expect(marked(page, card)).to eq("<p @card>true true true a</p>")
  end

  it "keeps the class and the block that a caller gives it for later" do
    tabs = component("Tabs", "def view_template(&) = (vanish(&); li(**@options, &@block))\ndef tab(**options, &block) = (@options, @block = options, block)")
    expect(marked('<style scoped>.a{top:0}</style><%= render Tabs.new do |tabs| %><% tabs.tab class: "a" do %><hr><% end %><% end %>', tabs))
      .to eq('<li @tabs @page="a" class="a"><hr @page></li>')
  end

  it "takes a call in the middle of a caller's tag" do
    card = component("Card", "def view_template(&) = p(&)\ndef label = 'a'")
    expect(marked('<style scoped>b{top:0}</style><%= render Card.new do |card| %><b id="<%= card.label %>"></b><% end %>', card))
      .to eq('<p @card><b @page id="a"></b></p>')
  end

  it "can be a controller's page and layout, with only the link" do
    shell = component("Shell", "include Phlex::Rails::Layout\ndef view_template = html { head { scoped_css_tags }; body { yield; yield :aside } }", css: "body{top:0}")
    build_page("page" => "<hr><% content_for :aside do %><br><% end %>", "files" => shell.merge(component("Card", "def view_template = b")))
    TestApp.layout = Shell
    action(:card) { render Card.new }
    pages = with_settings(stylesheet: true) { [html(:page), html(:card)] }
    expect(pages.join).not_to include("<style")
    expect(pages.map { readable(_1).sub(/<link [^>]*>/, "LINK").gsub(".css", "") })
      .to eq(["<hr><br>", "<b @card></b>"].map { "<html @shell><head>LINK</head><body @shell>#{_1}</body></html>" })
  end

  it "sends its CSS once where there is no stylesheet" do
    marked("<%= render Card.new %><%= render Card.new %>", component("Card", "def view_template = b"))
    action(:card) { render Card.new }
    expect([html(:page), html(:card)].map { _1.scan("top:0").size }).to eq([1, 1])
  end

  it "is styled when it is called with no view" do
    marked("", component("Card", "def view_template = p { render Dot }"), component("Dot", "def view_template = b", css: nil))
    action(:card) { render html: Card.new.call.html_safe }
    expect([readable(Card.call), html(:card)]).to match(["<p @card.css><b></b></p>", include("top:0")])
  end

  it "keeps its owners when it flushes" do
    files = component("Card", "def view_template = p { render(Dot) { i }; u }").merge(component("Dot", "def view_template = b { flush; yield }"))
    expect(marked("<%= raw Card.new.call %>", files)).to eq("<p @card><b @dot><i @card></i></b><u @card></u></p>")
  end

  it "can put HTML into the app's own cache" do
    card = component("Card", "def view_template = p { raw Rails.cache.fetch('a') { scoped_css_fragment { b; render Dot } } }")
    expect(marked("<%= render Card.new %>", card, component("Dot", "def view_template = i", css: nil))).to eq("<p @card><b @card></b><i></i></p>")
  end

  it "gives a named fragment out of a cached block" do
    marked("<%= render Card.new %>", component("Card", "def cache_store = Rails.cache\ndef view_template = cache { p { fragment('one') { b } } }"))
    expect(readable(html(:page, "HTTP_X_FRAGMENTS" => "one"))).to eq("<b @card.css></b>")
  end

  it "does not use what it cached before a component had CSS" do
    card = component("Card", "def cache_store = Rails.cache\ndef view_template = low_level_cache('a') { render Dot }", css: nil)
    expect(marked("<%= render Card.new %>", card, component("Dot", "def view_template = b", css: nil))).to eq("<b></b>")
    remove_page
    TestApp.assembly.instance_variable_get(:@parts).delete(:cache_digests)
    expect(marked("<%= render Card.new %>", card, component("Dot", "def view_template = b"))).to eq("<b @dot></b>")
  end

  it "renames classes under prefix scoping, also in a cache" do
    files = component("Card", "def cache_store = Rails.cache\ndef view_template = cache { render Dot }", css: nil)
            .merge(component("Dot", "def view_template = b(class: styles[:a])"))
    pages = with_settings(scoping: :prefix) { marked("<%= render Card.new %>", files).then { [html(:page), html(:page)] } }
    expect(pages).to all(match(%r{\A<b class="(a\h{7}-a)"></b><style[^>]*>\.\1\{top:0\}</style>\z}))
  end

  it "keeps a standalone image well-formed, with its style inside" do
    marked("", component("Logo", "def view_template = svg(xmlns: 'http://www.w3.org/2000/svg') { path }", parent: "Phlex::SVG", css: "svg{& path{top:0}}"))
    action(:logo) { render Logo.new }
    image = Nokogiri::XML(with_settings(stylesheet: true) { html(:logo) }, &:strict)
    expect(image.root.children.map(&:name)).to eq(%w[path style])
  end

  describe "in random trees" do
    # Each element names its writer in `id`. The page and the odd components have CSS.
    def statements(random, owner, depth, parts)
      Array.new(random.rand(1..3)) do
        inner = -> { depth.zero? ? "nil" : statements(random, owner, depth - 1, parts) }
        ["b(id: '#{owner}') { #{inner.call} }", "hr(id: '#{owner}')", "raw(capture { #{inner.call} })",
         "low_level_cache(#{random.rand(1 << 40)}) { #{inner.call} }", "render(partial('pages/box')) { #{inner.call} }",
         *(calls(random, parts, inner) if parts.any?)].sample(random:)
      end.join("; ")
    end

    def calls(random, parts, inner)
      part = parts.sample(random:)
      ["render(#{part}.new) { #{inner.call} }", "render(#{part}.new { #{inner.call} })",
       "render(#{part}.new) { |part| part.now { #{inner.call} }; part.later { #{inner.call} } }"]
    end

    def part(random, number)
      name = "Part#{number}"
      body = statements(random, name.downcase, 2, (number + 1..3).map { "Part#{_1}" })
      component(name, <<~RUBY, css: ("b{top:0}" if number.odd?))
        def cache_store = Rails.cache
        def view_template = (p(id: '#{name.downcase}') { yield }; #{body}; i(id: '#{name.downcase}', &@later))
        def now(&) = u(id: '#{name.downcase}', &)
        def later(&block) = @later = block
      RUBY
    end

    it "gives each element to the component that wrote it" do
      12.times do |seed|
        random = Random.new(seed)
        page = "#{if seed.odd?
                    "<style scoped>b{top:0}</style>"
                  end}<%= render Part#{seed % 3}.new do |part| %><% part.later do %><hr id=\"page\"><% end %><br id=\"page\"><% end %>"
        output = marked(page, *Array.new(4) { part(random, _1) }, "_box" => '<div id="box"><%= yield %></div>')
        styled = ["part1", "part3", *("page" if seed.odd?)]
        wrong = output.scan(/<\w+(.*?) id="(\w+)">/).reject { |mark, writer| mark == (styled.include?(writer) ? " @#{writer}" : "") }
        expect([seed, output.count("<") > 4, wrong]).to eq([seed, true, []])
        remove_page
        Rails.cache.clear
      end
    end
  end
end
