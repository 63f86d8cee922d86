# frozen_string_literal: true

RSpec.describe "scoped_css:owners" do
  include PageCases
  include SmallApp

  around { |example| with_settings(scoping: :attribute) { example.run } }
  after { remove_page }

  def stylesheet(name, css) = write_file("app/assets/stylesheets/#{name}", css)

  # The lines that it prints, those that it prints as errors, and whether it succeeds.
  def owners(*names)
    command = ScopedCss.const_get(:Check)::OwnersCommand.new(TestApp.assembly.compiler)
    printed = { puts: [], warn: [] }
    printed.each { |name, lines| allow(command).to receive(name) { |*more| lines.concat(more) } }
    [*printed.values, command.run(names.map { "app/assets/stylesheets/#{_1}" })]
  end

  PageCases.read("global_rules.yml").each do |title, row|
    it "answers for #{title}", **PageCases.needs(row) do
      build_page(row)
      stylesheet("site.css", row["css"])
      line = owners.first.first
      expect(line).to start_with("app/assets/stylesheets/site.css:1: ").and include(*row["says"])
      expect(line).not_to include(*row.fetch("never", ["\0"]))
    end
  end

  it "reports on the stylesheet that it is given, and sees ties with the others" do
    views(page: '<b class="parcel roomy"></b>', _row: '<b class="roomy"></b>')
    stylesheet("a.css", "\uFEFF/* é */\r\n@keyframes a { from { top: 0 } }\r\n.parcel,\r\n.parcel-gone { top: 0 }\r\nb {}")
    stylesheet("b.css", ".roomy { top: 0 }")
    stylesheet("c.scss", "$a: 1;")
    expect(owners("a.css")).to match([[/a.css:3: .parcel, .parcel-gone is .* beats .roomy \(.*b.css:1\)/, /a.css:5: b /,
                                       "scoped_css: 2 rules: 1 to move to one owner, 0 to move to a shared file, 1 to leave, 0 that may be dead."],
                                      [], true])
  end

  { "none.css" => [nil, "there is no such file"], "a.scss" => ["b { top: 0 }", "Sass"],
    "a.css" => ["b {}\n.a { &--b { top: 0 } }", "line 2 is Sass"], "b.css" => ["b {}\n\xFF".b, "line 2, column 1: the byte"],
    "c.css" => ["b{" * 200, "nested"], "a.txt" => ["", "not a .css file"] }.each do |name, (css, reason)|
    it "refuses #{name}, and says: #{reason}" do
      stylesheet(name, css) if css
      expect(owners(name)).to match([[], [start_with("scoped_css: app/assets/stylesheets/#{name}: ").and(include(reason))], false])
    end
  end

  it "goes on past a bad file, and fails" do
    stylesheet("a.scss", "")
    stylesheet("b.css", "b { top: 0 }")
    expect(owners).to match([[/b.css:1: /, /1 rule: /], [/a.scss: /], false])
  end

  it "says so if the app has no stylesheet" do
    expect(owners).to match([[], [/no stylesheet/], false])
  end

  it "does not write out the choices of a selector that has too many" do
    views(page: '<b class="parcel"></b>')
    stylesheet("a.css", "#{":is(.parcel, .parcel)" * 60}:where(*) { top: 0 }")
    expect(owners.first.last).to include("1 rule: ")
  end

  it "runs as a task, and leaves the rules that a gem uses" do
    views(page: '<b class="parcel chart-axis"></b>')
    css = ".parcel {}\n.chart-axis {}\n.chart-legend {}\n.chart-bar--wide {}\n.chart .k9 {}"
    stylesheet("a.css", css)
    Dir.mktmpdir do |gem|
      FileUtils.mkdir_p(%W[#{gem}/lib #{gem}/app/views/charts #{gem}/app/assets/javascripts])
      File.write("#{gem}/lib/charts.rb", "module Charts; class Engine < Rails::Engine; end; end")
      File.write("#{gem}/app/views/charts/_axis.html.erb", '<b class="chart-axis"></b>')
      File.write("#{gem}/app/assets/javascripts/charts.js", 'draw("chart-legend", "chart-bar--" + size); e.className = "chart"')
      lines = app_output('Rails.application.load_tasks; Rake::Task["environment"].clear; Rake.application.invoke_task("scoped_css:owners[app/assets/stylesheets/a.css]")',
                         gems: ["rake"], config: %(require "#{gem}/lib/charts"))
      expect(lines.lines).to match([/Move it/, *[/a gem, charts.*Leave it/] * 4, /5 rules/])
    end
  end
end
