# frozen_string_literal: true

RSpec.describe "a shared CSS file" do
  include Marks
  include SmallApp

  around { |example| with_settings(scoping: :attribute, stylesheet: true) { example.run } }

  let(:use) { '<style scoped src="cards.css"></style>' }

  def findings = ScopedCss.const_get(:Check)::Command.findings(TestApp.assembly.compiler).map(&:to_s)

  def refusal(source)
    render_erb(source)
  rescue ActionView::Template::Error => e
    e.cause
  end

  before do
    layout("<%= scoped_css_tags %>")
    views("cards.css": ".card{order:1}\n.head{order:2}", _one: "#{use}<p class='card'></p>",
          _two: "#{use}<style scoped>b{order:3}</style><b class='head'></b>", page: '<%= render "two" %><%= render "one" %>')
  end

  it "gives each user its mark, and is in the stylesheet once, before their own CSS" do
    page = html(:page)
    expect(readable(page)).to include("<b @cards.css @_two class='head'></b><p @cards.css class='card'></p>")
    expect([page, linked_from(page).last].map { _1.scan(/order:\d/) }).to eq([[], %w[order:1 order:2 order:3]])
  end

  it "follows an edit in development, also outside the views" do
    write_file("shared/cards.css", "p{order:1}")
    views(page: '<style scoped src="../../../shared/cards.css"></style><p></p>')
    expect(app_output(<<~RUBY, env: "development").scan(/p:where.*?order:\d/).map { _1[-1] }).to eq(%w[1 1 7 7])
      print get("/page"), stylesheet
      File.write("shared/cards.css", "p{order:7}")
      print get("/page"), stylesheet
    RUBY
  end

  it "can be named from the root of the views or the components, and is then the same file" do
    write_file("app/components/kit/tags.css", "i{order:4}")
    views(_one: '<style scoped src="pages/cards.css"></style><p class="card"></p>',
          "_three.html.haml": "-# scoped_css:src kit/tags.css\n%i", page: '<%= render "one" %><%= render "three" %>')
    page = html(:page)
    expect(readable(page)).to include("<p @cards.css").and match(/<i \S+>/)
    expect(linked_from(page).last.scan(/order:[14]/)).to contain_exactly("order:1", "order:4")
  end

  it "takes a file from the template's folder before one from the root" do
    write_file("app/views/cards.css", "p{order:9}")
    expect(linked_from(html(:page)).last).to include("order:1").and(satisfy { !_1.include?("order:9") })
  end

  it "changes the ETag of a page that uses it" do
    action(:fresh) { render "pages/page" if stale?(etag: "a", template: "pages/page") }
    expect { views("cards.css": "p{top:0}") }.to(change { get(:fresh).headers["ETag"] })
  end

  it "is held against all of its users together" do
    expect(findings).to eq([])
    views("cards.css": ".card{top:0}\n.haed{top:0}")
    expect(findings).to include(match(/cards.css:2.*"head"/)).and(satisfy { |all| all.grep(/cards.css:1/).empty? })
  end

  { 'src="none.css"' => "leads to no file: there is no app/views/pages/none.css",
    'src="../../../../cards.css"' => "leads outside the folders of the app",
    'src="/cards.css"' => "not a relative path", 'src="https://example.com/a.css"' => "not a relative path",
    'src="page.html.erb"' => "not a relative path to a .css file", "src" => "not a relative path",
    'src="<%= name %>"' => "cannot hold ERB", 'src="cards.css" media="print"' => 'media="print" cannot stand beside src' }.each do |attributes, reason|
    it "refuses #{attributes}, on rendering and in the check" do
      expect(refusal("\n<style scoped #{attributes}></style>")).to be_a(ScopedCss::TemplateError).and have_attributes(line: 2, message: include(reason))
      expect(findings).to match([include("inline.html.erb:2", reason)])
    end
  end

  it "refuses a link that leads out of the app" do
    Dir.mktmpdir do |folder|
      File.write("#{folder}/secret.css", "p{top:0}")
      File.symlink("#{folder}/secret.css", TestApp::ROOT.join("app/views/pages/link.css"))
      expect(refusal('<style scoped src="link.css"></style>').message).to include("leads outside")
    end
  end

  it "is refused under prefix scoping, in ERB and in Haml" do
    expect(refusal('<style scoped="prefix" src="cards.css"></style>').message).to include("needs attribute scoping")
    views("_row.html.haml": "%p\n-# scoped_css:src cards.css\n")
    errors = with_settings(scoping: :prefix) { [refusal(use), refusal('<%= render "row" %>')] }
    expect(errors).to match([1, 2].map { have_attributes(line: _1, message: include("needs attribute scoping")) })
  end

  it "is refused in a template that has no file" do
    expect { PagesController.render(inline: use) }.to raise_error(/has no file/)
  end

  it "fails precompiling if it is missing" do
    views(_one: '<style scoped src="none.css"></style>')
    pipeline = TestApp::PEERS["propshaft"] ? "propshaft" : "sprockets/railtie"
    write_file("app/assets/config/manifest.js", "")
    _, errors, succeeded = run_app('rake "assets:precompile"', gems: [pipeline])
    expect([succeeded, errors]).to match([false, include("_one.html.erb:1", "leads to no file")])
  end
end
