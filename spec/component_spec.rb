# frozen_string_literal: true

RSpec.describe "ViewComponent", :browser, needs: "view_component" do
  let(:names) { [] }

  # Defines a component from real files. `files` are by what follows its name in their paths.
  def component(name, body = "", parent: "ViewComponent::Base", **files)
    base = "app/components/#{name.underscore}"
    files.each { |suffix, bytes| write_file("#{base}#{suffix}", bytes) }
    names << name
    load write_file("#{base}.rb", <<~RUBY)
      class #{name} < #{parent}
        def initialize(**attributes) = @attributes = attributes
        #{body}
      end
    RUBY
  end

  def card(css, suffix = ".css")
    component("CardComponent", "include ScopedCss::Component\ndef call = tag.p(id: @attributes[:id], class: [styles[:card], @attributes[:class]])",
              suffix.to_sym => css)
  end

  def show(page)
    views(page:)
    visit :page
  end

  before { layout }

  after do
    names.each { |name| Object.send(:remove_const, name) }
    FileUtils.rm_rf(TestApp::ROOT.join("app/components"))
  end

  {
    "helpers.scoped_css" => ["", <<~ERB],
      <% style_string, styles = helpers.scoped_css do %><style>.a{color:purple}</style><% end %>
      <div <%= helpers.splat_attributes(@attributes, styles[:a]) %>><%= content %></div><%= style_string %>
    ERB
    "scoped_css" => ["include ScopedCss::Component", <<~ERB],
      <% style_string, styles = scoped_css do %><style>.a{color:purple}</style><% end %>
      <div <%= splat_attributes(@attributes, styles[:a]) %>><%= content %></div><%= style_string %>
    ERB
    "<style scoped>" => ["", <<~ERB]
      <style scoped>.a{color:purple}div{top:0}</style>
      <%= tag.div id: @attributes[:id], class: ["a", @attributes[:class]] do %><i class="<% if true %>a<% end %>"></i><%= content %><% end %>
    ERB
  }.each do |way, (body, template)|
    it "works with #{way}: CSS once, overridden by a parent, also from a cache", no_rbs: way.start_with?("helpers") do
      component("CardComponent", body, ".html.erb": template)
      component("DeckComponent", ".html.erb": <<~ERB)
        <style scoped>.a{color:green}.b{color:red}</style>
        <%= render CardComponent.new(id: "a", class: "a") do %><p id="b" class="b"></p><% end if @attributes[:full] %>
      ERB
      cached = '<% cache "c", skip_digest: true do %><%= render CardComponent.new(id: "c") %><% end %>'
      show "<%= render DeckComponent.new %><%= render DeckComponent.new(full: true) %>#{cached}"
      expect_colors(a: Browser::GREEN, b: Browser::RED, c: Browser::PURPLE)
      expect([places_of("purple").size, browser.text]).to eq([1, ""])
      show cached.sub('"c")', '"missed")')
      expect_colors(c: Browser::PURPLE)
    end
  end

  %w[prefix attribute].each do |scoping|
    it "lets strip_trailing_whitespace work under #{scoping} scoping, wherever the style stands" do
      style = %(<style scoped="#{scoping}">.a{color:purple}</style>)
      component("FirstComponent", "strip_trailing_whitespace", ".html.erb": %(#{style}\n<b id="a" class="a">one</b>\n))
      component("LastComponent", "strip_trailing_whitespace", ".html.erb": %(<b id="b" class="a">two</b>\n#{style}\n))
      show "<p><%= render FirstComponent.new %>,<%= render LastComponent.new %>.</p>"
      expect_colors(a: Browser::PURPLE, b: Browser::PURPLE)
      expect(js("document.body.innerText")).to eq("one,two.")
    end
  end

  it "works in an inline template" do
    component("CardComponent", %(erb_template '<style scoped>.a{color:green}</style><p id="a" class="a"></p>'))
    show "<%= render CardComponent.new %>"
    expect_colors(a: Browser::GREEN)
  end

  it "carries CSS in a fragment that a component's template caches" do
    card(".card{color:purple}")
    component("DeckComponent", ".html.erb": '<% cache "deck", skip_digest: true do %><%= render CardComponent.new(id: "a") %><% end %>')
    show "<%= render CardComponent.new %><%= render DeckComponent.new %>"
    show "<%= render DeckComponent.new %>"
    expect_colors(a: Browser::PURPLE)
  end

  describe "a CSS file" do
    %w[.css /card_component.css].each do |suffix|
      it "is delivered once from card_component#{suffix}" do
        write_file("app/components/card_component.scss", "not css")
        card('.card{color:purple;content:"</style>"}', suffix)
        show '<style scoped>.a{color:green}</style><%= render CardComponent.new(id: "a") %><%= render CardComponent.new(id: "b", class: "a") %>'
        expect_colors(a: Browser::PURPLE, b: Browser::GREEN)
        expect([places_of("purple").size, browser.text]).to eq([1, ""])
      end
    end

    it "is inherited, and a subclass's own file comes after it" do
      card(".card{color:purple;top:1px}")
      component("PlainComponent", parent: "CardComponent")
      component("LoudComponent", parent: "CardComponent", ".css": ".card{color:green}")
      show '<%= render LoudComponent.new(id: "a") %><%= render PlainComponent.new(id: "b") %>'
      expect_colors(a: Browser::GREEN, b: Browser::PURPLE)
      expect([computed("#a", "top"), places_of("purple").size]).to eq(["1px", 1])
    end

    it "shares styles with the template's own <style scoped>" do
      component("CardComponent", "include ScopedCss::Component",
                ".css": ".a{color:green}",
                ".html.erb": '<style scoped>.b{color:red}</style><p id="a" class="<%= styles[:a] %>"></p><p id="b" class="<%= styles[:b] %>"></p>')
      show "<%= render CardComponent.new %>"
      expect_colors(a: Browser::GREEN, b: Browser::RED)
    end

    it "is not delivered by a component that does not render" do
      card(".card{color:purple}")
      CardComponent.define_method(:render?) { @attributes[:id] }
      show '<div id="none"><%= render CardComponent.new %></div><%= render CardComponent.new(id: "a") %>'
      expect(places_of("purple")).to eq(["body"])
    end

    it "is read once in production, and again after an edit in development" do
      card(".card{color:purple}")
      show '<%= render CardComponent.new(id: "a") %>'
      write_file("app/components/card_component.css", ".card{color:green}")
      visit :page
      expect_colors(a: Browser::PURPLE)
      allow(ActionView::Resolver).to receive(:caching?).and_return(false)
      visit :page
      expect_colors(a: Browser::GREEN)
    end
  end
end
