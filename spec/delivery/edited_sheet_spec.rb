# frozen_string_literal: true

RSpec.describe "a sheet under attribute scoping that was edited while a page is open", :browser do
  # A stream action with one version of the sheet.
  def version(id, *css)
    source = css.map { "<style>#{_1}</style>" }.join
    sheet = ScopedCss.const_get(:Sheets)::Compiled.new(source, { path: "pages/_note", confine: :part })
    html = %(<turbo-stream action="append" target="list"><template><p id="#{id}" #{sheet.mark}></p>#{sheet.css}</template></turbo-stream>)
    ScopedCss.const_get(:Delivery)::Pass.new(:storage).call(html, [:printed, sheet])
  end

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

  it "is not displaced by a copy with a forged id" do
    TestApp.csp = Pages::STRICT
    visit :page
    stream version("a", "p{top:0}", "p{color:green}")
    stream version("b", "p{top:0}", "p{color:green}").gsub(/(="1 \h+ a)\h{4}/, '\10000')
    expect_colors(a: Browser::GREEN, b: Browser::GREEN)
  end
end
