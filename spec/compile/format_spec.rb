# frozen_string_literal: true

RSpec.describe "a template's format" do
  around { |example| with_settings(scoping: :attribute) { example.run } }

  before do
    Mime::Type.register_alias("text/html", :mobile)
    Mime::Type.register("application/xhtml+xml", :strict)
    Mime::Type.register("application/vnd.ms-excel", :xl)
    ActionView::Template.register_template_handler(:rsb, ->(_template, source) { source })
    views("page.css": "b { top: 1px }")
  end

  after do
    %i[mobile strict xl].each { Mime::Type.unregister(_1) }
    ActionView::Template.unregister_template_handler(:rsb)
  end

  # `format` is the one that Rails gives the file.
  def rendered(name, format, source)
    file = write_file("app/views/pages/#{name}", source)
    handler = ActionView::Template.handler_for_extension(file.extname[1..])
    template = ActionView::Template.new(source.dup, file.to_s, handler, locals: [], format:)
    template.render(PagesController.new.view_context, {}).to_s
  end

  { "page.html.erb" => :html, "page.erb" => nil, "page.de.erb" => nil, "page.pt-BR.html+phone.erb" => :html, "page.html+mini.watch.erb" => :html,
    "page.turbo_stream.erb" => :turbo_stream, "page.xhtml.erb" => nil, "page.mobile.erb" => :mobile, "page.strict.erb" => :strict }.each do |name, format|
    it "gives #{name} its CSS file and its <style scoped>" do
      expect(rendered(name, format, "<style scoped>b { top: 2px }</style><b></b>").scan(/b:where.*?top: (\d)px/).flatten).to contain_exactly("1", "2")
    end
  end

  it "scopes the <style scoped> of a PDF's HTML, and gives it no CSS file" do
    expect(rendered("page.pdf.erb", :pdf, "<b></b>")).to eq("<b></b>")
    expect(rendered("page.pdf.erb", :pdf, "<style scoped>b { top: 2px }</style><b></b>").scan(/b:where.*?top: (\d)px/).flatten).to eq(["2"])
  end

  it "takes a locale of the app's own for one" do
    allow(I18n).to receive(:locale_available?) { _1 == "zh-Hant" }
    expect(rendered("page.zh-Hant.erb", nil, "<b></b>")).to include("top: 1px")
  end

  { "page.xl.erb" => :xl, "page.xlsx.erb" => nil, "page.api.erb" => nil, "page.de.csv+wide.erb" => :csv, "page.md.erb" => nil }.each do |name, format|
    it "leaves #{name} alone" do
      source = "<style scoped>b { top: 2px }</style><b></b>"
      expect(rendered(name, format, source)).to eq(source)
    end
  end

  { "page.api.rsb" => nil, "page.rsb" => nil, "page.ruby" => nil, "page.pdf.ruby" => :pdf, "page.xlsx.ruby" => nil }.each do |name, format|
    it("adds nothing to #{name}") { expect(rendered(name, format, '"<b></b>".html_safe')).to eq("<b></b>") }
  end

  it "decides the same for a response and for the stylesheet" do
    layout("<%= scoped_css_tags %>")
    views("page.pdf.ruby": '"%PDF-1.4 %%EOF"', "other.mobile.erb": "<b></b>", "other.css": "b { top: 2px }", home: "")
    action(:pdf) { render "pages/page", formats: :pdf, layout: false }
    css = with_settings(stylesheet: true) { linked_from(html(:home)).last }
    expect([html(:pdf), css.scan(/\dpx/)]).to eq(["%PDF-1.4 %%EOF", ["2px"]])
  end
end
