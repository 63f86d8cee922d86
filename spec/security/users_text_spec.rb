# frozen_string_literal: true

RSpec.describe "a user's text that has the gem's names in it" do
  include Marks

  names = %w[data-scoped-css-foreign data-scoped-css-unpassed data-scoped-css data-scoped-css-0123456789abcdef OWN]
  pieces = ["<b NAME>", '<b NAME="', '<b NAME="k k">', " NAME", '="k k1" ', "%20NAME", "+NAME", "[NAME]", "<style>", "</style>", '"', "'",
            '<a href="javascript%20NAME:a">a</a>', '<i title="<b NAME">a</i>', "<", "/script>", ">", "word "]
  sinks = '<p><%= a %></p><input value="<%= b %>"><div><%= sanitize c %></div><a title="<%= a %>" href="/?q=<%= u b %>"><%= c %></a>' \
          '<textarea><%= a %></textarea><script>f(<%= raw json_escape(b.to_json) %>, "<%= j c %>")</script><%= tag.p b, data: { a: } %>'
  places = { template: sinks, partial: '<%= render "sinks", a:, b:, c: %>', block: "<%= tag.div do %>#{sinks}<% end %>",
             argument: '<%= render "box", body: sanitize(a) + b + sanitize(c) %>',
             content_for: "<% content_for :a do %>#{sinks}<% end %><%= content_for :a %>",
             cache: '<% cache [a, b, c] do %><%= render "sinks", a:, b:, c: %><% end %>' }

  # As a browser reads it, less the page's mark on elements and in code samples.
  def shown(page, locals, own)
    action(:shown) { render "pages/#{page}", locals: }
    body = dom(html(:shown)).at("body").tap { _1.css("style").remove }
    body.css("*").each { _1.delete(own) }
    body.xpath(".//text()[not(parent::script)]").each { _1.content = _1.content.gsub(/(<[a-z][\w-]*)( #{own})+/i, '\1') }
    body.inner_html
  end

  places.each do |place, source|
    it "is as Rails left it in a #{place}, for seed 1" do
      views(styled: "<style scoped>b{top:0}</style><hr>#{source}", plain: "<hr>#{source}", _sinks: sinks, _box: "<div><%= body %></div>")
      random = Random.new(1)
      own = mark("views/pages/styled.html.erb")
      60.times do
        texts = Array.new(3) { Array.new(random.rand(1..4)) { pieces.sample(random:).sub("NAME", names.sample(random:)) }.join.gsub("OWN", own) }
        locals = %i[a b c].zip(texts).to_h
        expected = shown(:plain, locals, own)
        with_settings(scoping: :attribute) { expect(%i[plain styled styled].map { shown(_1, locals, own) }).to all(eq(expected)), texts.inspect }
      end
    end
  end

  describe "in a sanitizer" do
    around { |example| with_settings(scoping: :attribute) { example.run } }

    it "cannot become a script's address" do
      link = '<a href="javascript%20data-scoped-css-foreign:void(0)">a</a>'
      expect(render_erb("<%= sanitize #{link.inspect} %>")).to eq(link)
    end

    it "gets none of our attributes through, but a known mark with classes that the HTML has" do
      own = mark("views/pages/inline.html.erb")
      texts = ['<b data-scoped-css-foreign="x" data-scoped-css-0123456789abcdef="x">', %(<b #{own}="x">), %(<b #{own}='"'>), %(<b #{own}="a" class="a">)]
      source = texts.map { "<%= sanitize(#{_1.inspect}).to_str.gsub(/ data-scoped-css-\\h+=.k k./, '').tr('<>', '[]').html_safe %>" }.join
      expect(render_erb("<style scoped>.a{top:0}</style>#{source}")).to start_with(%([b][/b][b][/b][b][/b][b #{own}="a" class="a"][/b]))
    end

    it "leaves the signature of an app's own sanitizer alone" do
      program = <<~RUBY
        require "logger"; require "uri"; require "action_view"; require "rails-html-sanitizer"
        class BoldOnly < Rails::Html::SafeListSanitizer; def sanitize(html) = super(html, tags: %w[b]); end
        require "scoped_css"; ActionView::Base
        print BoldOnly.new.sanitize("<b>a</b><i>b</i>")
      RUBY
      expect(Open3.capture2({ "RUBYOPT" => plain_rubyopt }, RbConfig.ruby, "-I#{Pages::PROJECT}/lib", "-e", program).first).to eq("<b>a</b>b")
    end
  end
end
