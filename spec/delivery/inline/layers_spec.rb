# frozen_string_literal: true

RSpec.describe "an outer template's order of layers", :browser do
  def append(partial) = PagesController.render(inline: %(<turbo-stream action="append" target="list"><template><%= render "pages/#{partial}" %></template></turbo-stream>))

  before do
    views(_part: '<style scoped>@layer parts { .c { color: green } } @layer base { .c { color: red } }</style><b id="a" class="c"></b>',
          _outer: '<style scoped>@layer base, parts;</style><%= render "pages/part" %>',
          _reversed: '<style scoped>@layer parts, base;</style><%= render "pages/part" %>')
  end

  { "inline" => [""], "in the head" => ["<%= scoped_css_tags %>"], "under a strict policy" => ["<%= scoped_css_tags %>", Pages::STRICT] }.each do |place, (head, csp)|
    context "with styles #{place}" do
      before do
        TestApp.csp = csp
        layout(head)
      end

      it "holds in a cached fragment, and when the layout contradicts its page" do
        views(page: '<% cache "a" do %><%= render "outer" %><% end %>', contrary: "<style scoped>@layer parts, base;</style><%= render 'reversed' %>")
        2.times do
          visit :page
          expect_colors(a: Browser::GREEN)
        end
        layout(head, "<style scoped>@layer base, parts;</style><%= yield %>")
        visit :contrary
        expect_colors(a: Browser::GREEN)
      end

      it "holds for what a stream brings, whichever of them states it" do
        views(stating: '<style scoped>@layer base, parts;</style><div id="list"></div>', silent: '<div id="list"></div>')
        { stating: :reversed, silent: :outer }.each do |page, partial|
          visit page
          stream append(partial)
          expect_colors(a: Browser::GREEN)
        end
      end

      it "is each page's own across Drive visits" do
        views(page: '<%= render "reversed" %><a href="/next">on</a>', next: '<%= render "outer" %>')
        visit :page
        expect_colors(a: Browser::RED)
        browser.click_link "on"
        expect_colors(a: Browser::GREEN)
        browser.go_back
        expect_colors(a: Browser::RED)
      end
    end
  end

  %i[prefix attribute].product(["", "<%= scoped_css_tags %>"]) do |scoping, head|
    it "holds in a streamed response that sends the child's CSS first, under #{scoping} scoping #{head}" do
      with_settings(scoping:) do
        layout(head, "<style scoped>@layer base, parts;</style><%= yield %><%= yield :aside %>")
        views(page: '<%= render "part" %>')
        action(:streamed) { render_streamed "pages/page" }
        visit :streamed
      end
      expect_colors(a: Browser::GREEN)
    end
  end

  it "is left to the stylesheet in a streamed response that links to it" do
    with_settings(scoping: :attribute, stylesheet: true) do
      layout("<%= scoped_css_tags %>", '<style scoped>@layer base, parts;</style><%= render "pages/part" %><%= yield %>')
      views(page: "<p></p>")
      action(:streamed) { render_streamed "pages/page" }
      expect(html(:streamed)).not_to include("<style")
      visit :streamed
      expect_colors(a: Browser::GREEN)
    end
  end
end
