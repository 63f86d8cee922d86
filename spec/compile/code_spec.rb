# frozen_string_literal: true

RSpec.describe "reading a file's code" do
  def usage(language, text) = TestApp.assembly.compiler.then { ScopedCss.const_get(:Compile)::Code.usage(_1, "/a/_b.#{language}", text) }

  { "erb" => "<%%= %s %%>", "haml" => "%%p= %s", "slim" => "p = %s", "rb" => "def call = %s" }.each do |language, form|
    context "in #{language}" do
      ["render(partial: name)", "render(name)", 'render("rows/#{kind}")', "render(Post.all)", "render(template: @page)"].each do |call| # rubocop:disable Lint/InterpolationCheck
        it("takes #{call} for computed") { expect(usage(language, format(form, call)).computed).to be(true) }
      end

      it "finds partials and components by name" do
        found = usage(language, format(form, 'render(partial: "a/b", locals: { c: d }) + render(Ui::Card.new)'))
        expect(found).to have_attributes(partials: ["a/b"], components: include("Ui::Card"), computed: false)
        expect(found.components).not_to include("Ui")
      end
    end
  end

  { "erb" => "We render things <%# render a %>", "haml" => "%p We render things\n-# render a", "slim" => "p We render things\n/ render a",
    "rb" => "# render a\nA = 'We render things'" }.each do |language, text|
    it("takes no prose or comment in #{language} for a call") { expect(usage(language, text).computed).to be(false) }
  end

  { "haml" => "%p\n    a\n  = render 'a'", "slim" => "p\n    a\n  = render 'a'", "rb" => "render('a'" }.each do |language, text|
    it("lets broken #{language} render anything") { expect(usage(language, text).computed).to be(true) }
  end

  it "finds a component's superclass, slots and kit calls" do
    found = usage("rb", "class Card < ::Ui::Base\n  renders_one :a, Head\n  renders_many :b, 'Ui::Row'\n  def call = Dot() # Note\nend")
    expect(found).to have_attributes(superclasses: ["::Ui::Base"], components: match_array(%w[Card ::Ui::Base Head Ui::Row Dot]))
  end

  it "follows the helpers that a template calls, and not those that it only mentions" do
    write_file("app/helpers/rows_helper.rb", "module RowsHelper\n  def rows = row(:a)\n  def row(name) = render(partial: name)\nend")
    views(_calls: "<%= rows %>", _mentions: "<p>rows</p>", "_in_haml.html.haml": "= rows")
    graph = (tree = ScopedCss.const_get(:Sources)::Tree.new(TestApp.assembly.compiler)).graph
    expect(tree.units.select { graph.computes?(_1) }.map(&:name).grep(%r{\Apages/})).to eq(%w[pages/_calls pages/_in_haml])
  ensure
    TestApp::ROOT.join("app/helpers/rows_helper.rb").delete
  end

  describe "for the body" do
    def scope(name, text)
      write_file("app/views/pages/#{name}", text)
      css = write_file("app/views/pages/_a.css", "body { top: 0 }").to_s
      with_settings(scoping: :attribute) { TestApp.assembly.compiler.css_file(css).css.sheet.css }
    end

    [["_a.html.erb", "<BODY class='a'>"], ["_a.html.erb", "<%= tag.body do %><% end %>"], ["_a.html.haml", "%html\n  %body{ id: a }"],
     ["_a.html.slim", "body.a\n  p"], ["_a.rb", "def view_template(&) = body(&)"], ["_a.rb", "def view_template = html { body { yield } }"],
     ["_a.rb", "haml_template <<~HAML\n  %body\nHAML"]].each do |name, text|
      it("finds it in #{text.inspect}") { expect(scope(name, text)).to include("body:where(") }
    end

    [["_a.html.erb", "<p>\n  body and soul</p>"], ["_a.html.erb", "<%# <body> %><!-- <body> --><%= body %>"], ["_a.html.haml", "%p\n  body and soul"],
     ["_a.html.slim", "p\n  | A sound\n    body"], ["_a.rb", "def call\n  body\n  post.body(:short)\nend"], ["_a.js", "a = '<body>'"]].each do |name, text|
      it("finds none in #{text.inspect}") { expect { scope(name, text) }.to raise_error(ScopedCss::CssError, /outside the template/) }
    end
  end
end
