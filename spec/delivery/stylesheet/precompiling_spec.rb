# frozen_string_literal: true

RSpec.describe "assets:precompile" do
  include SmallApp

  def places(errors) = errors.scan(%r{app/views/\w+/([\w.]+:\d+):\d+: }).flatten

  def written = Dir.glob("public/assets/*", base: TestApp::ROOT)

  before do
    write_file("app/assets/config/manifest.js", "")
    write_file("app/assets/images/dots.svg", "<svg/>")
    views(good: "<style scoped>b { background: url(dots.svg) } .unused {}</style><b></b>", "stray.css": "body { top: 0 }",
          "data.json.erb": "<style scoped>body {}</style>", "data.css": "body {}")
  end

  SmallApp::PIPELINES.to_a.product([true, false]) do |(name, library), stylesheet|
    context "with #{name} and the stylesheet #{stylesheet ? "on" : "off"}" do
      let(:options) { { gems: [library], config: "config.scoped_css.stylesheet = #{stylesheet}" } }

      it "fails, writes nothing, and lists each rule that would raise" do
        views(_erb: "<style scoped>b { top: <%= 1 %> }</style>", _file: "<b></b>", "_file.css": ":root { --a: 1 }\n\n.a { composes: b from 'c' }",
              "_old.html.haml": "%style{scoped: true} b {}\n%style{scoped: true} i {}", _ruby: '<style scoped="prefix">.a {}</style><% if %>', _rules: <<~ERB)
                <style scoped>/* é */ .a, body { top: 0 }
                .b { composes: a; composes: missing }
                .fine { composes: a b }
                [dir="rtl"]:root { top: 0 }
                b :global { top: 0 }</style>
                <style scoped>b { composes: a }</style>
              ERB
        write_file("app/views/note_mailer/note.html.erb", "<style scoped>:global(a) {} html {}</style>")
        _, errors, succeeded = run_app('rake("assets:precompile")', **options, gems: [library, "haml"])
        expect([succeeded, written]).to eq([false, []])
        expect(places(errors)).to eq(["note.html.erb:1", "_erb.html.erb:1", "_file.css:1", "_file.css:3", "_old.html.haml:1", "_old.html.haml:2",
                                      "_ruby.html.erb:1", *[1, 2, 4, 5, 6].map { "_rules.html.erb:#{_1}" }])
      end

      it "only warns of an engine's file, and of none that is never scoped" do
        write_file("blog/app/views/posts/show.html.erb", "<style scoped>body {}\nhtml {}</style>")
        engine = write_file("blog/lib/blog.rb", "module Blog; class Engine < Rails::Engine; end; end")
        _, errors, succeeded = run_app('rake("assets:precompile")', **options, gems: [library, engine.to_s])
        expect([succeeded, places(errors), written.grep(/dots-/).any?]).to eq([true, %w[show.html.erb:1 show.html.erb:2], true])
      end
    end
  end
end
