# frozen_string_literal: true

RSpec.describe "a sheet under attribute scoping that was edited while a page is open", :browser do
  # A stream action with one version of the sheet.
  def version(id, *css)
    views(_note: %(#{css.map { "<style scoped>#{_1}</style>" }.join}<p id="#{id}"></p>))
    PagesController.render(layout: false, inline: <<~ERB.chomp)
      <turbo-stream action="append" target="list"><template><%= render "pages/note" %></template></turbo-stream>
    ERB
  end

  around { |example| with_settings(scoping: :attribute) { example.run } }

  before do
    layout("<%= scoped_css_tags %>")
    views(page: '<div id="list"></div>')
  end

  [nil, Pages::STRICT].each do |csp|
    it "takes the place of the one in the head#{" under a strict policy" if csp}" do
      TestApp.csp = csp
      visit :page
      stream version("a", "p{top:0}", "p{color:red!important}")
      expect_colors(a: Browser::RED)
      stream version("b", "p{top:0}", "p{color:green}")
      expect_colors(a: Browser::GREEN, b: Browser::GREEN)
      expect([places_of("top:0"), places_of("red")]).to eq([["head"], []])
    end
  end

  { "id" => [/(data-scoped-css="1 \h+ a)\h{8}/, '\100000000'], "rule" => ["color:red", "color:purple"] }.each do |part, forgery|
    it "is not displaced by another version with a forged #{part}" do
      TestApp.csp = Pages::STRICT
      visit :page
      stream version("a", "p{color:green}")
      expect_colors(a: Browser::GREEN)
      stream version("b", "p{color:red!important}").to_str.gsub(*forgery)
      expect_colors(a: Browser::GREEN, b: Browser::GREEN)
    end
  end
end
