# frozen_string_literal: true

RSpec.describe "a conditional request" do
  around { |example| with_settings(scoping: :attribute, stylesheet: true) { example.run } }

  def deploy(top) = layout("<%= scoped_css_tags %>", "<style scoped>p { top: #{top}px }</style><p><%= yield %></p>")

  def again(page, earlier)
    get(page, { "HTTP_IF_NONE_MATCH" => earlier["ETag"], "HTTP_IF_MODIFIED_SINCE" => earlier["Last-Modified"] }.compact)
  end

  before do
    views(page: "a")
    deploy(1)
  end

  [{ etag: "a" }, { strong_etag: "a" }, { last_modified: Time.utc(2020) }, { etag: "a", template: false }].each do |validators|
    it "with #{validators.keys.join(" and ")} gets the page anew after a deploy of the layout's CSS" do
      action(:page) { render "pages/page" if stale?(**validators) }
      first = get(:page)
      expect(again(:page, first).status).to eq(304)
      deploy(2)
      expect(linked_from(again(:page, first).body).last).to include("2px")
    end
  end

  it "keeps its validators for JSON, and with the stylesheet off" do
    action(:tagged) { render json: 1 if stale?(etag: "a") }
    action(:dated) { render json: 1 if stale?(last_modified: Time.utc(2020)) }
    etags = -> { %w[tagged.json dated.json].map { get(_1)["ETag"] } + [with_settings(stylesheet: false) { get(:tagged)["ETag"] }] }
    before = etags.call
    deploy(2)
    expect([etags.call, before[1]]).to eq([before, nil])
  end
end
