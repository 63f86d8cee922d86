# frozen_string_literal: true

RSpec.describe "an app as Phlex's generator sets it up", :no_rbs, needs: "phlex-rails" do
  include SmallApp

  let(:set_up) { <<~RUBY }
    initializer "phlex" do
      Object.const_set(:Views, Module.new)
      Object.const_set(:Components, Module.new.extend(Phlex::Kit))
      Rails.autoloaders.main.push_dir(Rails.root.join("app/views"), namespace: Views)
      Rails.autoloaders.main.push_dir(Rails.root.join("app/components"), namespace: Components)
    end
  RUBY

  def component(path, ruby, css)
    write_file("app/#{path}.rb", "class #{path.camelize} < Components::Base\n#{ruby}\nend")
    write_file("app/#{path}.css", css)
  end

  def output_of(ruby, **options) = app_output(ruby, gems: %w[phlex-rails], config: set_up, **options)

  before do
    write_file("app/components/base.rb", "class Components::Base < Phlex::HTML\ninclude ScopedCss::Component\nend")
    component("components/zone", "def initialize(**options) = @options = options\ndef view_template = b(**@options) { i }", "b{order:1}")
    component("components/area", "def view_template = div { Zone(class: 'wide') }", ".wide{order:2}")
    component("views/about", "def view_template = html { head { scoped_css_tags }; body { Area() } }", ":deep(b){order:3}")
    views(page: "<%= render Views::About.new %>")
  end

  it "orders the stylesheet by what each component renders" do
    expect(output_of('print get("/page"), stylesheet').scan(/<style|order:\d/)).to eq(%w[order:1 order:2 order:3])
  end

  it "follows an edit, a new file and a mistake in development" do
    output = output_of(<<~'RUBY', env: "development")
      Rails.logger.define_singleton_method(:warn) { puts _1 }
      get("/page")
      File.write("app/components/zone.css", "b{order:4}\nh2{order:5}")
      File.write("app/components/base.css", "b{order:0}")
      print get("/page")[/<i .*?>/], stylesheet
    RUBY
    expect(output).to match(%r{app/components/zone.css:2.*<h2>}).and match(/<i( data-a\h{10}){2}>/)
    expect(output.scan(/order:\d/)).to eq(%w[order:0 order:4 order:5 order:2 order:3])
  end

  it "gives its rules to the console" do
    output = output_of('page = get("/page"); puts page.include?("console.js"), get("/scoped_css/console.json?" + page[/<div (.*?)>/, 1])', env: "development")
    expect(output).to include("true", "app/components/area.css:1")
  end

  it "has the check report what a component does not write, and nothing that it does" do
    component("components/note", <<~RUBY, "p, trix-editor, path, a, #top{top:0}\n.notise{top:0}\ndiv b{top:0}")
      include Phlex::Rails::Helpers::LinkTo
      register_element :trix_editor
      def view_template = p(class: "notice", id: "top") { trix_editor; svg { _1.path }; link_to("a", "/"); inner }
      def inner = div { Zone() }
    RUBY
    write_file("app/components/bare.rb", "class Components::Bare < Phlex::HTML; end")
    write_file("app/components/bare.css", "b{top:0}")
    output, errors, = run_app('rake "scoped_css:check"', gems: %w[phlex-rails], config: set_up)
    expect((output + errors).lines.grep(/\.css:/)).to match([/bare.css:1.*include ScopedCss::Component/, /note.css:2.*"notice"/, %r{note.css:3.*components/zone.rb}])
  end
end
