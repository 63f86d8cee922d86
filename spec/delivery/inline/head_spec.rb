# frozen_string_literal: true

SetUps.describe "scoped_css_tags", :browser do
  before do
    family
    layout("<%= scoped_css_tags %>")
  end

  it "has every style in the head once, the layout's later ones too, with no JavaScript" do
    layout("<%= scoped_css_tags %>", '<%= yield %><%= render "pages/parent", id: "b" %>')
    views(page: '<div><%= render "child", id: "a" %></div>')
    page = dom(html(:page))
    expect(page.css("style").map { |style| [style.parent.name, style.text[/color:(\w+)/, 1]] })
      .to eq(unless_linked([%w[head purple], %w[head green]]))
    visit :page
    expect_colors(a: Browser::PURPLE, b: Browser::GREEN)
  end

  it "lets :last-child and + match as written" do
    views(_item: styled(".i+.i{color:green}.i:last-child{color:red}", '<p id="<%= item %>" class="<%= styles[:i] %>"></p>'),
          page: '<div><%= render partial: "item", collection: %w[a b c] %></div>')
    visit :page
    expect_colors(a: Browser::BLACK, b: Browser::GREEN, c: Browser::RED)
  end

  { "in a template" => "<template>%s</template>", "thrown away" => "<%% capture do %%>%s<%% end %%>",
    "in a noscript" => "<noscript>%s</noscript>", "removed later" => '<div id="gone">%s</div>',
    "in a shadow root" => '<div><template shadowrootmode="open">%s</template></div>' }.each do |fate, wrapper|
    it "does not mind a first instance that is #{fate}" do
      views(page: "#{format(wrapper, '<%= render "parent", id: "first" %>')}<%= render 'parent', id: 'a' %>")
      visit :page
      browser.execute_script("document.getElementById('gone')?.remove()")
      expect_colors(a: Browser::GREEN)
    end
  end

  it "gives a shadow root a copy of its own" do
    views(page: '<%= render "child" %><div id="host"><template shadowrootmode="open"><%= render "child" %></template></div>')
    visit :page
    expect(js("getComputedStyle(host.shadowRoot.querySelector('p')).color")).to eq(Browser::PURPLE)
  end

  it "leaves CSS that is only for browsers without JavaScript where it is" do
    views(page: '<% css, styles = scoped_css do %><style>.a{color:red}</style><% end %><p id="a" class="<%= styles[:a] %>"></p><noscript><%= css %></noscript>')
    visit :page
    expect_colors(a: Browser::BLACK)
  end

  it "puts a child first although its parent's first instance had none" do
    views(page: '<%= render "parent", id: "a", empty: true %><%= render "parent", id: "b" %><%= render "child", id: "c" %>')
    visit :page
    expect_colors(b: Browser::GREEN, c: Browser::PURPLE)
  end

  it "lets the inner override win where components contain each other" do
    views(_card: '<style scoped>.card{color:purple}</style><div id="<%= id %>" class="card <%= local_assigns[:tone] %>"><%= yield %></div>',
          _dialog: '<style scoped>.tone{color:green}</style><%= render("card", id: "inner", tone: styles[:tone]) {} %>',
          page: '<%= render("card", id: "outer") { render "dialog" } %>')
    visit :page
    expect_colors(inner: Browser::GREEN, outer: Browser::PURPLE)
  end

  it "keeps the effect of a tag's attributes" do
    views(page: with_helper(".a{color:green}</style><style media=print>.a{color:red}", '<p id="a" class="<%= styles[:a] %>"></p>'))
    visit :page
    expect_colors(a: Browser::GREEN)
    expect(places_of("color:")).to eq(%w[head head])
  end

  it "closes a block whose end tag is missing" do
    views(_open: '<% css, styles = scoped_css do %><style>.a{color:green}<style><% end %><p id="a" class="<%= styles[:a] %>"></p><%= css %>',
          page: '<%= render "open" %><%= render "child", id: "b" %>')
    visit :page
    expect_colors(a: Browser::GREEN, b: Browser::PURPLE)
  end

  it "moves bare CSS with the tag that its author gave it, and otherwise not at all" do
    views(page: <<~ERB)
      <% a, styles = scoped_css { ".a{color:green}" } %><% b, = scoped_css { ".b{top:0}" } %>
      <p id="a" class="<%= styles[:a] %>"><%= b %></p><style media="all"> <%= a %> </style>
    ERB
    visit :page
    expect_colors(a: Browser::GREEN)
    expect([places_of("color:"), browser.text]).to match([["head"], /-b\{top:0\}/])
  end

  it "takes in what render_to_string made, even twice over, and nothing from a mail" do
    views(page: '<%= @piece %><%= render "parent", id: "b" %>', mail: '<%= render "pages/loud" %>' * 2,
          _loud: with_helper("p{color:red!important}", ""))
    action(:mixed) do
      PagesMailer.page("mail").message.body
      2.times { render_to_string("pages/mail", layout: false) }
      @piece = PagesController.render(partial: "pages/child", locals: { id: "a" })
      render html: render_to_string("pages/page")
    end
    visit :mixed
    expect_colors(a: Browser::PURPLE, b: Browser::GREEN)
    expect([places_of("color:"), js("document.querySelectorAll('meta[name=scoped-css]').length")])
      .to match(settings[:stylesheet] ? [[], 0] : [%w[head head], 1])
  end
end
