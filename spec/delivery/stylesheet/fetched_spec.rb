# frozen_string_literal: true

RSpec.describe "a part of a page, with the stylesheet" do
  around { |example| with_settings(scoping: :attribute, stylesheet: true) { example.run } }

  before do
    views(_row: "<style scoped>li{top:1px}</style><li></li>", list: '<%= render "row" %>', _linked: "<%= scoped_css_tags %>")
    action(:partial) { render partial: "pages/row" }
    action(:view) { render "pages/list", layout: false }
    action(:rows) { render partial: "pages/row", collection: [1, 2], cached: true }
  end

  fetch = { "HTTP_SEC_FETCH_SITE" => "same-origin", "HTTP_SEC_FETCH_DEST" => "empty" }
  xhr = { "HTTP_X_REQUESTED_WITH" => "XMLHttpRequest" }

  def styled?(name, headers = {}) = html(name, headers).include?("top:1px")

  { "fetch" => fetch, "XMLHttpRequest" => xhr, "htmx" => { "HTTP_HX_REQUEST" => "true" } }.each do |way, headers|
    it "has no CSS if the app's own script asks by #{way}" do
      expect(%i[partial view rows rows].map { styled?(_1, headers) }).to all(be(false))
    end
  end

  { "a visit" => {}, "a frame" => { **fetch, "HTTP_SEC_FETCH_DEST" => "iframe" },
    "Turbo Drive" => { **fetch, "HTTP_ACCEPT" => "text/html, application/xhtml+xml" },
    "another site" => { **fetch, **xhr, "HTTP_SEC_FETCH_SITE" => "cross-site" },
    "another site over HTTP" => { **xhr, "HTTP_ORIGIN" => "http://other.test" } }.each do |asker, headers|
    it "has its CSS for #{asker}" do
      expect(%i[partial view rows rows].map { styled?(_1, headers) }).to all(be(true))
    end
  end

  it "keeps the CSS of a whole page that has no link" do
    layout
    expect(styled?(:list, fetch)).to be(true)
  end

  it "varies by who asks, and has an ETag for each" do
    action(:fresh) { render partial: "pages/row" if stale?(etag: "a", template: false) }
    responses = [{}, fetch].map { get(:fresh, _1) }
    expect(responses.map { _1.headers["Vary"] }).to all(include("Sec-Fetch-Site", "Sec-Fetch-Dest", "X-Requested-With"))
    expect(responses.map { _1.headers["ETag"] }.uniq.size).to eq(2)
  end

  it "adds no Vary to a page that has the link, or to a part with no scoped CSS" do
    action(:plain) { render html: "<p></p>".html_safe }
    layout("<%= scoped_css_tags %>")
    expect(%i[list plain].map { get(_1).headers["Vary"].to_s }).to all(satisfy { !_1.include?("Sec-Fetch") })
  end

  it "follows what the app says of a response or a string" do
    action(:linked) { render partial: "pages/row", scoped_css: :linked }
    action(:inline) { render partial: "pages/row", scoped_css: :inline }
    action(:json) { render json: { row: render_to_string(partial: "pages/row", scoped_css: :linked) } }
    expect([styled?(:linked), styled?(:inline, fetch), styled?(:json)]).to eq([false, true, false])
    expect { PagesController.render(partial: "pages/row", scoped_css: true) }.to raise_error(ScopedCss::Error, /:linked or :inline, not true/)
  end

  it "gives a page without the link the CSS of a string that has none" do
    layout
    views(page: '<%= PagesController.render(partial: "pages/row", scoped_css: :linked) %>')
    expect(styled?(:page)).to be(true)
  end
end
