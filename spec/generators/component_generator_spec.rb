# frozen_string_literal: true

RSpec.describe "bin/rails generate view_component:component", needs: "view_component" do
  include SmallApp

  # Each command is as `bin/rails` runs it, with "g" or "d" first.
  def rails(*commands, config: "", after: "")
    app_output(<<~RUBY, gems: %w[view_component], config:, env: "development")
      $LOAD_PATH << "#{Pages::PROJECT}/lib"
      Rails.application.load_generators
      #{commands.map(&:split).inspect}.each do |command, *arguments|
        behavior = command == "g" ? :invoke : :revoke
        Rails::Generators.invoke("view_component:component", arguments, behavior:, destination_root: Rails.root)
      end
      #{after}
    RUBY
  end

  def files = Dir.glob("**/*.*", base: TestApp::ROOT.join("app/components")).sort

  def code(name) = TestApp::ROOT.join("app/components/#{name}.rb").read

  let(:erb) { "config.generators.template_engine :erb" }
  let(:kinds) { ["Card title", "Admin::Row --sidecar", "NoteComponent --inline", "shop/tag --call --sidecar", "Pill --call --skip-suffix"] }

  it "gives each kind of component a CSS file that styles it, and destroy takes that away" do
    rails(*kinds.map { "g #{_1}" }, config: erb)
    css = %w[admin/row_component/row_component.css card_component.css note_component.css pill.css shop/tag_component/tag_component.css]
    expect(files.grep(/css\z/)).to eq(css)
    expect(code("card_component")).to include("Base\n  include ScopedCss::Component\n\n  def initialize")
    expect(code("admin/row_component")).to end_with("Base\n  include ScopedCss::Component\nend\n")

    css.each { TestApp::ROOT.join("app/components", _1).write("div, h1 { top: 0 }", mode: "a") }
    views(page: ["CardComponent.new(title: 1)", "Admin::RowComponent.new", "NoteComponent.new", "Shop::TagComponent.new", "Pill.new"].map { "<%= render #{_1} %>" }.join)
    page = rails(after: 'puts get("/page")')
    expect(page.scan(/<(?:div|h1) (data-a\h+)/).flatten.uniq.select { page.include?("h1:where([#{_1}=") }.size).to eq(5)

    rails(*kinds.map { "d #{_1}" }, config: erb)
    expect(files).to eq([])
  end

  it "follows ViewComponent's settings, and leaves out an include that the parent has" do
    write_file("app/components/application_component.rb", "class ApplicationComponent < ViewComponent::Base\n  include ScopedCss::Component\nend")
    rails("g Card", "g Bare --parent ViewComponent::Base", config: "#{erb}; config.view_component.generate.sidecar = true")
    expect(files).to include("card_component/card_component.css", "card_component/card_component.html.erb")
    expect(%w[card_component bare_component].map { code(_1).include?("ScopedCss") }).to eq([false, true])
  end

  it "adds nothing if told not to, or under prefix scoping, and keeps the app's choice of language" do
    rails("g Card --skip-scoped-css", "g Note --pretend", config: erb)
    rails("g Row", config: "config.scoped_css.scoping = :prefix; config.generators.template_engine :haml")
    rails("g Tag", config: "config.generators.template_engine :slim")
    expect(files).to eq(%w[card_component.html.erb card_component.rb row_component.html.haml row_component.rb
                           tag_component.css tag_component.html.slim tag_component.rb])
    expect(code("card_component") + code("row_component")).not_to include("ScopedCss")
  end
end
