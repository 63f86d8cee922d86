# frozen_string_literal: true

RSpec.describe "the key of a fragment" do
  include SmallApp

  let(:config) { 'config.action_controller.perform_caching = true; config.cache_store = :file_store, "tmp/cache"' }
  let(:calls) { { helper: "a_tag", computed: "render %w[pages tag].join('/')", other: "rand" } }
  let(:requests) { %(print #{calls.keys.map(&:to_s)}.map { get("/" + _1) }.join("\\0")) }

  before do
    write_file("app/assets/config/manifest.js", "")
    write_file("app/helpers/tags_helper.rb", "module TagsHelper\n  def a_tag = render(\"pages/tag\")\nend")
    views(_tag: "<b><%= rand %></b>", **calls.transform_values { %(<%= scoped_css_tags %><% cache "k" do %><%= #{_1} %><% end %>) })
  end

  it "changes when a partial that Rails' digest does not see gets its first CSS file" do
    before = app_output(requests, config:).split("\0")
    views("_tag.css": "b { top: 1px }")
    expect(app_output(requests, config:).split("\0")).to match([/<b data-a/, /<b data-a/, end_with(before.last[/0\.\d+/])])
  end

  SmallApp::PIPELINES.each do |name, library|
    it "is the same once #{name} has precompiled, and then the templates are not listed" do
      views("_tag.css": "b { top: 1px }")
      options = { gems: [library], config: }
      keys = -> { Dir["#{TestApp::ROOT}/tmp/cache/*/*/views*"].each { File.delete(_1) } }
      from_sources = app_output(requests, config:).then { keys.call }
      app_output('rake("assets:precompile")', **options)
      watch = 'Dir.singleton_class.prepend(Module.new { def children(path, **) = path.to_s.end_with?("/views") ? raise(path) : super })'
      app_output("#{watch}\n#{requests}", **options)
      expect([keys.call, from_sources.size]).to eq([from_sources, calls.size])
      expect(Dir["#{TestApp::ROOT}/public/assets/scoped_css/*.json"].map { File.read(_1) }).to match([satisfy { !_1.include?("pages") }])
    end
  end
end
