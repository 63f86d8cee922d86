# frozen_string_literal: true

require_relative "../../lib/generators/scoped_css/install_generator"

RSpec.describe "bin/rails generate scoped_css:install" do
  around { |example| Dir.mktmpdir { |root| (@root = Pathname(root)) && example.run } }

  def generate(**config)
    shell = Thor::Shell::Basic.new
    said = StringIO.new
    shell.define_singleton_method(:stdout) { said }
    ScopedCss.const_get(:Generators)::InstallGenerator.start([], destination_root: @root, shell:, **config)
    said.string
  end

  # In each, `@` is where the tags belong.
  {
    "after the stylesheets" => [:erb, %(<head>\n  <%= stylesheet_link_tag :app %>\n  <link rel="stylesheet" href="/a.css">@\n  <%= javascript_importmap_tags %>\n</head>)],
    "outside a condition" => [:erb, "<head>\n  <% if a %>\n    <%= stylesheet_link_tag :a %>\n  <% end %>@\n  <title>é</title>\n</head>"],
    "past a comment, with CRLF" => [:erb, "<head>\r\n  <%# scoped_css_tags %>\r\n  <title>a</title>@\r\n</head>"],
    "in Haml" => [:haml, "%html\n  %head\n    = stylesheet_link_tag :a@\n    %title a\n  %body\n"],
    "in Slim" => [:slim, "html\n  head\n    title a@\n  body\n"]
  }.each do |place, (language, text)|
    it "puts the tags #{place}, once, and can take them out" do
      layout = @root.join("app/views/layouts/application.html.#{language}").tap { _1.dirname.mkpath }
      layout.binwrite(text.delete("@"))
      2.times { generate }
      line = language == :erb ? "  <%= scoped_css_tags %>" : "    = scoped_css_tags"
      expect(layout.binread).to eq(text.sub("@", text[/\r?\n/] + line).b)
      generate(behavior: :revoke)
      expect(layout.binread).to eq(text.delete("@").b)
    end
  end

  it "edits every layout for web pages and no other, and can undo that" do
    head = "<head>\n</head>"
    pages = %w[application.html.erb admin.html+phone.erb shop/gate.de.html.erb plain.erb _frame.html.erb].to_h { [_1, head] }
    others = %w[mailer.html.erb user_mailer.html.erb devise/mailer.html.erb letter.html.erb pdf.html.erb bill.pdf.erb feed.xml.erb].to_h { [_1, head] }
    others.update("nested.html.erb" => "<%= yield %>", "split.html.erb" => "<head>\n<%= render 'shared/tags' %>\n</head>")
    { **pages, **others, "../shared/_tags.html.erb" => "<%= scoped_css_tags %>", "../../mailers/note_mailer.rb" => 'layout "letter"' }.each do |name, text|
      @root.join("app/views/layouts", name).tap { _1.dirname.mkpath }.write(text)
    end
    edited = -> { pages.merge(others).reject { |name, text| @root.join("app/views/layouts", name).read == text }.keys }
    expect(generate).not_to include("todo")
    expect(edited.call).to eq(pages.keys)
    generate(behavior: :revoke)
    expect(edited.call).to eq([])
  end

  {
    "Tailwind 4's import" => [true, { "app/assets/tailwind/application.css" => '@import "tailwindcss" source(none);' }],
    "its parts in layers" => [true, { "app/frontend/main.css" => "@import 'tailwindcss/utilities.css' layer(utilities);" }],
    "its gem" => [true, { "Gemfile.lock" => "    tailwindcss-rails (4.2.3)\n      tailwindcss-ruby (~> 4.0)\n    tailwindcss-ruby (4.1.8)\n" }],
    "its package" => [true, { "package.json" => '{ "dependencies": { "tailwindcss": "^4.1.0" } }' }],
    "its parts in no layer" => [false, { "app/a.css" => '@import "tailwindcss/utilities.css";', "package.json" => '{ "tailwindcss": "4.1.0" }' }],
    "Tailwind 3's directives" => [false, { "app/a.css" => "@tailwind base;", "Gemfile.lock" => "    tailwindcss-ruby (4.1.8)\n" }],
    "Tailwind 3's gem" => [false, { "Gemfile.lock" => "    tailwindcss-rails (4.0.0)\n    tailwindcss-ruby (3.4.17)\n" }],
    "Tailwind 3's package" => [false, { "package.json" => '{ "tailwindcss": "~3.4.1" }' }],
    "an import in a comment" => [false, { "app/a.css" => '/* @import "tailwindcss"; */' }]
  }.each do |sign, (has_layer, files)|
    it "sets #{has_layer ? "the" : "no"} layer in an app with #{sign}" do
      files.each { |path, text| @root.join(path).tap { _1.dirname.mkpath }.write(text) }
      expect(generate).not_to include("Tailwind")
      with_settings(scoping: :prefix, stylesheet: false, layer: nil, transform: nil) do
        load @root.join("config/initializers/scoped_css.rb")
        expect(Rails.application.config.scoped_css).to have_attributes(layer: (if has_layer
                                                                                 "components"
                                                                               end), transform: (if has_layer
                                                                                                   :tailwind
                                                                                                 end))
      end
    end
  end

  it "names the layer's setting if Tailwind came after the initializer" do
    generate
    @root.join("package.json").write('{ "tailwindcss": "4.1.0" }')
    expect(generate).to include('add config.scoped_css.layer = "components"', "add config.scoped_css.transform = :tailwind")
  end

  it "points out that Action Text's CSS beats the layer, until it is in one" do
    @root.join("package.json").write('{ "tailwindcss": "4.1.0" }')
    file = @root.join("app/assets/stylesheets/actiontext.css").tap { _1.dirname.mkpath }
    file.write("trix-editor { top: 0 }")
    expect(generate).to include("actiontext.css is in no cascade layer")
    file.write("@layer base { trix-editor { top: 0 } }")
    expect(generate).not_to include("actiontext.css")
  end

  it "names the rules of Herb's linter that a .herb.yml has no setting for" do
    expect(generate).not_to include("Herb")
    @root.join(".herb.yml").write("linter:\n  rules:\n    html-no-style-elements:\n      enabled: false\n")
    expect(YAML.safe_load(generate[/^linter:\n  rules:\n(?:    # .*\n.*\n.*false\n)+/]).dig("linter", "rules"))
      .to eq(%w[herb-scoped-style-no-unused-selector erb-no-output-in-attribute-position].to_h { [_1, { "enabled" => false }] })
  end

  it "prints the manual's lines for a Dockerfile, if there is one" do
    expect(generate).not_to include("Dockerfile")
    @root.join("Dockerfile").write("FROM ruby")
    steps = File.read("#{Pages::PROJECT}/docs/installing.md", encoding: "UTF-8").scan(/^```dockerfile\n(.*?)^```/m).flatten
    expect(steps.size).to eq(2)
    expect(generate).to include(*steps.map { _1.indent(4) })
    expect(@root.join("Dockerfile").read).to eq("FROM ruby")
  end

  it "writes the settings, keeps an edit of them, and says what to do without a layout" do
    initializer = @root.join("config/initializers/scoped_css.rb")
    expect(generate).to include("Put <%= scoped_css_tags %> in your layout")
    with_settings(scoping: :prefix, stylesheet: false) do
      load initializer
      expect(Rails.application.config.scoped_css).to have_attributes(scoping: :attribute, stylesheet: true)
    end
    initializer.write("# mine")
    generate
    expect(initializer.read).to eq("# mine")
  end
end
