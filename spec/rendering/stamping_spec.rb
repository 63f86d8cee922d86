# frozen_string_literal: true

RSpec.describe "stamping" do
  include Marks
  include PageCases

  around { |example| with_settings(scoping: :attribute) { example.run } }
  after { remove_page }

  let(:style) { "<style scoped>.a{top:0}</style>" }

  before { views(_bare: "<hr>", _own: "#{style}<hr class='<%= local_assigns[:look] %>'>", _host: "#{style}<p><%= render partial: 'pages/bare', formats: :html %></p>") }

  def marked(source, files = {})
    build_page("page" => style + source, "files" => files)
    Array.new(2) { readable(html(:page)) }.uniq.then { _1.one? ? _1.first : _1 }
  end

  describe "a blank mark" do
    let(:host) { "<p @_host><hr></p>" }

    { "json" => "<%= raw({ html: HOST }.to_json) %>", "js" => 'a("<%= j HOST %>")', "xml" => "<a><%= HOST.to_str %></a>",
      "text" => "<%= CGI.escape(HOST) %> <%= Base64.strict_encode64(HOST) %>" }.each do |format, source|
      it "is in no #{format} response" do
        views("data.#{format}.erb": source.gsub("HOST", 'render(partial: "host", formats: :html)'))
        action(:data) { render "pages/data", formats: format.to_sym }
        body = html(:data)
        expect(body + body.split.last.unpack1("m").force_encoding("UTF-8").scrub).to include("data-a").and(satisfy { !_1.include?("data-scoped-css-") })
      end
    end

    it "is in no string, mail, cache or content_for that the app gets" do
      views(mail: '<%= render "pages/host" %>', page: "#{style}<% cache 'c', skip_digest: true do %><%= render 'host' %><% end %>",
            mailing: "#{style}<% TestApp.actions[:mail] = PagesMailer.page('mail').message.body.to_s %>")
      %i[page mailing].each { html(_1) }
      view = PagesController.new.view_context
      view.render(inline: "#{style}<% content_for :x, render('pages/host') %>")
      outputs = [PagesController.render(partial: "pages/host"), view.render("pages/host"), view.content_for(:x),
                 PagesMailer.page("mail").message.body.to_s, TestApp.actions[:mail], Rails.cache.read([:views, "c"])]
      expect(outputs.map { readable(_1.to_str).strip }).to all(eq(host))
    end

    it "is in no chunk of a streamed page" do
      layout("", '<%= render "pages/host" %><%= yield :side %><%= yield %>')
      views(page: "#{style}<% provide :side, render('host') %><%= render 'host' %>")
      action(:streamed) { render_streamed "pages/page" }
      expect(readable(html(:streamed)).scan(%r{<p.*?</p>}m)).to eq([host] * 3)
    end

    it "is in no broadcast", needs: "turbo-rails" do
      Turbo::StreamsChannel.broadcast_append_to("blank", target: "list", partial: "pages/host")
      expect(readable(JSON.parse(ActionCable.server.pubsub.broadcasts("blank").last))).to include("<template>#{host}</template>")
    end

    it "is never seen by a page that has no scoped CSS, or by an app under prefix scoping" do
      sizes = '<%= render("bare").size %> <%= capture { tag.hr }.size %> <%= render(layout: "size", locals: { a: tag.hr }) { tag.hr } %>'
      views(_size: "<%= a.size + yield.size %>")
      expect([render_erb(sizes), with_settings(scoping: :prefix) { render_erb(style + sizes) }]).to all(start_with("4 4 8"))
    end
  end

  describe "a mark's name" do
    it "does not show in a sample that a highlighter has split up" do
      files = { "helpers/code_helper.rb" => "module CodeHelper; def lit(code) = safe_join(code.to_str.scan(/\\w+|\\W/).map { tag.span(_1) }); end" }
      page = marked('<%= lit(capture do %><b id="b"><%= render "own", look: styles[:a] %><%= render "bare" %><% end) %>', files)
      expect(dom(page).text).to eq(%(<b id="b"><hr class='a'><hr>))
    end

    {
      "<textarea><%= render 'own' %></textarea>" => "<textarea @page><hr class=''></textarea>",
      "<%= javascript_tag do %>if (a<b && c>d) e('<i>')<% end %>" => "<script>\n//<![CDATA[\nif (a<b && c>d) e('<i>')\n//]]>\n</script>",
      "<%= tag.style do %>@media (1px<width) { a>b {} }<% end %>|" => "|",
      "<%= capture do %>See <https://example.com><% end.to_str %>" => "See &lt;https://example.com&gt;",
      "<%= '<b data-a0123456789> or data-scoped-css-foreign' %>" => "&lt;b data-a0123456789&gt; or data-scoped-css-foreign"
    }.each do |source, expected|
      it "is right in #{source}" do
        views(page: style + source)
        page = html(:page).gsub(mark("views/pages/page.html.erb"), "@page")
        expect([page.gsub(%r{<style.*?</style>}m, ""), page.include?("width @")]).to eq([expected, false])
      end
    end

    it "does not show, nor does its CSS, when a cached fragment is printed as text" do
      expect(marked('<% kept = capture do %><% cache "c" do %><%= render "own" %><% end %><% end %><%= kept.to_str %>'))
        .to eq("&lt;hr class=&#39;&#39;&gt;")
    end

    it "does not show, nor does its CSS, when a controller's string is printed as text" do
      expect(render_erb('<%= controller.render_to_string(partial: "own").to_str %>')).to start_with("&lt;hr class=&#39;&#39;&gt;<style>")
    end

    it "has a value in an SVG image, whoever wrote the element" do
      views("image.svg.erb": '<svg xmlns="http://www.w3.org/2000/svg"><style scoped>g{top:0}</style><g/><%= render partial: "dot", formats: :html %></svg>',
            _dot: "#{style}<circle/>")
      action(:image) { render "pages/image", formats: :svg }
      image = Nokogiri::XML(html(:image), &:strict)
      expect(image.css("g, circle").map(&:keys)).to eq([[mark("views/pages/image.svg.erb")], [mark("views/pages/_dot.html.erb")]])
    end
  end

  describe "a passed class" do
    %w[labelClass cssclass wrapper_classes].each do |key|
      it "is seen under #{key}:" do
        views(_field: "<hr class='<%= #{key} %>'>")
        expect(marked(%(<% name = "A".downcase %><%= render "field", #{key}: name %>))).to eq("<hr @page=\"a\" class='a'>")
      end
    end

    { "" => "%s", " through a cache block" => "<%% cache 'c' do %%>%s<%% end %%>",
      " through scoped_css_fragment" => "<%%= Rails.cache.fetch('c') { scoped_css_fragment do %%>%s<%% end } %%>" }.each do |way, wrapper|
      it "reaches a deeper template only if it is handed on#{way}" do
        views(_named: "<i class='a'>", _card: style + format(wrapper, '<%= render "own", look: klass %><%= render "named" %>'))
        expect(marked('<%= render "card", klass: "a" %>')).to match(/\A<hr (@_own @page="a"|@page="a" @_own) class='a'><i class='a'>\z/)
      end
    end
  end

  describe "an object with render_in" do
    { "captures its block" => "view.capture(&block)", "calls its block" => "view.capture { block.call }",
      "evaluates its block" => "view.capture { view.instance_exec(&block) }" }.each do |way, content|
      it "is a writer of its own if it #{way}" do
        box = "class Box; def render_in(view, *, **, &block) = view.tag.div(block ? #{content} : nil); def format = :html; end"
        expect(marked("<%= render Box.new do %><b><% end %><%= render(Box.new) { tag.i } %><%= render renderable: Box.new %>", "models/box.rb" => box))
          .to eq("<div><b @page></div><div><i @page></i></div><div></div>")
      end
    end

    it "gets classes, HTML and blocks from its caller if it is Phlex's", needs: "phlex-rails" do
      tile = <<~RUBY
        class Tile < Phlex::HTML
          def initialize(head = nil, **options) = (@head, @options = head, options)
          def view_template = div(**@options) { raw(@head); yield }
        end
      RUBY
      expect(marked('<%= render Tile.new(tag.hr, class: "a") do %><b><% end %><%= render(Tile.new { tag.i }) %>', "components/tile.rb" => tile))
        .to eq('<div @page="a" class="a"><hr @page><b @page></div><div><i @page></i></div>')
    end
  end

  describe "a ViewComponent", needs: "view_component" do
    def component(ruby, erb)
      { "components/tab_component.rb" => "class TabComponent < ViewComponent::Base\n#{ruby}\nend", "components/tab_component.html.erb" => style + erb }
    end

    it "owns what it makes before its template starts" do
      files = component("renders_one :title, -> { tag.h1 { tag.i } }; def before_render = @head = tag.p { tag.b }", "<%= title %><%= @head %>")
      expect(marked("<%= render TabComponent.new.tap(&:with_title) %>", files).gsub("@tab_component", "@")).to eq("<h1 @><i @></i></h1><p @><b @></b></p>")
    end

    it "shows none of the gem's state when it is inspected" do
      expect(marked("<%= render TabComponent.new %>", component("", "<%= raw inspect.scan(/ScopedCss[\\w:]*/).uniq %>"))).to eq('["ScopedCss::Rendering::Render"]')
    end

    it "keeps nothing of the gem's before it renders" do
      files = component("def initialize(klass:) = @klass = klass", "")
      expect(marked('<% tab = TabComponent.new(klass: "a") %><%= raw Marshal.load(Marshal.dump(tab)).to_json %>', files)).to eq('{"klass":"a"}')
    end

    it "lets its partial give a block to a form builder" do
      views(_form: "<%= form_with url: '/', method: :get, enforce_utf8: false do |f| %><%= f.button do %><b><% end %><% end %>")
      expect(marked("<%= render TabComponent.new %>", component("", '<%= render "pages/form" %>'))).to match(%r{\A<form [^@]*<button[^@]*><b></button></form>\z})
    end
  end

  it "gives a caller's HTML its mark in a cached row that was stored without" do
    views(_row: "<p><%= icon %></p>")
    source = '<%= render partial: "row", collection: [1], cached: true, locals: { icon: tag.i } %>'
    allow(ActionView::PartialRenderer.collection_cache).to receive(:read_multi) { |key| { key => "<p><i></i></p>" } }
    expect(marked(source)).to eq("<p><i @page></i></p>")
  end
end
