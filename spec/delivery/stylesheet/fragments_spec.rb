# frozen_string_literal: true

RSpec.describe "a fragment, with the stylesheet" do
  around { |example| with_settings(scoping: :attribute, stylesheet: true) { example.run } }

  before do
    views(_child: '<style scoped>.c{top:1px}</style><b class="c <%= klass %>"></b>',
          _parent: '<style scoped>.p{top:2px}</style><%= render "pages/child", klass: "p" %>',
          _block: '<% cache "block", skip_digest: true do %><%= render "pages/parent" %><% end %>',
          _rows: '<%= render partial: "pages/parent", collection: [1], cached: true %>',
          _linked: "<%= scoped_css_tags %>")
  end

  def stored = Rails.cache.instance_variable_get(:@data).keys.map { Rails.cache.read(_1) }

  def rules(html) = html.scan(/top:\s*(\d)px/).flatten.map(&:to_i)

  %w[block rows].each do |kind|
    describe "from #{kind == "block" ? "a cache block" : "a cached collection"}" do
      before do
        views(page: %(<%= render "pages/#{kind}" %>), "data.json.erb": %(<%= raw render(partial: "pages/#{kind}", formats: :html).to_json %>))
        layout("<%= scoped_css_tags %>")
        html(:page)
      end

      it "stores only what the page shows" do
        expect([stored.size, stored.first, rules(html(:page))]).to match([1, satisfy { html(:page).include?(_1) }, []])
      end

      it "is styled, child first, in a mail, a string, JSON and a view by itself" do
        action(:data) { render "pages/data", formats: :json }
        outputs = [PagesMailer.page("page").message.body.to_s, PagesController.render("pages/page", layout: false), JSON.parse(html(:data)),
                   PagesController.new.view_context.render("pages/#{kind}")]
        expect(outputs.map { rules(_1) }).to all(eq([1, 2]))
      end

      it "is styled on a page without the link, streamed or not, and once the stylesheet is off" do
        layout
        action(:streamed) { render_streamed "pages/page" }
        expect([html(:page), html(:streamed), with_settings(stylesheet: false) { html(:page) }].map { rules(_1) }).to all(eq([1, 2]))
      end
    end
  end

  it "keeps the order where the page renders the child again" do
    views(page: '<%= render "block" %><%= render "child", klass: nil %>')
    layout
    expect(Array.new(2) { rules(html(:page)) }).to all(eq([1, 2]))
  end

  it "stores the CSS that its marks cannot name, and that the stylesheet lacks" do
    views(_global: "<style scoped>:global(.g){top:3px}</style>", _font: "<style scoped>@page{top:4px}</style><i></i>",
          page: '<% cache "a" do %><%= render "parent" %><%= render "global" %><%= render "font" %><% end %>')
    layout("<%= scoped_css_tags %>")
    expect([rules(html(:page)), rules(html(:page)), rules(stored.first)]).to eq([[4], [4], [3, 4]])
  end

  it "adds nothing to a fragment of JSON" do
    views("data.json.erb": '<% cache "a" do %><%= raw render(partial: "pages/parent", formats: :html).to_json %><% end %>')
    action(:data) { render "pages/data", formats: :json }
    expect(Array.new(2) { rules(JSON.parse(html(:data))) }).to all(eq([1, 2]))
  end
end
