# frozen_string_literal: true

RSpec.describe "<style scoped>" do
  let(:css) { ".a{top:0}.b{top:1px}.is-on{top:2px}.both{composes:a}.\\[\\&_p\\]{top:3px}" }

  # The template's output, with § for the prefix and without its CSS.
  def rewritten(body)
    output = render_erb("<style scoped>#{css}</style>#{body}")
    output.sub(%r{<style>[^<]*</style>\z}, "").gsub("#{prefix_of("<style>#{css}</style>")}-", "§")
  end

  def failure(source)
    render_erb(source)
  rescue ActionView::Template::Error => e
    e
  end

  {
    '<p class="a x  b">a</p>' => '<p class="§a x  §b">a</p>',
    "<P CLASS = 'a\nb'><p class=a><p class=both><p class><p class=''>" =>
      %(<P CLASS = '§a\n§b'><p class=§a><p class="§both §a"><p class><p class=''>),
    '<p class="[&amp;_p] [&_p]">' => '<p class="§[&amp;_p] §[&_p]">',
    '<p id="a" data-class="a" :class="a" title="class=a">class="a"</p>' => nil,
    '<!-- <p class="a"> --><script>"<p class=a>"</script><textarea><p class="a"></textarea>' => nil,
    '<svg class="a"><g class="b"/></svg><noscript><p class="a"></noscript>' =>
      '<svg class="§a"><g class="§b"/></svg><noscript><p class="§a"></noscript>',
    %(<p class="<%= "a x" %> <%= :b %> <%= nil %>">) => '<p class="§a x §b ">',
    %(<p class="is-<%= "on" %> is-<%= "off" %> <%= "is" %>-<%= "on b" %> a<%= 1 %>">) => '<p class="§is-on is-off §is-on §b a1">',
    %(<p class="a <% if true %>b<% else %>x<% end %>"><p class="is<% if true %>-on<% end %>">) => '<p class="§a §b"><p class="§is-on">',
    %(<p class="a<% if true %>x<% end %>"><p class="<% if false %>a<% end %>">) => '<p class="ax"><p class="">',
    %(<p <% if true %>class="a"<% else %>class="b"<% end %>>) => '<p class="§a">',
    %(<p class=<%= "a" %>><p class=<% if true %>b<% end %>>) => '<p class="§a"><p class="§b">',
    %(<p class="<%= 'a "<' %> x<%= '"' %> <%= 'b &amp;'.html_safe %> <%== '[&amp;_p]' %>">) =>
      '<p class="§a &quot;&lt; x&quot; §b &amp; §[&amp;_p]">',
    %(<p class="is-<%# note %>on <%= "a" -%>\nx">) => '<p class="§is-on ax">',
    '<<%= "h1" %> class="a"></<%= "h1" %>>' => '<h1 class="§a"></h1>',
    '<%% class="a" %>' => '<% class="a" %>',
    '<%= tag.p "a", class: "a x", id: "a" %><%= tag.p :class => :b %><%= tag.p "class" => "a" %><%= tag.p "class": "b" %>' =>
      '<p class="§a x" id="a">a</p><p class="§b"></p><p class="§a"></p><p class="§b"></p>',
    '<%= tag.p class: ["a", nil, { b: true, x: true, "is-on": false }] %>' => '<p class="§a §b x"></p>',
    %(<% on = "on" %><%= tag.p class: on ? "is-\#{on}" : "b", id: 1 %><%= tag.p(class: ("a" if on)) if on %>) =>
      '<p class="§is-on" id="1"></p><p class="§a"></p>',
    %(<%= tag.p class: "a " \\\n "b" %><%= tag.p class: if true then "a" end %><%= tag.p class: %w[a].map { _1 } %>) =>
      '<p class="§a §b"></p><p class="§a"></p><p class="§a"></p>',
    %(<%= tag.p class: "\#{:a}" %><%= tag.p class: "a " "\#{"b"}" ' x' %><%= tag.p class: "" "\#{:a}" %><%= tag.p class: nil %>) =>
      '<p class="§a"></p><p class="§a §b x"></p><p class="§a"></p><p></p>',
    %(<%= tag.p class: <<~TEXT.strip\n a\nTEXT\n%><%= tag.p(class: (nil || "a") + " b") %>) => '<p class="§a"></p><p class="§a §b"></p>',
    'é<%= content_tag :p, title: "é", class: "a" do %><i class="b"></i><% end %>' => 'é<p title="é" class="§a"><i class="§b"></i></p>',
    '<%= tag.p data: { class: "a" } %><%= "class: \'a\'" %><%# class: "a" %>' => '<p data-class="a"></p>class: &#39;a&#39;',
    '<% case({ "class".to_sym => "a" })
        in { class: "a" } %>matched<% end %>' => "matched",
    '<p class="<%= class_names("a", b: true) %>" data-on-class="<%= styles[:is_on] %>">' => '<p class="§a §b" data-on-class="§is-on">',
    '<%= tag.p class: Set["a", :b, "x"] %>' => '<p class="§a §b x"></p>',
    '<% title = "t" %><%= tag.p title: %><p <%= "id=i " %>class="a">' => '<p title="t"></p><p id=i class="§a">',
    '<% def self.badge(name) = tag.p(class: [name, styles[:b]]) %><%= badge("a") %>' => '<p class="§a §b"></p>',
    '<% [true].each do %><p class="<% if _1 %>a<% end %>"><% end %>' => '<p class="§a">',
    '<p class="is-<%== "on" %>"> 1 <% 2' => '<p class="§is-on"> 1 <% 2',
    "<p <%= splat_attributes({ class: 'b' }, styles[:a]) %>>" => '<p class="§a §b">'
  }.each do |body, expected|
    it("handles #{body}") { expect(rewritten(body)).to eq(expected || body) }
  end

  %w[scoped SCOPED scoped="" scoped-to-element-below scoped-to-elements-below].each do |spelling|
    it "takes <style #{spelling}>, and prints it last with its other attributes" do
      prefix = prefix_of('<style media="print">.a{}</style>')
      expect(render_erb(%(<style #{spelling} media="print" nonce="<%= 1 %>">.a{}</style>\n<p class="a"></p>\n)))
        .to eq(%(<p class="#{prefix}-a"></p>\n<style media="print">.#{prefix}-a{}</style>))
    end
  end

  it "makes one sheet of several elements, with keyframes scoped" do
    output = render_erb("<style scoped>.a{animation:k}</style><style scoped>@keyframes k{}</style>")
    expect(output).to match(%r{\A<style>\.(a\h{7})-a\{animation:\1-k\}</style><style>@keyframes \1-k\{\}</style>\z})
  end

  it "reads Ruby with the template's locals in mind" do
    views(_half: '<style scoped>.a{}</style><%= tag.p n /2, class: "a" %>')
    expect(render_erb('<%= render "half", n: 4 %>')).to match(%r{\A<p class="a\h{7}-a">2</p>})
  end

  it "leaves a local named styles as it is" do
    views(_card: "<style scoped></style><%= styles %>")
    expect(render_erb('<%= render "card", styles: "mine" %>')).to start_with("mine")
  end

  it "compiles strict locals, with a class and keywords passed on" do
    skip "strict locals came in Rails 7.1" if Rails::VERSION::STRING < "7.1" || RUBY_VERSION < "3.2"
    views(_card: "<%# locals: (class:, **) %>\n<style scoped>.a{}</style><%= tag.p(class:, **) %>")
    expect(render_erb('<%= render "card", class: "a", id: "i" %>')).to match(%r{\A<p class="a\h{7}-a" id="i"></p>})
  end

  it "lets a helper's own styles method win" do
    action(:page) do
      singleton_class.define_method(:view_context) { super().tap { _1.define_singleton_method(:styles) { "mine" } } }
      render inline: "<style scoped></style><%= styles %>"
    end
    expect(html(:page)).to start_with("mine")
  end

  it "keeps an SVG well-formed, with its style inside" do
    views("icon.svg.erb": <<~SVG)
      <?xml version="1.0"?>
      <svg xmlns="http://www.w3.org/2000/svg"><style scoped>.a{&amp; &gt; g{fill:red}} path{top:0}</style><g class="a"/></svg>
    SVG
    action(:icon) { render "pages/icon", formats: :svg }
    svg = Nokogiri::XML(html(:icon), &:strict).root
    expect(svg.at_css("style").text).to include(".#{svg.at_css("g")["class"]}{& > g{fill:red}}")
  end

  it "leaves a sample in Markdown alone" do
    sample = %(```\n<style scoped>.a{}</style><p class="a">\n```)
    [:md, nil, :html].each do |format|
      template = ActionView::Template.new(sample, "guide.md.erb", ActionView::Template::Handlers::ERB.new, locals: [], format:)
      expect(template.render(PagesController.new.view_context, {})).to eq(sample)
    end
  end

  it "tells what a template names without rendering it" do
    source = %(<p class="a <%= b %>"><%= render "card", label_class: "c" %><%= render Ui::Tag.new(class: "d-\#{e}") %>)
    rewriter = TestApp.assembly.compiler.rewriter(source, "page", hints: true)
    expect(rewriter).to have_attributes(css: nil, passed_classes: %w[c])
    expect(rewriter.usage).to have_attributes(partials: %w[card], components: %w[Ui::Tag], computed: false)
    expect(%w[c d-1 e].map { rewriter.may_pass?(_1) }).to eq([true, true, false])
  end

  it "reads a template in another encoding" do
    source = %(<%# encoding: Shift_JIS %><style scoped>.表{}</style><p class="表">).encode("Shift_JIS")
    expect(render_erb(source)).to match(/\A<p class="(a\h{7}-表)"><style>\.\1\{\}/)
  end

  it "gives a colliding helper sheet the longer prefix" do
    views(_fixed: '<style scoped>.bar{width:4920px}</style><p class="bar"></p>')
    page = render_erb("#{with_helper(".bar{width:20883px}", '<p class="<%= styles[:bar] %>"></p>')}<%= render 'fixed' %>")
    expect(dom(page).css("p").map { _1["class"] }.uniq.size).to eq(2)
  ensure
    TestApp.assembly.prefixes.instance_variable_get(:@owners).delete("a30012cd")
  end

  ["<p class='a'>scoped</p><style>.a{}</style>", "<!-- <style scoped>.a{}</style> -->", "<%= '<style scoped>' %>",
   "<style data-scoped>.a{}</style>", "<% scoped_css do %><style scoped>.a{}</style><% end %>"].each do |source|
    it "compiles #{source} to what it did before", :no_rbs do
      handler = ActionView::Template::Handlers::ERB.new
      template = ActionView::Template.new(source, "page", handler, locals: [], format: :html)
      expect(handler.call(template, source)).to eq(handler.method(:call).super_method.call(template, source))
    end
  end

  it "leaves nothing to do at render time for static classes" do
    source = %(<style scoped>.a{}p{}</style><p class="a"><%= link_to "x", "/", class: "a" %></p>)
    template = ActionView::Template.new(source, "page", ActionView::Template::Handlers::ERB.new, locals: [], format: :html)
    expect(template.handler.call(template, source).scan(/_scoped_css[._]\w+/)).to match(["_scoped_css_use_styles"])
    view = ActionController::Base.new.view_context
    expect(view).not_to receive(:_scoped_css_scope)
    expect(template.render(view, {})).to match(/\A<p data-(a\h{7}) class="\1-a"><a class="\1-a"/)
  end

  it "shows an edit on reload in development" do
    views(page: "<style scoped>.a{top:0}</style>")
    pages = in_another_process(<<~RUBY, "RAILS_ENV" => "development")
      puts TestApp.get("/page").body
      file = TestApp::ROOT.join("app/views/pages/page.html.erb")
      file.write("<style scoped>.a{top:1px}</style>")
      file.utime(Time.now, file.mtime + 0.001)
      puts TestApp.get("/page").body
    RUBY
    expect(pages.scan(/top:\w+/)).to eq(%w[top:0 top:1px])
  end

  describe "errors" do
    it "keeps the template's line numbers" do
      error = failure(%(<style scoped>\n.a{}\n</style>\n<p class="a\n<%= 1 %>">\n<%= tag.p class: [\n"a"] %>\n<% raise "mine" %>))
      expect(error).to have_attributes(message: "mine", line_number: "8")
    end

    {
      "\n<style scoped>\n.a{color:<%= 1 %>}</style>" => [ScopedCss::TemplateError, 3, 10, /custom property.*scoped_css helper/],
      "<style scoped>.a{}" => [ScopedCss::TemplateError, 1, 1, %r{Add </style>}],
      "<style scoped>.a{}</style>\n<style scoped>.b{composes:c}</style>" => [ScopedCss::CssError, 2, 27, /unknown class/],
      "<style scoped>\n:root{--a:1}</style>" => [ScopedCss::CssError, 2, 1, /:global\(:root\)/],
      "<style scoped>.a{}body:has(.a){top:0}</style>" => [ScopedCss::CssError, 1, 19, /:global\(body\)/],
      %(<style scoped></style>\n<style scoped="attribute"></style>) => [ScopedCss::TemplateError, 2, 1, /one kind/],
      '<style scoped="atribute"></style>' => [ScopedCss::TemplateError, 1, 16, /Write scoped="attribute"/]
    }.each do |source, (kind, line, column, advice)|
      it "points at the fault in #{source.inspect}" do
        expect(failure(source).cause).to be_a(kind).and have_attributes(line:, column:, message: advice)
        expect(failure(source).message).to include("inline.html.erb")
      end
    end

    it "refuses deep Ruby in a fiber" do
      source = "<style scoped></style>\n<%= #{"[" * 50_000} %>"
      expect { Fiber.new { TestApp.assembly.compiler.rewriter(source, "page") }.resume }
        .to raise_error(ScopedCss::LimitError, /page: line 2, .* nested deeper/)
    end

    it "leaves a Ruby syntax error for Rails to report" do
      expect { render_erb("<style scoped>.a{}</style><% if %>") }.to raise_error(/syntax error/)
    end
  end
end
