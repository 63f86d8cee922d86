# frozen_string_literal: true

RSpec.describe "a user's text, where the gem edits finished output" do
  around { |example| with_settings(scoping: :attribute, stylesheet: true) { example.run } }

  before { views(_linked: "<%= scoped_css_tags %>") }

  # What Rails' HTML5 sanitizer gives. It leaves `<` and `>` in an attribute as they are.
  def sanitized(title) = %(<a title="#{title}">a</a>)

  def seconds
    start = Process.clock_gettime(Process::CLOCK_THREAD_CPUTIME_ID)
    yield
    Process.clock_gettime(Process::CLOCK_THREAD_CPUTIME_ID) - start
  end

  def page_with(text, headers = {})
    action(:page) { render "pages/page", locals: { text: text.html_safe } }
    html(:page, headers)
  end

  describe "the link" do
    it "is not taken to be on a page that only names the stylesheet" do
      views(page: "<style scoped>p{top:1px}</style><p><%= text %></p>")
      link = render_erb("<%= scoped_css_tags %>")
      texts = [ERB::Util.html_escape(link), link[/href="(.*?)"/, 1], sanitized(link.tr('"', "'"))]
      expect(texts.map { dom(page_with(_1)).css("style").text }).to all(include("top:1px"))
    end

    it "is found where prefix scoping has marked it" do
      views(_head: '<style scoped="prefix">link{top:0}</style><%= scoped_css_tags %>',
            page: '<%= render "head" %><style scoped>p{top:1px}</style><p></p>')
      expect(html(:page)).to include("<link data-a").and(satisfy { !_1.include?("top:1px") })
    end

    it "takes no integrity from a link in an attribute" do
      views(page: "<%= scoped_css_tags %><style scoped>p{top:1px}</style><%= text %>")
      text = sanitized("<link rel=stylesheet href=/assets/a.css integrity=sha256-a crossorigin=use-credentials>")
      expect(dom(page_with(text)).at_css("link").keys).to eq(%w[rel href data-turbo-track])
    end

    it "is not renewed inside an attribute or a textarea" do
      views(page: "<style scoped>p{top:1px}</style><p></p><%= text %>")
      link = '<link rel="stylesheet" href="/assets/scoped_css-0.css">'
      ["<img alt='#{link}'>", "<textarea>#{link}</textarea>"].each { expect(page_with(_1)).to include(link) }
    end

    it "is looked for in linear time" do
      views(page: "<style scoped>p{top:1px}</style><%= text %><br>")
      page_with("")
      text = %(<link rel=stylesheet#{' integrity="sha' * 20_000}<)
      expect(seconds { page_with(text) }).to be < 1
    end

    it "is still relied on by a frame that has a doctype in an attribute" do
      views(page: "<!-- a --><style scoped>p{top:1px}</style><p><%= text %></p>")
      expect(page_with(sanitized("--><!doctype"), "HTTP_TURBO_FRAME" => "a")).not_to include("top:1px")
    end

    it "is relied on at once by a frame that has many comments in an attribute" do
      views(page: "<!-- a --><style scoped>p{top:1px}</style><p><%= text %></p>")
      page_with("")
      expect(seconds { page_with(sanitized("#{"--><!--" * 26}x <!doctype"), "HTTP_TURBO_FRAME" => "a") }).to be < 1
    end
  end

  it "gets no CSS in an attribute that looks like the end of a document" do
    views(page: "<style scoped>p{top:1px}</style><p></p><%= text %> -->")
    expect(dom(page_with(sanitized("</body></html><!--"))).at_css("a")["title"]).to eq("</body></html><!--")
  end

  describe "a cached row" do
    before do
      views(page: '<style scoped>i{top:0}</style><%= render partial: "row", collection: [1], cached: true, locals: { icon: tag.i, text: -> { text } } %>')
    end

    ["<%= text.call %>", "<%= icon %><%= text.call %>", "<%= text.call %><%= icon %>"].each do |row|
      it "keeps an attribute that has the bytes of a local, in #{row}" do
        views(_row: row)
        pages = Array.new(2) { dom(page_with(sanitized("é<i></i>"))) }
        expect(pages.map { [_1.at_css("a")["title"], _1.css("i").map { |icon| icon.keys.size }] })
          .to all(eq(["é<i></i>", [1] * row.scan("icon").size]))
      end
    end

    it "keeps a script's string that has the bytes of a local" do
      views(_row: "<script>f('<%= text.call %>')</script>")
      expect(Array.new(2) { page_with("<i></i>") }).to all(include("f('<i></i>')"))
    end
  end

  describe "a policy" do
    it "is not said to block a style that is only in an attribute", :no_rbs do
      csp = ScopedCss.const_get(:Csp)
      env = { csp::BlockedStyles::MARKED_HTML => -> { sanitized("<style data-scoped-css=") } }
      expect(in_development { csp::BlockedStyles.check(env, "Content-Security-Policy" => "style-src 'self'") }).to eq([])
    end
  end
end
