# frozen_string_literal: true

RSpec.describe "config.scoped_css.transform = :tailwind" do
  include SmallApp

  let(:theme) { "@import \"tailwindcss\" source(none);\n@import \"./colors.css\";\n@utility tight { letter-spacing: -1px }\n" }
  let(:config) { 'config.scoped_css.transform = :tailwind; config.scoped_css.layer = "components"' }

  def with_tailwind(**settings, &) = with_settings(scoping: :attribute, stylesheet: true, layer: "components", transform: :tailwind, **settings, &)

  def install_program(script)
    FileUtils.rm(TestApp::ROOT.join("node_modules"))
    write_file("node_modules/.bin/tailwindcss", "#!#{RbConfig.ruby} --disable=gems,rubyopt\n#{script}").chmod(0o755)
  end

  before do
    File.symlink("#{Pages::PROJECT}/node_modules", TestApp::ROOT.join("node_modules"))
    write_file("app/assets/tailwind/application.css", theme)
    write_file("app/assets/tailwind/colors.css", "@theme { --color-brand: #008000 }")
    layout("<%= scoped_css_tags %>")
    views(page: "<style scoped>b { @apply text-brand }</style><b id='a'>a</b>")
  end

  after { FileUtils.rm_rf(TestApp::ROOT.join("node_modules")) }

  describe "in the browser", :browser do
    css = <<~CSS
      .card { @apply flex gap-2 p-4 shadow-md ring-2 ring-brand/50 tight space-x-2 md:w-1/2 hover:underline; margin: --spacing(3); }
      .card h2 { @apply text-xl font-bold before:content-['x'] translate-x-2 bg-[#123456]!; color: theme(--color-brand); }
      .spinner { @apply animate-spin [animation-play-state:paused]; @variant md { @apply border-2 border-red-500; } }
      .card :deep(i) { @apply bg-linear-to-r from-brand to-blue-500; }
    CSS
    body = %(<div class="card"><h2>a</h2><p class="spinner">b</p><%= render "pages/inner" %></div>)

    def all_computed(page)
      visit(page)
      js(<<~JS)
        [...document.body.querySelectorAll("div, h2, p, i")].flatMap(it => [null, "::before"].map(pseudo => {
          const style = getComputedStyle(it, pseudo);
          return Object.fromEntries([...style].filter(name => !name.startsWith("--")).map(name => [name, style.getPropertyValue(name)]));
        }))
      JS
    end

    def built_by_tailwind(more)
      input = write_file("app/assets/tailwind/whole.css", theme + more)
      output, errors, status = Open3.capture3("node_modules/.bin/tailwindcss", "-i", input.to_s, chdir: TestApp::ROOT)
      status.success? ? output : raise(errors)
    end

    [true, false].each do |stylesheet|
      it "gives the styles of the same CSS in Tailwind's own input, #{stylesheet ? "from the stylesheet" : "inline"}" do
        sheets = { site: built_by_tailwind(""), own: built_by_tailwind("@layer components { #{css.sub(":deep(i)", "i")} }") }
        sheets.each { |name, text| action(name) { render plain: text, content_type: "text/css" } }
        views(page: "<style scoped>#{css}</style>#{body}", plain: body, _inner: "<i>c</i>")
        layout(%(<link rel="stylesheet" href="/<%= params[:page] == "plain" ? "own" : "site" %>"><%= scoped_css_tags %>))
        ours, theirs = with_tailwind(stylesheet:) { [all_computed(:page), all_computed(:plain)] }
        expect(ours.first).to include("padding-top" => "16px", "letter-spacing" => "-1px")
        expect(ours.zip(theirs).flat_map { |one, other| one.to_a - other.to_a }).to eq([])
      end
    end

    it "is not reported by the check" do
      views(page: "<style scoped>@reference 'tailwindcss';\n#{css}</style>#{body}", _inner: "<i>c</i>")
      expect(with_tailwind { ScopedCss.const_get(:Check)::Command.findings(TestApp.assembly.compiler) }).to eq([])
    end
  end

  it "follows an edit of the theme in development" do
    output = app_output(<<~RUBY, config:, env: "development")
      def link = get(PagesController.render(inline: "<%= scoped_css_tags %>")[/href="(.*?)"/, 1].tap { puts _1 })[/#00\\h+/]
      puts link
      File.write("app/assets/tailwind/colors.css", "@theme { --color-brand: #0000ff }")
      puts link
    RUBY
    first_name, first_color, name, color = output.split
    expect([first_color, color, name == first_name]).to eq(["#008000", "#0000ff", false])
  end

  it "names the template and the line of an unknown utility" do
    views("_card.css": "i { top: 0 }\n\ni { @apply p-1\n  nope; }", _card: "<i></i>", other: "<%= render 'card' %>")
    expect { with_tailwind { html(:other) } }.to raise_error(/_card.css: line 4, column 3: Tailwind failed: Cannot apply unknown utility class `nope`/)
  end

  it "needs no Tailwind once precompiled" do
    app_output('rake("assets:precompile")', config:, gems: ["propshaft"])
    FileUtils.rm(TestApp::ROOT.join("node_modules"))
    expect(app_output('puts get("/page")', config:, gems: ["propshaft"])).to include("#008000").and(satisfy { !_1.include?("@apply") })
  end

  it "is not run for CSS that has none of its syntax" do
    install_program("abort 'was run'")
    views(page: "<style scoped>b { content: '@apply' }</style><b>a</b>")
    expect(with_tailwind { linked_from(html(:page)).last }).to include("content")
  end

  it "runs the program of tailwindcss-ruby, whatever its path" do
    program = write_file("tmp/a b; c/tailwindcss", "#!#{RbConfig.ruby} --disable=gems,rubyopt\nprint STDIN.read.lines.drop(1).join.sub('@apply text-brand', 'top: 7px')")
    stub_const("Tailwindcss::Ruby", double(executable: program.tap { _1.chmod(0o755) }))
    expect(with_tailwind { linked_from(html(:page)).last }).to include("top: 7px")
  end

  it "says when Tailwind is missing" do
    FileUtils.rm(TestApp::ROOT.join("node_modules"))
    expect { with_tailwind { html(:page) } }.to raise_error(/found no Tailwind to run/)
  end

  it "says when the theme is broken, and blames no template" do
    write_file("app/assets/tailwind/colors.css", "@theme {")
    expect { with_tailwind { html(:page) } }.to raise_error(/\ATailwind failed: .*colors.css/)
  end

  it "ends a Tailwind that hangs" do
    stub_const("Deadline", ScopedCss.const_get(:Transform)::Deadline)
    stub_const("Deadline::SECONDS", 1)
    install_program("sleep")
    expect { with_tailwind { html(:page) } }.to raise_error(/Tailwind did not finish in 1 seconds/)
  end
end
