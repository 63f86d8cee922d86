# frozen_string_literal: true

require_relative "../../../lib/scoped_css/development/check/command"

RSpec.describe "scoped_css:check" do
  include PageCases

  around { |example| with_settings(scoping: :attribute) { example.run } }
  after do
    remove_page
    FileUtils.rm_rf(%w[config/locales/terms.yml app/presenters app/views/layouts/other.html.erb app/views/shared public].map { TestApp::ROOT.join(_1) })
  end

  def findings = ScopedCss.const_get(:Check)::Command.findings(TestApp.assembly.compiler).map(&:to_s)

  def run_task(env = {})
    in_another_process(<<~RUBY, { "GITHUB_ACTIONS" => nil, "STRICT" => nil, **env })
      require "rake"
      Rails.application.load_tasks
      Rake::Task["environment"].clear
      begin Rake::Task["scoped_css:check"].invoke; rescue SystemExit; print "exit \#{$!.status}" end
    RUBY
  end

  %w[mistakes.yml more_mistakes.yml advice.yml more_advice.yml findings.yml].map { PageCases.read(_1) }.reduce(:merge).each do |title, row|
    it "#{row["line"] ? "reports" : "allows"} #{title}", **PageCases.needs(row) do
      build_page(row)
      place = %r{\Aapp/[\w/]+/#{Regexp.escape(row.fetch("in", "page.html.erb"))}:#{row["line"]}:\d+: }
      expected = row["line"] ? [match(place).and(include(row["names"])).and(satisfy { !_1.include?(row.fetch("never", "\0")) })] : []
      expect(with_settings(scoping: row.fetch("scoping", "attribute").to_sym) { findings }).to match(expected)
    end
  end

  it "gives the same place however a file is saved" do
    css = "b { top: 0 }\n/* é */ .é { color: $a }"
    saved = [css, "\uFEFF#{css}", css.gsub("\n", "\r\n"), css.tr("\n", "\r")]
    views(page: '<b class="é">')
    in_files = [*saved, "\uFEFF#{css}".encode("UTF-16LE")].flat_map { views("page.css": _1) && findings }
    views("page.css": "")
    in_templates = saved.flat_map { views(page: %(#{_1.sub("b ", "<style scoped>b ")}</style><b class="é">)) && findings }
    expect((in_files + in_templates).map { _1[/:\d+:\d+/] }).to eq([":2:21"] * 9)
  end

  it "reports a template in UTF-16, which Rails cannot render" do
    views(page: "\uFEFF<style scoped>b{}</style>".encode("UTF-16LE"))
    expect(findings).to match([%r{\Aapp/views/pages/page.html.erb:1:1: the byte .* Save it as UTF-8}])
  end

  it "prints the findings and a count, goes on past bad files, and fails" do
    views(a: "<style scoped>b{}</style>\xFF".b, b: "<style scoped>b{}", c: "<style scoped>.gone{}</style>", d: "\xFF".b)
    expect(run_task.lines).to match([%r{\Aapp/views/pages/a.html.erb:1:26: the byte}, /b.html.erb:1:1: /, /c.html.erb:1:15: /,
                                     "scoped_css: 3 findings.\n", "exit 1"])
  end

  it "fails on a warning only with STRICT=1" do
    views(a: %(<style scoped="attribute">h2 {}</style><b></b>))
    expect(run_task("GITHUB_ACTIONS" => "true").lines)
      .to match([/a.html.erb:1:27: .*<h2>/, /\A::warning /, "scoped_css: 1 finding.\n", /STRICT=1 would fail on 1/])
    expect(run_task("STRICT" => "1")).to end_with("scoped_css: 1 finding.\nexit 1")
  end

  it "only warns of a class that something in the app has as a word" do
    views(page: '<style scoped>.card, .gone, .price {}</style><p><%= render "card" %></p>', _card: '<b class="card price"></b>')
    found = ScopedCss.const_get(:Check)::Command.findings(TestApp.assembly.compiler)
    expect(found.to_h { [_1.message[/\.(\w+)/, 1], _1.warning] }).to eq("card" => true, "gone" => false, "price" => false)
  end

  it "only warns of a partial's class that raw HTML could also have" do
    views(page: '<style scoped>p .price {}</style><p><%= raw @text %><%= render "card" %></p>', _card: '<b class="price"></b>')
    expect(ScopedCss.const_get(:Check)::Command.findings(TestApp.assembly.compiler).map(&:warning)).to eq([true])
  end

  it "never says to move a rule into a gem" do
    views(page: '<style scoped>.price {}</style><p><%= render "card" %></p>', _card: '<b class="price"></b>')
    allow(ScopedCss.const_get(:Check)::Command).to receive(:own?) { !_1.include?("_card") }
    expect(findings).to match([end_with("are not this template's. Write :child(.price) to reach them.")])
  end

  it "allows an address from the root that public has, and only warns of another" do
    write_file("public/a b.png", "")
    views(page: "<style scoped>b { background: url(/a%20b.png#c), url(/b.png) }</style><b></b>")
    expect(ScopedCss.const_get(:Check)::Command.findings(TestApp.assembly.compiler))
      .to match([have_attributes(message: start_with("/b.png"), warning: true)])
  end

  it("passes when all is well") { expect(run_task).to eq("scoped_css: 0 findings.\n") }

  it "annotates in GitHub Actions, with paths from the repository's root" do
    views("a,b": "<style scoped>%x {}</style>")
    expect(run_task("GITHUB_ACTIONS" => "true", "GITHUB_WORKSPACE" => TestApp::ROOT.dirname.to_s))
      .to include("\n::error file=#{TestApp::ROOT.basename}/app/views/pages/a%2Cb.html.erb,line=1,col=15,title=scoped_css::%25x is")
  end
end
