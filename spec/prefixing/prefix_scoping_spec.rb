# frozen_string_literal: true

RSpec.describe "<style scoped> in the browser", :browser do
  def expect_confined(css, body, colors)
    views(_part: "<style scoped>#{css}</style>#{body}", page: '<div><b id="before"></b><%= render "part" %><b id="after"></b></div>')
    visit :page
    expect_colors(before: Browser::BLACK, after: Browser::BLACK, **colors)
  end

  before { layout }

  it "lets a parent override a child, and keeps a block's markup the parent's" do
    views(_card: '<style scoped>.a,.b{color:purple}</style><div id="<%= id %>" class="a <%= local_assigns[:class] %>"><%= yield %></div>',
          _deck: '<style scoped>.a{color:green}.b{color:red}</style><% if full %><%= render "card", id: "a", class: "a" do %><p id="b" class="b"></p><% end %><% end %>',
          page: '<%= render "deck", full: false %><%= render "deck", full: true %><%= render("card", id: "c") {} %>')
    visit :page
    expect_colors(a: Browser::GREEN, b: Browser::RED, c: Browser::PURPLE)
    expect(places_of("purple").size).to eq(1)
  end

  {
    "static elements, at the top and inside" => '<b id="a"></b><p><i><b id="b"></b></i></p>',
    "helper output" => '<%= tag.b id: "a" %><p><%= tag.b id: "b" %></p>',
    "a helper's block and raw output" => '<%= tag.b id: "a" do %><i></i><% end %><%== "<b id=b></b>" %>',
    "branches that each open a tag" => '<% if true %><p><% else %><p><% end %><b id="a"></b></p><b id="b"></b>',
    "a wrapper that may be absent" => '<% if false %><p><% end %><b id="a"></b><%= tag.b id: "b" %><% if false %></p><% end %>',
    "void elements and omitted end tags" => '<br><b id="a"></b><li>x<li><b id="b"></b></li>',
    "content_for" => '<p><% content_for :x do %><b id="a"></b><%= tag.b id: "b" %><% end %></p>'
  }.each do |kind, body|
    it "confines an element selector to #{kind}" do
      layout("", "<%= yield %><%= yield :x %>")
      expect_confined("b{color:red}", body, a: Browser::RED, b: Browser::RED)
    end
  end

  ["*", "b:not(.x)", ":is(.x,b)", "div b", "div>b,.x", ":global(div) b", "i+b", "@media all{b", "@scope (div){b",
   "div{&>b", "b:global(:empty)"].each do |selector|
    it "confines #{selector}" do
      expect_confined("#{selector}{color:red}", '<div><i></i><b id="a"></b></div><i></i>', a: Browser::RED)
    end
  end

  it "confines pseudo-elements" do
    expect_confined("b::before,b:after{content:'x'}", '<b id="a"></b>', {})
    expect([%w[a ::before], %w[a ::after], %w[after ::before]].map { |id, part| computed("##{id}", "content", part) })
      .to eq(['"x"', '"x"', "none"])
  end

  it "adds no specificity" do
    layout("<style>p b{color:green}i{color:green}</style>")
    expect_confined("b,i{color:red}", '<p><b id="a"></b><i id="b"></i></p>', a: Browser::GREEN, b: Browser::RED)
  end

  it "lets :global() reach the whole page" do
    expect_confined(":global(#after){color:red}", "", after: Browser::RED)
  end

  it "styles a layout's own root and body" do
    write_file("app/views/layouts/page.html.erb", <<~ERB)
      <!DOCTYPE html><style scoped>:root{--c:green}body{color:var(--c)}b{color:red}</style>
      <html><head></head><body id="a"><%= yield %></body></html>
    ERB
    views(page: '<b id="b"></b>')
    expect(html(:page)).to end_with("</style></body></html>\n")
    visit :page
    expect_colors(a: Browser::GREEN, b: Browser::RED)
  end

  it "reaches a frame's content on another page, from a cache and under CSP" do
    layout("<%= scoped_css_tags %>")
    TestApp.csp = Pages::STRICT
    views(page: '<turbo-frame id="f"><a href="/framed">go</a></turbo-frame>',
          _card: '<style scoped>.a{color:green}</style><p id="b" class="a"></p>',
          framed: '<style scoped>b{color:red}</style><div><turbo-frame id="f"><b id="a"></b><% cache "c" do %><%= render "card" %><% end %></turbo-frame></div>')
    2.times do
      visit :page
      browser.click_link "go"
      expect_colors(a: Browser::RED, b: Browser::GREEN)
    end
  end

  it "styles a mail" do
    views(mail: '<style scoped>.a{color:green}</style><p id="a" class="a"></p>')
    action(:preview) { render html: PagesMailer.page("mail").body.to_s.html_safe }
    visit :preview
    expect_colors(a: Browser::GREEN)
  end
end
