# frozen_string_literal: true

RSpec.describe "scoped_css" do
  let(:view) { Host.new }
  let(:source) { "<style>.b{top:0}.card-title,.b{}</style>" }
  let(:prefix) { prefix_of(source) }
  let(:colliding) { %w[4920 20883].map { |width| "<style>.bar{width:#{width}px}</style>" } }

  it "returns the CSS, a plain hash and the prefix" do
    css, styles, returned = view.scoped_css { source }

    expect(css).to eq("<style>.#{prefix}-b{top:0}.#{prefix}-card-title,.#{prefix}-b{}</style>").and be_html_safe
    expect(styles).to be_instance_of(Hash).and eq(b: "#{prefix}-b", "card-title": "#{prefix}-card-title")
    expect(returned).to eq(prefix)
  end

  it "gives the CSS once for each view" do
    first = view.scoped_css { source }
    expect(view.scoped_css { source.dup }).to eq(["", *first.drop(1)])
    expect(Host.new.scoped_css { source }).to eq(first)
  end

  %w[development test].each do |name|
    it "says that it was output before in #{name}" do
      allow(Rails).to receive(:env).and_return(ActiveSupport::EnvironmentInquirer.new(name))
      expect(Array.new(2) { view.scoped_css { source } }.last.first).to eq(" <!-- previously output --> ")
    end
  end

  it "takes no block, or one that captures nothing, as an empty sheet" do
    expect([view.scoped_css, Host.new.scoped_css { nil }]).to all(eq(["", {}, "ada39a3e"]))
  end

  it "compiles a source once for all views" do
    allow(TestApp.assembly).to receive(:helper_cache).and_return(ScopedCss.const_get(:Prefixing)::HelperCache.new)
    view.scoped_css { source }
    allow(ScopedCss.const_get(:Native)).to receive(:compile).and_call_original
    Host.new.scoped_css { source.html_safe }
    expect(ScopedCss.const_get(:Native)).not_to have_received(:compile)
  end

  it "lets a caller change what it gets and what it gave, to no effect elsewhere" do
    given = source.dup
    expected = Host.new.scoped_css { given }.deep_dup
    css, styles, returned = view.scoped_css { given }
    [given, css, styles[:b], returned, view.scoped_css { source }.first].each { |text| text << "x" }
    styles[:new] = "x"

    expect(Host.new.scoped_css { source }).to eq(expected)
    expect(view.scoped_css { source }.first).to eq("")
  end

  it "gives each call strings of its own" do
    results = Array.new(3) { view.scoped_css { source } }
    results[1][0] << "x"
    results[1][2].upcase!
    expect([results[2], view.scoped_css { source }].map { _1.values_at(0, 2) }).to all(eq(["", prefix]))
  end

  it "gives the later of two colliding sources a longer prefix" do
    [colliding, colliding.reverse].each do |first, second|
      page = Host.new
      prefixes = [first, second, first, second].map { |css| page.scoped_css { css }.last }
      expect(prefixes).to eq(["a30012cd", "a#{Digest::SHA1.hexdigest(second)[0, 20]}"] * 2)
    end
  end

  it "keeps one source apart with and without keyframes" do
    css = "@keyframes k{}.a{animation:k}"
    plain, scoped = [false, true].map { |keyframes| view.scoped_css(keyframes:) { css } }
    expect(plain[0]).to eq("@keyframes k{}.#{plain[2]}-a{animation:k}")
    expect(scoped[0]).to eq("@keyframes #{scoped[2]}-k{}.#{scoped[2]}-a{animation:#{scoped[2]}-k}")
    expect(plain[2]).not_to eq(scoped[2])
  end

  it "keeps an author's nonce in the tag and out of the prefix" do
    plain = prefix_of("<style>.a{}</style>")
    expect(view.scoped_css { '<style nonce="n">.a{}</style>' })
      .to eq([%(<style nonce="n">.#{plain}-a{}</style>), { a: "#{plain}-a" }, plain])
  end

  it "works with neither Rails nor ActiveSupport" do
    output, = Open3.capture2e({ "RUBYOPT" => nil }, RbConfig.ruby, "-w", "-Ilib", "-rscoped_css", "-e", <<~RUBY, chdir: Pages::PROJECT)
      view = Class.new { include ScopedCss::Helper; def capture = yield }.new
      ScopedCss.configure { |config| config.keyframes = true }
      2.times { puts view.scoped_css { "@keyframes a{}" }.first }
      puts view.splat_attributes({ data: { a: [1] } }, "b")
    RUBY
    expect(output).to eq(%(@keyframes #{prefix_of("@keyframes a{}")}-a{}\n\ndata-a="[1]" class="b"\n))
  end

  it "works where html_safe returns the string itself" do
    output, = Open3.capture2e({ "RUBYOPT" => nil }, RbConfig.ruby, "-Ilib", "-rscoped_css", "-e", <<~RUBY, chdir: Pages::PROJECT)
      class String; def html_safe = self; end
      view = Class.new { include ScopedCss::Helper; def capture = yield }.new
      2.times { puts view.scoped_css { "p{}" }.first << "!", view.splat_attributes({ id: 1 }) << "!" }
    RUBY
    expect(output).to eq(%(p{}!\nid="1"!\n!\nid="1"!\n))
  end

  describe "styles" do
    let(:styles) { view.scoped_css { source }[1] }

    it "finds a class by a string, or with underscores for hyphens" do
      expect([styles["b"], styles[:card_title], styles["card_title"], styles[:other], styles[nil]])
        .to eq(["#{prefix}-b", "#{prefix}-card-title", "#{prefix}-card-title", nil, nil])
    end

    it "warns of an unknown name once, with the template's line and the nearest name" do
      allow(Rails.logger).to receive(:warn)
      with_settings(missing_class: :warn) { render_erb(with_helper(".card{}.top{}", "\n<% 2.times { styles[:crad] } %>")) }
      expect(Rails.logger).to have_received(:warn).once.with(/inline\.html\.erb:2: .* \.crad\. The nearest is :card/)
    end

    it "raises for an unknown name when told to" do
      with_settings(missing_class: :raise) do
        expect { styles[:c] }.to raise_error(ScopedCss::MissingClassError, /The nearest is :b/)
      end
    end
  end

  describe "configuration" do
    it "warns of missing classes by default in development alone" do
      ask = "print Rails.application.config.scoped_css.missing_class"
      expect(%w[development production].map { |env| in_another_process(ask, "RAILS_ENV" => env) }).to eq(%w[warn ignore])
    end

    it "refuses unknown settings and values", :no_rbs do
      expect { Rails.application.config.scoped_css.keyframe = true }
        .to raise_error(ScopedCss::ConfigurationError, /no setting keyframe\. .*keyframes/)
      expect { ScopedCss.configure { |config| config.missing_class = :log } }
        .to raise_error(ScopedCss::ConfigurationError, /:ignore, :warn, :raise/)
    end
  end

  describe "in Rails" do
    {
      "page.html.haml": %(- css, styles = scoped_css do\n  :css\n    .a{top:0}\n%p{ class: styles[:a] }\n= css\n),
      "page.html.slim": %(- css, styles = scoped_css do\n  css:\n    .a{top:0}\np class=styles[:a]\n= css\n)
    }.each do |name, template|
      it "works in #{name}" do
        views(name => template)
        page = dom(html(:page))
        expect(page.css("style").map { _1.text.strip }).to eq([".#{page.at("p")["class"]}{top:0}"])
      end
    end

    it "shares one view among a page, its partials and its layout" do
      family
      views(page: '<%= render "child" %><%= render "child" %>')
      layout("", '<%= yield %><%= render "pages/child" %>')
      expect(html(:page).scan(/color:purple|<p class="a\h{7}-child">/).map(&:size)).to eq([26, 12, 26, 26])
    end
  end
end
