# frozen_string_literal: true

RSpec.describe "url() with an asset pipeline" do
  include SmallApp

  def addresses(css) = css.scan(/url\("?(.*?)"?\)/).flatten

  before do
    write_file("app/assets/config/manifest.js", "")
    write_file("app/assets/images/dots.svg", "<svg>1</svg>")
  end

  SmallApp::PIPELINES.each do |name, library|
    it "takes an address from the root for an asset of #{name}, unless it is a public file" do
      %w[app/assets/images public].each { write_file("#{_1}/logo.svg", "<svg/>") }
      views(page: "<style scoped>b { background: url(/dots.svg#a), url(/logo.svg), url(/none.svg), url(//dots.svg) }</style><b></b>")
      page, css = app_output('rake("assets:precompile"); print Dir["public/assets/scoped_css-*.css"].map { File.read(_1) }.join', gems: [library])
                  .then { [app_output('print get("/page")', gems: [library]), _1] }
      expect([page, css].map { addresses(_1) }).to all(match([%r{\A/assets/dots-\h+\.svg#a\z}, "/logo.svg", "/none.svg", "//dots.svg"]))
      expect(TestApp::ROOT.join("public#{addresses(css).first.chomp("#a")}").read).to eq("<svg>1</svg>")
    end
  end

  context "when eager loading compiles a component" do
    let(:options) { { gems: %w[propshaft view_component], config: "config.eager_load = true" } }

    before do
      write_file("app/components/card_component.rb", "class CardComponent < ViewComponent::Base; end")
      write_file("app/components/card_component.html.erb", "<style scoped>b { background: url(dots.svg) }</style><b></b>")
      # Inheriting compiles the parent.
      write_file("app/components/wide_card_component.rb", "class WideCardComponent < CardComponent; end")
      views(page: "<%= render CardComponent.new %>", linked: "<%= scoped_css_tags %><%= render CardComponent.new %>")
    end

    it "goes by Propshaft's manifest, on a server that lacks the images' sources" do
      app_output('rake("assets:precompile")', **options)
      FileUtils.rm_rf(TestApp::ROOT.join("app/assets"))
      page, linked = app_output('print get("/page"), "\0", get("/linked")', **options).split("\0")
      expect(addresses(page).map { TestApp::ROOT.join("public#{_1}").read }).to eq(["<svg>1</svg>"])
      expect(linked).not_to include("<style")
    end

    it "still lets the app's assets win over a gem's" do
      Dir.mktmpdir do |gem|
        File.write("#{gem}/dots.svg", "<svg>2</svg>")
        config = "#{options[:config]}; initializer('gem') { config.assets.paths.unshift(#{gem.inspect}) }"
        page, file = app_output('print get("/page"), "\0", Rails.application.assets.load_path.find("dots.svg").then { [_1.content, _1.digested_path].join(" ") }',
                                **options, config:).split("\0")
        expect(file).to eq("<svg>1</svg> #{File.basename(addresses(page).first)}")
      end
    end
  end
end
