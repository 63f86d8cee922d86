# frozen_string_literal: true

# `rake check:new_app` does the same with an asset pipeline.
RSpec.describe "url() in scoped CSS" do
  after { FileUtils.rm_rf(%w[app/assets config].map { TestApp::ROOT.join(_1) }) }

  def addresses(css) = css.scan(/"([^"]*\.(?:svg|woff2|png|erb)[^"]*)"/).flatten

  def bodies(css) = addresses(css).map { TestApp.get(_1.sub(/#.*/, "")).body }

  before { views("dot.svg": "<svg>1</svg>", "my font.woff2": "font") }

  %i[prefix attribute].product([false, true]) do |scoping, stylesheet|
    it "leads to files beside the CSS, under #{scoping} scoping, #{stylesheet ? "from the stylesheet" : "inline"}" do
      layout("<%= scoped_css_tags %>")
      css = '<style scoped>@font-face { src: url("my%20font.woff2") } .a { background: url(dot.svg#a), image-set("./dot.svg" 1x) }</style><b class="a"></b>'
      write_file("app/views/other/my font.woff2", "font")
      write_file("app/views/other/dot.svg", "<svg>2</svg>")
      write_file("app/views/other/_same.html.erb", css)
      views(page: %(#{css}<%= render "other/same" %>))
      with_settings(scoping:, stylesheet:) do
        page = html(:page)
        images = { "<svg>1</svg>" => 2, "<svg>2</svg>" => 2 }
        # A font is for the whole page, so it is never in the stylesheet.
        expect(bodies(page).tally).to eq("font" => 2, **images)
        expect(bodies(linked_from(page).last).tally).to eq(images) if stylesheet
      end
    end
  end

  it "leaves alone what is absolute, unknown, out of bounds or the helper's" do
    secret = write_file("config/secret.png", "secret")
    File.symlink(secret, TestApp::ROOT.join("app/views/pages/link.png"))
    written = ["/dot.svg", "https://a.test/dot.svg", "//a.test/dot.svg", "#dot.svg", "data:,dot.svg", "none.svg", "../../../config/secret.png",
               "..%2f..%2f..%2fconfig/secret.png", "link.png", "inline.html.erb", "dot.svg%00.png"]
    page = render_erb(%(<style scoped>b { background: #{written.map { %(url("#{_1}")) }.join(",")} }</style><b></b>#{with_helper('i { top: url("dot.svg") }', "")}))
    expect(addresses(page)).to contain_exactly(*written, "dot.svg")
  end

  [nil, "https://site.test"].product(%i[prefix attribute]) do |site, scoping|
    it "has the mailer's asset host in a mail and #{site || "none"} on a page, under #{scoping} scoping" do
      ActionController::Base.asset_host = site
      PagesMailer.asset_host = "https://mail.test"
      views(page: '<style scoped>.é { background: url(dot.svg#a), url("https://a.test/assets/a.svg") }</style><b class="é"></b><style>i { top: url("/assets/b.svg") }</style>')
      mail, page = with_settings(scoping:) { [PagesMailer.page(:page).body.to_s, html(:page)] }
      [[mail, "https://mail.test"], [page, site]].each do |output, host|
        expect(addresses(output)).to contain_exactly(%r{\A#{host}/assets/scoped_css/\h+/dot-\h+\.svg#a\z}, "https://a.test/assets/a.svg", "/assets/b.svg")
      end
    ensure
      ActionController::Base.asset_host = PagesMailer.asset_host = nil
    end
  end

  it "is served by a process that has rendered nothing" do
    address = addresses(render_erb("<style scoped>b { background: url(dot.svg) }</style><b></b>")).first
    expect(in_another_process(%(print TestApp.get("#{address}").body))).to eq("<svg>1</svg>")
  end

  it "follows an edit of the image in development, and renames the stylesheet" do
    layout("<%= scoped_css_tags %>")
    views(page: '<style scoped>.a { background: url(dot.svg) }</style><b class="a"></b>')
    in_development do
      seen = ["<svg>1</svg>", "<svg>3</svg>"].map do |image|
        write_file("app/views/pages/dot.svg", image)
        page = with_settings(stylesheet: true) { html(:page).then { [_1, *linked_from(_1)] } }
        expect([bodies(html(:page)), bodies(page.last), page.first]).to match([[image], [image], satisfy { !_1.include?("<style") }])
        page[1]
      end
      expect(seen.uniq.size).to eq(2)
    end
  end
end
