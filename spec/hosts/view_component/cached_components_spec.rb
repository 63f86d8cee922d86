# frozen_string_literal: true

RSpec.describe "a component in a cache", needs: "view_component" do
  include SmallApp

  let(:options) do
    { gems: %w[view_component],
      config: 'config.action_controller.perform_caching = true; config.cache_store = :file_store, "tmp/cache"' }
  end

  def component(name, ruby = "", template = "<b><%= rand %></b>", parent: "ViewComponent::Base")
    write_file("app/components/#{name}_component.rb", "class #{name.camelize}Component < #{parent}\ninclude ScopedCss::Component\n#{ruby}\nend")
    write_file("app/components/#{name}_component.html.erb", template)
  end

  # Each call is a deploy: a new process, with the same cache.
  def deploy(*pages) = app_output(%(print #{pages.map(&:to_s)}.map { get("/" + _1) }.join("\\0")), **options).split("\0")

  def styled?(page) = dom(page).at_css("b").keys.any? { dom(page).css("style").text.include?("b:where([#{_1}") }

  { "CSS file" => ["tag_component.css", "b { top: 1px }"],
    "<style scoped>" => ["tag_component.html.erb", "<style scoped>b { top: 1px }</style><b><%= rand %></b>"] }.each do |title, (file, text)|
    it "is styled after the deploy of its first #{title}, and other fragments stay" do
      component("tag")
      component("box", "", "<%= render TagComponent.new %>")
      component("kept", "", '<% cache "inside" do %><%= render TagComponent.new %><% end %>')
      write_file("app/helpers/tags_helper.rb", "module TagsHelper\n  def a_tag = render(TagComponent.new)\nend")
      calls = { direct: "render TagComponent.new", nested: "render BoxComponent.new", partial: 'render "row"', helper: "a_tag",
                computed: "render %w[Tag Component].join.constantize.new", other: "rand" }
      views(_row: "<%= render TagComponent.new %>", rows: '<%= render partial: "row", collection: [1], cached: true %>',
            inside: "<%= render KeptComponent.new %>", **calls.transform_values { %(<% cache "k" do %><%= #{_1} %><% end %>) })
      pages = [:rows, :inside, *calls.keys]
      before = deploy(*pages)
      write_file("app/components/#{file}", text)
      after = deploy(*pages)
      expect(pages.zip(after)[...-1].reject { |_, page| styled?(page) }).to eq([])
      expect(after.last).to eq(before.last)

      write_file("app/components/#{file}", text.sub("1px", "2px"))
      expect(deploy(*pages).map { _1[/0\.\d+/] }).to eq(after.map { _1[/0\.\d+/] })
    end
  end

  context "with ViewComponent's own caching" do
    before do
      skip "ViewComponent has its own caching from 4.16" unless defined?(ViewComponent::ExperimentallyCacheable)
      component("tag", "include ViewComponent::ExperimentallyCacheable\ncache_on :kind\nattr_reader :kind\ndef initialize(**all) = @kind = all[:class]",
                '<b class="<%= kind %>"><%= rand %></b>')
      views(page: '<style scoped>b, .wide { top: 2px }</style><%= render TagComponent.new(class: "wide") %>',
            other: '<style scoped>.wide { top: 3px }</style><%= render TagComponent.new(class: "wide") %>')
    end

    def marks(page) = dom(page).at_css("b").to_h.except("class")

    it "keeps a hit's elements from its caller, and gives it the class of whoever calls" do
      miss, hit, other = deploy(:page, :page, :other)
      expect([hit, marks(hit).values, marks(other).values]).to eq([miss, ["wide"], ["wide"]])
      expect([dom(other).at_css("b").text, marks(other) == marks(hit)]).to eq([dom(hit).at_css("b").text, false])
    end

    it "is styled after its first CSS file, also on a hit in another process" do
      deploy(:page)
      write_file("app/components/tag_component.css", "b { top: 1px }")
      miss, hit = deploy(:page) + deploy(:page)
      expect([styled?(hit), hit]).to eq([true, miss])
    end
  end
end
