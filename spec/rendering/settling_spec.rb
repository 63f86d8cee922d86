# frozen_string_literal: true

RSpec.describe "settling marks" do
  include Marks

  around { |example| with_settings(scoping: :attribute) { example.run } }
  before { views(_note: "<p>a</p>", _own: "#{style}<b>a</b>") }

  let(:style) { "<style scoped>b { top: 0; & > i { top: 0 } }</style>" }
  let(:kept) { TestApp.actions }

  def styled_page(source) = readable(render_erb(style + source))

  def xml_errors(text) = Nokogiri::XML(text).errors

  code = "s.replace(/<br>/g, ''); for (i = 0; i<n; i++) f(x=>x)"
  sources = { "a block" => "<% html = capture do %>CODE<% end %>", "a partial" => '<% html = render "code" %>',
              "content_for" => "<% content_for :a do %>CODE<% end %><% html = content_for :a %>",
              "an argument" => '<% render "keep", html: raw("CODE") %><% html = @html %>',
              "a cached block" => '<% html = capture do %><% cache "code" do %>CODE<% end %><% end %>' }
  sinks = { "a script" => ["<%= javascript_tag html %>", :text], "a textarea" => ["<%= text_area_tag :a, html.to_str %>", :text],
            "a field's value" => ["<%= hidden_field_tag :a, html %>", "value"] }

  sources.to_a.product(sinks.to_a) do |(origin, source), (place, (sink, part))|
    it "leaves what #{origin} gives as it is in #{place}" do
      views(_code: code, _keep: "<% @html = html %>", page: style + source.sub("CODE", code) + sink)
      fields = Array.new(2) { dom(html(:page)).at("script, textarea, input") }
      expect(fields.map { part == :text ? _1.text : _1[part] }).to all(include(code))
    end
  end

  it "leaves a view's code as it is in its layout's script, also when that is streamed" do
    layout("<script><%= yield :code %></script>")
    views(page: "#{style}<% provide :code do %>#{code}<% end %>")
    action(:streamed) { render_streamed "pages/page" }
    expect(%i[page streamed].map { dom(html(_1)).at("script").text }).to all(eq(code))
  end

  it "keeps a block's marks in an attribute, a template and a string of JavaScript" do
    page = styled_page('<% b = capture { tag.b } %><%= tag.i data: { b: } %><script type="text/template"><%= b %></script><script>"<%= j b %>"</script>')
    expect(page).to eq('<i @inline data-b="<b @inline></b>"></i><script type="text/template"><b @inline></b></script><script>"<b @inline><\/b>"</script>')
  end

  describe "in XML" do
    it "keeps an SVG well-formed in a data address" do
      views(_image: '<img src="<%= [svg].pack("m0") %>" alt="<%= u svg %>">')
      image = dom(render_erb(%(#{style}<%= render "image", svg: tag.svg(tag.rect) %>))).at("img")
      expect([image["src"].unpack1("m"), CGI.unescape(image["alt"])].map { xml_errors(_1) }).to eq([[], []])
    end

    it "keeps a feed well-formed, with its marks and its CSS" do
      views("feed.atom.builder": 'xml.title(type: "xhtml") { xml << render(partial: "pages/own", formats: :html) }')
      action(:feed) { render "pages/feed", formats: :atom }
      expect([xml_errors(html(:feed)), readable(html(:feed))]).to match([[], include('<b @_own="">')])
    end

    it "keeps a page well-formed that is sent as XHTML" do
      views(page: "<html><body>#{style}<b></b></body></html>")
      action(:xhtml) { render "pages/page", content_type: "application/xhtml+xml" }
      expect(xml_errors(html(:xhtml))).to eq([])
    end

    it "gives a template of another format no marks" do
      views("_bill.xml.erb": "<Bill><%= render partial: 'pages/note', formats: :html %><%= total %></Bill>")
      render_erb(%(#{style}<% TestApp.actions[:bill] = render(partial: "pages/bill", formats: :xml, locals: { total: tag.b }).to_str %>))
      expect(kept[:bill]).to eq("<Bill><p>a</p><b></b></Bill>")
    end
  end

  describe "in another controller's string" do
    it "finds none, and does not give its elements to the template that prints it" do
      page = styled_page('<% TestApp.actions[:job] = PagesController.render(partial: "pages/note").to_str %><%= raw TestApp.actions[:job] %><hr>')
      expect([kept[:job], page]).to eq(["<p>a</p>", "<p>a</p><hr @inline>"])
    end
  end

  describe "in a string that the app keeps" do
    ['render("note")', 'capture { tag.p "a" }', 'render(partial: "note")', 'content_for(:a, tag.p("a")) || content_for(:a)'].each do |call|
      it "leaves none in #{call}" do
        pages = ["#{style}<% TestApp.actions[:kept] = #{call} %>", "<% TestApp.actions[:kept] = #{call} %><%= render 'own' %>"]
        pages.shift if call.start_with?("content_for")
        expect(pages.map { render_erb(_1).then { kept[:kept] } }).to all(eq("<p>a</p>"))
      end
    end

    it "leaves none past the size at which strings are held weakly" do
      views(_large: "<p>#{"a" * 1_000_000}</p>")
      render_erb("<% TestApp.actions[:kept] = Array.new(10) { render 'large' } %><% TestApp.actions[:size] = TestApp.actions[:kept].sum(&:size) %>" \
                 "<%= render 'own' %>")
      expect([kept[:size], kept[:kept].sum(&:size)]).to eq([10_000_070] * 2)
    end

    it "does not raise if it is frozen, and takes its key out of the next page" do
      render_erb("#{style}<% TestApp.actions[:kept] = render('note').freeze %>")
      expect([kept[:kept], render_erb("<%= TestApp.actions[:kept] %>")]).to match([include("data-scoped-css-"), "<p>a</p>"])
    end

    it "has another key on each page" do
      views(page: "#{style}<%= render('note').to_str[/\\h{16}/].reverse %>")
      expect(Array.new(2) { html(:page)[/\A\h{16}/] }.compact.uniq.size).to eq(2)
    end
  end
end
