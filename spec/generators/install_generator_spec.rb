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
