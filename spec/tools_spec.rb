# frozen_string_literal: true

RSpec.describe "the manual's recipes" do
  include SmallApp

  def blocks(section)
    File.read("#{Pages::PROJECT}/docs/tools.md", encoding: "UTF-8")[/^## #{section}$.*?^## /m].scan(/^```\w+\n(.*?)^```/m).flatten
  end

  # The packages are installed, so npx has nothing to fetch.
  def from_node_modules(command) = command.sub("npx ", "exec node_modules/.bin/")

  def wait_for(file, text) = 600.times.any? { (file.file? && file.read.include?(text)) || (sleep(0.1) && false) }

  before { File.symlink("#{Pages::PROJECT}/node_modules", TestApp::ROOT.join("node_modules")) }
  after { FileUtils.rm_f(%w[node_modules stylelint.config.mjs].map { TestApp::ROOT.join(_1) }) }

  it "has Sass watch a partial's file, and passes the check" do
    write_file("app/assets/stylesheets/_colors.scss", "$ink: green;")
    views(page: "<%= render 'card' %>", _card: '<p class="card card--big"></p>', "_card.scss": "@use 'colors';\n.card { &--big :deep(a) { color: colors.$ink } }")
    output = TestApp::ROOT.join("app/views/pages/_card.css")
    watcher = spawn("sh", "-c", from_node_modules(blocks("Sass").first).sub("sass ", "sass --watch "), chdir: TestApp::ROOT, out: log = write_file("tmp/sass.log", "").to_s)
    expect(wait_for(Pathname(log), "watching")).to be(true)
    write_file("app/assets/stylesheets/_colors.scss", "$ink: purple;")
    expect(wait_for(output, "purple")).to be(true)
    with_settings(scoping: :attribute) do
      expect(html(:page)).to match(/\.card--big:where.* a \{\s+color: purple/)
      expect(ScopedCss.const_get(:Check)::Command.findings(TestApp.assembly.compiler)).to eq([])
    end
  ensure
    Process.kill("TERM", watcher) && Process.wait(watcher) if watcher
  end

  it "has stylelint find a mistyped property, and nothing else" do
    config, command = blocks("stylelint")
    write_file("stylelint.config.mjs", config)
    css = <<~CSS
      .a { composes: b; composes: btn from global; animation: spin 1s; margin: --spacing(2); color: theme(--color-brand); }
      .b { @apply p-4 hover:underline w-1/2; @variant dark { top: 0; } }
      .c :deep(p), :global(.d) .c { top: 0; }
      :global .e { top: 0; }
      @keyframes :global(spin) { to { top: 0; } }
    CSS
    written = views(page: %(<%# a note %>\n<style scoped>\n#{css}i { colr: red; }</style><p style="width: <%= 1 %>px" class="<%= "a" if 1 < 2 %>"></p>),
                    plain: %(<p style="<%= "top: 0" %>"></p><style>a { <%= 1 %> }</style>), _user: '<style scoped src="_card.css"></style>', "_card.css": css)
    _, report, = Open3.capture3("sh", "-c", "#{from_node_modules(command).strip} --fix --formatter json", chdir: TestApp::ROOT)
    found = JSON.parse(report).flat_map { |file| file["warnings"].map { [File.basename(file["source"]), _1["line"], _1["text"]] } }
    expect(found).to match([["page.html.erb", 8, include("colr")]])
    expect(TestApp::ROOT.join("app/views/pages/page.html.erb").read).to eq(written[:page])
  end
end
