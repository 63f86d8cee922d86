# frozen_string_literal: true

RSpec.describe "a scoped style outside an ordinary ERB template" do
  include SmallApp
  include PageCases

  around { |example| with_settings(scoping: :attribute) { example.run } }

  after do
    remove_page
    FileUtils.rm_rf(TestApp::ROOT.join("app/cells"))
  end

  let(:compiler) { TestApp.assembly.compiler }
  let(:card) { "<p>\n  <style scoped>b { top: 1px }</style><b></b></p>" }
  let(:scoped) { match(/b:where\(.*top: 1px/).and(include("<b data-a")).and(satisfy { !_1.include?("<style scoped") }) }

  def findings = ScopedCss.const_get(:Check)::Command.findings(compiler).map(&:to_s)

  def expect_reported(message)
    expect(findings).to match([message])
    expect { TestApp.assembly.precompiling.build }.to raise_error(ScopedCss::Error, message)
  end

  def stored(identifier, extension, format)
    handler = ActionView::Template.handler_for_extension(extension)
    ActionView::Template.new(card.dup, identifier, handler, locals: [], format:).render(PagesController.new.view_context, {}).to_s
  end

  ["Banner of shop.example.org", "Page v1.2", "/sites/shop.json/home.v2.erb"].product([:html, nil]) do |identifier, format|
    it "is scoped in a stored template named #{identifier}, of format #{format.inspect}" do
      expect(stored(identifier, :erb, format)).to scoped
    end
  end

  it "is refused in a stored template with no handler that runs code" do
    expect { stored("Banner", :raw, :html) }.to raise_error(/Give this template the ERB handler/)
    expect(stored("Notes", :raw, :text)).to eq(card)
  end

  %w[html html.raw].each do |extension|
    it "is refused in a .#{extension} partial, whose CSS file works" do
      views("_card.#{extension}": card, page: '<%= render "card" %>')
      expect { html(:page) }.to raise_error(/line 2, column 3: .*Move its CSS to _card\.css/)
      expect_reported(/_card\.#{extension}:2:3: .*_card\.css/)
      views("_card.#{extension}": "<!-- <style scoped> --><b></b>", "_card.css": "b { top: 1px }")
      expect([findings, html(:page).sub(/<!--.*?-->/, "")]).to match([[], scoped])
    end
  end

  it "stays global in a .html partial under prefix scoping" do
    views("_card.html": card)
    expect(with_settings(scoping: :prefix) { render_erb('<%= render "card" %>') }).to eq(card)
  end

  describe "in Phlex", needs: "phlex-rails" do
    def chip(body)
      ruby = "class Chip < Phlex::HTML\n  include ScopedCss::Component\n  def view_template\n#{body.indent(4)}\n  end\nend"
      build_page("page" => "<%= render Chip.new %>", "files" => { "components/chip.rb" => ruby })
    end

    it "is refused" do
      chip('style(media: "print", scoped: true) { "b { top: 1px }" }')
      expect { html(:page) }.to raise_error(/chip\.rb: .*Move its CSS to chip\.css/)
      expect_reported(/chip\.rb:4:5: .*chip\.css/)
    end

    it "is left to the helper, as are styles that are not scoped" do
      chip(%(css, = scoped_css do\n  style(scoped: true) { ".a { top: 0 }" }\nend\nraw safe(css)\nstyle(scoped: false) { "i{}" }))
      expect([html(:page), findings]).to match([%r{\A<style scoped>\.a\h{7}-a .*<style>i\{\}</style>}, []])
    end
  end

  it "is reported in a Cell's template, unless the helper has it" do
    stub_const("Cell::ViewModel", Class.new)
    write_file("app/cells/card/show.erb", card)
    write_file("app/cells/card/helped.erb", with_helper(".a{}", "", tag: "<style scoped>"))
    expect_reported(%r{app/cells/card/show\.erb:2:3: .*does not work in a Cell})
  end

  it "is refused as a Cell renders" do
    write_file("app/cells/card/show.erb", card)
    views(page: "<%= CardCell.call.call %>")
    _output, errors, = run_app(<<~RUBY, gems: %w[cells])
      class CardCell < Cell::ViewModel
        def template_options_for(_) = { template_class: Tilt::ERBTemplate, suffix: "erb" }
      end
      get("/page")
    RUBY
    expect(errors).to match(/show\.erb: line 2, column 3: .*Move its CSS to page\.css/)
  end

  describe "when a library replaces the ERB handler's `call` after Action View has loaded" do
    before { views(page: card) }

    it "is scoped" do
      expect(app_output(<<~RUBY)).to scoped
        ActionView::Base.name
        ActionView::Template::Handlers::ERB.prepend(Module.new { def call(_, source) = self.class.erb_implementation.new(source).src })
        ActionView::Template::Handlers::ERB.prepend(Module.new { def call(...) = super })
        print get("/page")
      RUBY
    end

    it "is scoped under better_html" do
      expect(app_output('print get("/page")', gems: %w[better_html], config: "ActionView::Base.name")).to scoped
    end
  end

  describe "with a `src`, when a library adds it to the source" do
    before { views(page: "<%= scoped_css_tags %><p><b></b></p>", "shared.css": "b { top: 1px }") }

    let(:tag) { '<style scoped src="shared.css"></style>' }

    it "styles the template" do
      expect(app_output(%(ActionView::Template.prepend(Module.new { def encode! = super + #{tag.dump} }); print get("/page")))).to scoped
    end

    it "styles it under Deface" do
      override = %(Deface::Override.new(virtual_path: "pages/page", name: "css", insert_top: "p", text: #{tag.dump}))
      expect(app_output(%(#{override}; print get("/page")), gems: %w[deface])).to scoped
    end
  end

  it "is in the stylesheet from a component's template, also where the handler is given the class", needs: "view_component" do
    write_file("app/components/card_component.rb", "class CardComponent < ViewComponent::Base; end")
    file = write_file("app/components/card_component.html.erb", "#{card}\n")
    views(page: "<%= scoped_css_tags %><%= render CardComponent.new %>")
    page, path, css = app_output(<<~RUBY, gems: %w[view_component]).split("\0")
      print get("/page"), "\\0", ScopedCss.const_get(:Hosts)::ComponentTemplate.path(CardComponent, #{card.dump}), "\\0", stylesheet
    RUBY
    expect([page.include?("<style"), path, css]).to match([false, file.realpath.to_s, include(page[/<b (data-\w+)/, 1])])
  end

  describe "that reaches the page" do
    def warnings(page) = in_development { render_erb(page) }.grep(/was not scoped/)

    it "is logged in development with its file, also on a page with no other scoped CSS" do
      expect(warnings('<%= tag.style "i { left: 3px }", scoped: true %>')).to match([%r{"i \{ left: 3px \}".*likely from app/views/pages/inline\.html\.erb}])
    end

    it "is logged when no file has it" do
      expect(warnings('<style scoped>b{top:0}</style><%= raw "<STYLE SCOPED>u{top:#{2 + 2}px}</STYLE>" %>')).to match([/stored HTML/]) # rubocop:disable Lint/InterpolationCheck
    end

    it "is not logged if it is the helper's, or is only text" do
      helpers = [".a{top:0}", "b{top:0}"].map { with_helper(_1, "", tag: "<style scoped>") }.join
      expect(warnings(%(#{helpers}<textarea><%= raw "<style scoped>a{}</style>" %></textarea>))).to eq([])
    end
  end

  it "is refused for a @scope with no root" do
    views(page: "<div><style scoped>@scope { b { top: 0 } }</style><b></b></div>")
    expect { html(:page) }.to raise_error(/column 20: @scope with no root/)
    expect_reported(/page\.html\.erb:1:20: @scope with no root/)
  end
end
