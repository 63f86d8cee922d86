# frozen_string_literal: true

RSpec.describe "the files that the stylesheet and the check read" do
  include SmallApp

  # The page, the stylesheet, and the findings. The last two come before anything has been rendered.
  def seen(**options)
    app_output(<<~RUBY, **options).split("\0")
      findings = StringIO.new.tap { $stdout = _1 }
      begin rake("scoped_css:check"); rescue SystemExit; end
      $stdout = STDOUT
      print get("/page"), "\\0", stylesheet, "\\0", findings.string
    RUBY
  end

  def expect_linked(file, **options)
    page, css, findings = seen(**options)
    expect(page).not_to include("<style")
    expect(css).to include(%(b:where([#{page[/<b (data-\w+)/, 1]}=""]){top: 1px}))
    expect(findings.lines).to match([/\A#{file}:1:\d+: .*\.gone/, "scoped_css: 1 finding.\n"])
  end

  def link(name, target) = File.symlink(target, TestApp::ROOT.join(name).tap { _1.dirname.mkpath })

  let(:css) { "b { top: 1px } .gone { top: 0 }" }

  before { views(page: '<%= scoped_css_tags %><%= render "kit/card" %>') }

  it "include a Slim template's CSS file, although Slim registers its handler late" do
    write_file("app/views/kit/_card.html.slim", "b a")
    write_file("app/views/kit/_card.css", css)
    expect_linked("app/views/kit/_card.css", gems: ["slim"])
  end

  it "include a .herb template" do
    write_file("app/views/kit/_card.html.herb", "<style scoped>#{css}</style><b></b>")
    config = "ActiveSupport.on_load(:action_view) { ActionView::Template.register_template_handler(:herb, ActionView::Template::Handlers::ERB.new) }"
    expect_linked("app/views/kit/_card.html.herb", config:)
  end

  it "include a linked folder, and stop at links that lead back or nowhere" do
    write_file("shared/kit/_card.html.erb", "<style scoped>#{css}</style><b></b>")
    { "app/views/kit" => "../../shared/kit", "shared/kit/again" => ".", "shared/kit/views" => "../../app/views",
      "shared/kit/all" => "../..", "shared/kit/none" => "missing", "shared/kit/loop" => "loop" }.each { |name, target| link(name, target) }
    expect_linked("app/views/kit/_card.html.erb")
  end

  { "FileUpdateChecker" => [], "EventedFileUpdateChecker" => ["listen"] }.each do |watcher, gems|
    it "are listed again in development only when Rails' #{watcher} sees a change" do
      write_file("shared/kit/_card.html.erb", "<b></b>")
      write_file("shared/kit/_crad.css", "b { top: 1px }")
      link("app/views/kit", "../../shared/kit")
      seen = app_output(<<~RUBY, gems:, env: "development", config: "config.file_watcher = ActiveSupport::#{watcher}")
        # An event comes a little after its edit.
        def await(css) = 100.times.any? { stylesheet.match?(css) || !sleep(0.1) }
        2.times { stylesheet }
        $listed = 0
        Dir.singleton_class.prepend(Module.new { def children(...) = ($listed += 1) && super })
        listed = stylesheet && $listed
        File.rename("shared/kit/_crad.css", "shared/kit/_card.css")
        renamed = await(/1px/)
        File.write("shared/kit/_card.css", "b { top: 2px }")
        edited = await(/2px/)
        FileUtils.mkdir("app/views/new")
        File.write("app/views/new/_a.html.erb", "<style scoped>b { top: 3px }</style>")
        print [listed, renamed, edited, await(/3px/), $listed.positive?]
      RUBY
      expect(seen).to eq("[0, true, true, true, true]")
    end
  end

  { "app/widgets" => "",
    "shared/packs/shop/app/components" => 'config.paths.add "shared/packs", glob: "*/app/*", eager_load: true',
    "shared/parts" => 'initializer("parts") { Rails.autoloaders.main.push_dir(Rails.root.join("shared/parts")) }' }.each do |folder, config|
    it "include a component in #{folder}" do
      write_file("#{folder}/widget.rb", "class Widget < ViewComponent::Base; include ScopedCss::Component; end")
      write_file("#{folder}/kit/gauge.rb", "module Kit\n  class Gauge < Widget; end\nend")
      write_file("#{folder}/kit/gauge.html.erb", "<b></b>")
      write_file("#{folder}/kit/gauge.css", css)
      views(page: "<%= scoped_css_tags %><%= render Kit::Gauge.new %>")
      expect_linked("#{folder}/kit/gauge.css", gems: ["view_component"], config:)
    end
  end

  it "include, in development, a folder's first component as soon as it is written" do
    write_file("app/widgets/plain.rb", "class Plain; end")
    seen = app_output(<<~'RUBY', gems: ["view_component"], env: "development")
      2.times { stylesheet }
      File.write("app/widgets/gauge.rb", "class Gauge < ViewComponent::Base; end")
      File.write("app/widgets/gauge.html.erb", "<style scoped>b { top: 1px }</style><b></b>")
      print stylesheet
    RUBY
    expect(seen).to include("top: 1px")
  end

  it "include a Phlex component in any folder, and no other class or CSS of that folder" do
    write_file("app/widgets/gauge.rb", "class Gauge < Phlex::HTML\ninclude ScopedCss::Component\ndef view_template = b\nend")
    write_file("app/widgets/gauge.css", css)
    write_file("app/widgets/invoice.rb", "class Invoice < Object; KIND = 'gone'; end")
    write_file("app/widgets/invoice.css", "body { top: 0 }")
    write_file("app/widgets/unloadable.rb", "class Unloadable < Object; exit!; end")
    views(page: "<%= scoped_css_tags %><%= render Gauge.new %>")
    expect_linked("app/widgets/gauge.css", gems: ["phlex-rails"])
  end

  it "include a linked folder of components" do
    write_file("shared/kit/card_component.rb", "class Kit::CardComponent < ViewComponent::Base; include ScopedCss::Component; end")
    write_file("shared/kit/card_component.html.erb", "<b></b>")
    write_file("shared/kit/card_component.css", css)
    link("app/components/kit", "../../shared/kit")
    views(page: "<%= scoped_css_tags %><%= render Kit::CardComponent.new %>")
    expect_linked("app/components/kit/card_component.css", gems: ["view_component"])
  end
end
