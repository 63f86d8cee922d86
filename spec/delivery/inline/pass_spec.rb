# frozen_string_literal: true

RSpec.describe "the response pass" do
  let(:doubled) { '<%= render "pages/child" %><% cache "a" do %><%= render "pages/child" %><% end %>' }
  let(:stored) do
    views(stored: '<% Rails.cache.write("stored", scoped_css_fragment { render "child" }) %>')
    get(:stored)
    Rails.cache.read("stored").to_str
  end

  before { family }

  it "drops the later copies of a stored style, and its mark" do
    body = stored * 2
    action(:page) { render html: body.html_safe }
    expect(html(:page).scan(/<style[^>]*>/)).to eq(["<style>"])
  end

  { "plain text" => ->(body) { render plain: body }, "JSON" => ->(body) { render json: body },
    "a file" => ->(body) { send_data body, type: "text/html" },
    "an enumerated body" => ->(body) { self.response_body = [body].each } }.each do |kind, respond|
    it "leaves #{kind} alone" do
      body = stored * 2
      action(:page) { instance_exec(body, &respond) }
      expect(html(:page)).to eq(body)
    end
  end

  ["<script>%s</script>", "<!-- %s -->", "<textarea>%s</textarea>", "<title>%s</title>", "<p title='%s'>",
   "<script><!--<script></script>%s</script>"].each do |wrapper|
    it "leaves look-alike text in #{wrapper} alone" do
      lookalike = format(wrapper, stored)
      body = stored + lookalike
      TestApp.csp = Pages::STRICT
      action(:page) { render html: body.html_safe }
      expect(html(:page)).to end_with(lookalike).and include(" nonce=")
    end
  end

  it "keeps Content-Length and ETag right" do
    body = stored * 2
    action(:page) do
      response.headers["Content-Length"] = body.bytesize.to_s
      render html: body.html_safe
    end
    response = get(:page)
    expect(response["Content-Length"]).to eq(response.body.bytesize.to_s)
    expect(response["ETag"]).to include(Digest::SHA256.hexdigest(response.body)[0, 32])
  end

  it "finishes a page that rescue_from or a before_action renders" do
    views(page: doubled)
    controller = Class.new(PagesController) do
      before_action { raise IOError }
      rescue_from(IOError) { render "pages/page" }
    end
    stub_const("FailingController", controller)
    expect(Rack::MockRequest.new(controller.action(:show)).get("/").body.scan(/<style[^>]*>/)).to eq(["<style>"])
  end

  it "styles a mail, in its head if the layout asks, with no script or mark" do
    views(page: doubled)
    layout("<%= scoped_css_tags %>")
    { nil => "body", "layouts/page" => "head" }.each do |name, place|
      mail = PagesMailer.page("page", name).body.to_s
      expect(dom(mail).css("style").map { _1.parent.name }).to eq([place])
      expect(mail).not_to include("scoped")
    end
  end

  it "styles a string rendered outside any request" do
    views(page: doubled)
    layout("<%= scoped_css_tags %>")
    string = PagesController.render("pages/page")
    expect(dom(string).css("style").map { _1.parent.name }).to eq(["head"])
    expect(string).to be_html_safe
  end
end
