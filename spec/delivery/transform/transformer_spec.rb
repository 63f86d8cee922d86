# frozen_string_literal: true

RSpec.describe "config.scoped_css.transform, with a callable" do
  include SmallApp

  let(:calls) { [] }
  let(:to_green) { ->(css) { calls.push(css).last.gsub("brand", "green") } }

  def transforming(transform, **settings, &) = with_settings(scoping: :attribute, stylesheet: true, transform:, **settings, &)

  def styles_in(html) = dom(html).css("style").map(&:text).join

  before do
    layout("<%= scoped_css_tags %>")
    views(page: "<style scoped>b { color: brand }</style><b>a</b><%= render 'pages/card' %>", _card: "<i>b</i>", "_card.css": "i { fill: brand }")
  end

  it "gets all the scoped CSS in one call, and the stylesheet has the result" do
    page = transforming(to_green) { html(:page) }
    expect(calls).to match([include("b:where([data-a", "i:where([data-a")])
    expect(transforming(to_green) { linked_from(page).last }).to include("color: green", "fill: green").and(satisfy { !_1.match?(/brand|part/) })
    expect(styles_in(page)).to eq("")
  end

  it "gives the file another name when only the result differs" do
    names = %w[red blue].map { |color| transforming(->(css) { css.gsub("brand", color) }) { in_development { break linked_from(html(:page)).first } } }
    expect(names.uniq.size).to eq(2)
  end

  %i[attribute prefix].each do |scoping|
    it "transforms inline CSS under #{scoping} scoping" do
      expect(transforming(to_green, stylesheet: false, scoping:) { styles_in(html(:page)) }).to include("color: green").and(satisfy { !_1.include?("brand") })
    end
  end

  it "transforms a mail's CSS, which has no layer even if the tool drops comments" do
    mail = transforming(->(css) { to_green.call(css).gsub(%r{/\*.*?\*/}, "") }, layer: "components") { PagesMailer.page("page").body.to_s }
    expect(styles_in(mail)).to include("color: green", "fill: green").and(satisfy { !_1.include?("@layer") })
  end

  it "puts what the tool adds into the file once, and into each inline style" do
    adding = ->(css) { "/* é */#{css}@property --a { inherits: false }" }
    expect(transforming(adding) { linked_from(html(:page)).last.dup.force_encoding("UTF-8") }).to match(%r{\A@charset "UTF-8";\n/\* é \*/[^@]+@property --a [^@]+\z})
    expect(transforming(adding) { styles_in(PagesMailer.page("page").body.to_s) }.scan("@property").size).to eq(2)
  end

  it "prints nothing outside a style for a template that only names a shared file" do
    views(page: '<style scoped src="all.css"></style><b>a</b>', "all.css": "b { top: 0 }")
    page = dom(transforming(->(css) { "/* banner */#{css}" }, stylesheet: false) { html(:page) })
    expect([page.css("style").remove.text, page.at("body").text.strip]).to match([include("banner"), "a"])
  end

  { "removes the dividers" => ->(css) { css.gsub(/^\.scoped.*/, "") },
    "moves rules past them" => ->(css) { css.lines.partition { _1.start_with?(".scoped") }.join } }.each do |habit, tool|
    it "keeps each template's CSS apart if the tool #{habit}" do
      views(alone: "<%= render 'card' %>")
      expect(transforming(tool, stylesheet: false) { styles_in(html(:alone)) }).to include("fill").and(satisfy { !_1.include?("color") })
    end
  end

  it "names the template, the line and the tool's message, and serves the other pages" do
    views(broken: "<p></p>\n<style scoped>\np { top: 0 }\np {\n  left: 0;\n  color: wrong;\n  right: 0 }\n</style>")
    transforming(->(css) { css.include?("wrong") ? raise("no such colour") : css }) do
      expect { html(:broken) }.to raise_error(%r{pages/broken.html.erb: line 6, column 3: .*no such colour})
      expect(linked_from(html(:page)).last).to include("fill")
    end
  end

  it "says when the tool returns no CSS, leaves @apply, or hangs" do
    stub_const("Deadline", ScopedCss.const_get(:Transform)::Deadline)
    stub_const("Deadline::SECONDS", 0.2)
    { ->(_) {} => /returned NilClass/, ->(css) { "#{css} a { @apply p-1 }" } => /still has `@apply`/, ->(_) { sleep } => /did not finish/ }.each do |tool, message|
      TestApp.forget_templates
      expect { transforming(tool) { html(:page) } }.to raise_error(message)
    end
  end

  it "refuses @apply in the helper, whose CSS it never sees" do
    views(page: with_helper(".a { @apply p-1 }", ""))
    expect { transforming(to_green) { html(:page) } }.to raise_error(/@apply cannot be used in the scoped_css helper/)
  end

  it "refuses a value that is no transform", :no_rbs do
    expect { transforming(:postcss) { nil } }.to raise_error(ScopedCss::ConfigurationError, /Use :tailwind/)
  end

  SmallApp::PIPELINES.to_a.product([true, false]) do |(name, library), stylesheet|
    context "when precompiled with #{name} and the stylesheet #{stylesheet ? "on" : "off"}" do
      define_method(:options) do |transform, more = ""|
        { gems: [library], config: "config.scoped_css.stylesheet = #{stylesheet}; config.scoped_css.transform = ->(css) { #{transform} }; #{more}" }
      end

      before { write_file("app/assets/config/manifest.js", "") }

      it "is never run again, also for inline CSS under another asset host" do
        write_file("app/assets/images/dots.svg", "<svg/>")
        views("_card.css": "i { fill: brand; background: url(dots.svg) }")
        app_output('rake("assets:precompile")', **options('css.gsub("brand", "green")'))
        served = options("abort", 'config.assets.compile = false; config.action_controller.asset_host = "https://cdn.test"')
        page, stray = app_output(<<~RUBY, **served).split("\0")
          Rails.application.load_server
          print get("/page"), "\\0", (PagesController.render(inline: "<style scoped>a { top: 0 }</style><a></a>") rescue $!.message)
        RUBY
        expect(styles_in(page)).to include("color: green", "fill: green", "https://cdn.test/assets/dots-")
        expect(stray).to include("a precompiled app never runs it")
      end

      it "fails precompiling with the place of a failure" do
        _, errors, succeeded = run_app('rake("assets:precompile")', **options('css.include?("fill") ? raise("no fill") : css'))
        expect([succeeded, errors]).to match([false, %r{pages/_card.css: line 1, column 5: .*no fill}])
      end
    end
  end

  it "stops a server that has not been precompiled if the tool is missing" do
    _, errors, succeeded = run_app("Rails.application.load_server", config: 'config.scoped_css.transform = ->(_) { IO.popen(["no-such-postcss"]) }')
    expect([succeeded, errors]).to match([false, /transform failed: .*no-such-postcss/])
  end
end
