# frozen_string_literal: true

RSpec.describe "attribute scoping" do
  include Marks
  include PageCases

  around { |example| with_settings(scoping: :attribute) { example.run } }
  after { remove_page }

  def marked(source) = readable(render_erb("<style scoped>.a{top:0}</style>#{source}"))

  before { views(_bare: "<hr>", _own: "<style scoped>hr{top:0}</style><hr class='<%= local_assigns[:class] %>'>") }

  {
    '<p class="a"><%= tag.i %></p>' => '<p @inline class="a"><i @inline></i></p>',
    '<hr><%= render "bare" %><hr>' => "<hr @inline><hr><hr @inline>",
    '<hr><%= tag.p do %><hr><%= render "bare" %><hr><% end %><hr>' => "<hr @inline><p @inline><hr @inline><hr><hr @inline></p><hr @inline>",
    '<%= render partial: "bare", collection: [1, 2] %><hr>' => "<hr><hr><hr @inline>",
    '<hr><% cache "c" do %><%= render "bare" %><% end %><hr>' => "<hr @inline><hr><hr @inline>",
    '<% render "bare" if false %><% unused = render "own" %><hr>' => "<hr @inline>",
    '<%= render "own", class: "a b" %>' => %(<hr @_own @inline="a" class='a b'>),
    '<%= render "own", class: "b" %>' => "<hr @_own class='b'>",
    '<script>let a = "<b>", b = <%= raw capture { tag.b }.to_str.inspect %></script>' => '<script>let a = "<b>", b = "<b @inline></b>"</script>',
    '<p title="<%= tag.b.to_str %>"><%= "<b>" %><!-- <b> --></p>' => '<p @inline title="&lt;b&gt;&lt;/b&gt;">&lt;b&gt;<!-- <b> --></p>',
    '<textarea><%= render "bare" %><b></textarea><b>' => "<textarea @inline><hr><b></textarea><b @inline>",
    "<% content_for :x, '<b>' %><%= content_for :x %>" => "&lt;b&gt;"
  }.each do |source, expected|
    it("marks #{source}") { 2.times { expect(marked(source)).to eq(expected) } }
  end

  it "lets one template choose, under either default" do
    views(_new: '<style scoped="attribute">.a{top:0}</style><b class="a">', _old: '<style scoped="prefix">.a{top:0}</style><b class="a">')
    %i[prefix attribute].each do |scoping|
      page = with_settings(scoping:) { render_erb('<%= render "new" %><%= render "old" %>') }
      expect(readable(page)).to match(/\A<b @_new class="a"><b class="a\h{7}-a">\z/)
    end
  end

  it "knows a block's writer in the first render that has marks" do
    views(_frame: "<div><%= capture(&content) %></div>",
          page: %(<style scoped="attribute">b{top:0}</style><%= render "frame", content: proc { tag.b } %>))
    expect(readable(in_another_process('print TestApp.get("/page").body'))).to eq("<div><b @page></b></div>")
  end

  it "leaves a CSS file beside a view alone under prefix scoping" do
    views("inline.css": "b{top:0}")
    expect(with_settings(scoping: :prefix) { render_erb("<b>") }).to eq("<b>")
  end

  it "marks nothing in other formats, and gives their HTML its CSS" do
    views("data.json.erb": '{"a":"<b>","b":<%= raw render(partial: "own", formats: :html).to_str.to_json %>}', "data.css": "b{top:0}")
    action(:data) { render "pages/data", formats: :json }
    expect(JSON.parse(html(:data))).to match("a" => "<b>", "b" => /\A<hr data-a\h{10} class=''><style>hr:where/)
  end

  it "marks a streamed layout, and sends its head before the view has run" do
    write_file("app/views/layouts/page.html.erb", <<~ERB.delete("\n"))
      <style scoped>p{top:0}</style><html><head><title><%= yield :title %></title></head>
      <body><p class="<%= yield :look %>"><%= render "pages/own" %><%= yield %></p></body></html>
    ERB
    TestApp.layout = "page"
    views(page: '<% provide :title, "<b>" %><% provide :look, "x" %><% TestApp.actions[:seen] = TestApp.actions[:sent].dup %><p>')
    action(:streamed) { render_streamed "pages/page" }
    sent = TestApp.actions[:sent] = +""
    body = Rails.application.call(Rack::MockRequest.env_for("/streamed")).last
    body.each { |chunk| sent << chunk.sub(/\A\h+\r\n/, "").chomp("\r\n") }
    body.close
    expect(readable(sent).strip).to eq(%(<html @page><head><title>&lt;b&gt;</title></head><body @page><p @page class="x"><hr @_own class=''><p></p></body></html>))
    expect([sent.scan("<style>").size, TestApp.actions[:seen]]).to match([2, /<head>/])
  end

  it "marks a broadcast, and sends its CSS along", needs: "turbo-rails" do
    Turbo::StreamsChannel.broadcast_append_to("marks", target: "list", partial: "pages/own")
    message = JSON.parse(ActionCable.server.pubsub.broadcasts("marks").last)
    expect(message).to match(%r{<template><hr (data-a\h{10}) class=''><style .*\[\1="".*</style></template>})
  end

  it "marks a component under render_inline", needs: "view_component" do
    build_page("page" => "", "files" => {
                 "components/dot_component.rb" => "class DotComponent < ViewComponent::Base; include ScopedCss::Component; def call = tag.b(content, class: 'dot'); end",
                 "components/dot_component.css" => ".dot{top:0}"
               })
    require "view_component/test_helpers"
    stub_const("ApplicationController", PagesController)
    result = Class.new { include ViewComponent::TestHelpers }.new.render_inline(DotComponent.new) { "<i></i>".html_safe }
    expect(result.css("b.dot[#{mark("components/dot_component.css")}] > i").map(&:attributes)).to eq([{}])
    expect(result.at_css("style").text).to start_with(".dot:where(")
  end

  describe "after an edit of the CSS" do
    def edit_and_deploy(path, css)
      write_file(path, css)
      TestApp.forget_templates
    end

    it "shows cached HTML with the new CSS, even a rule for a class that was passed before" do
      views(_card: '<%= render "own", class: "late" %>', "_card.css": ".early{top:1px}",
            page: '<% cache "c", skip_digest: true do %><%= render "card" %><% end %>')
      html(:page)
      edit_and_deploy("app/views/pages/_card.css", ".late{top:2px}")
      allow(ActionView::Resolver).to receive(:caching?).and_return(false)
      expect(html(:page)).to include("top:2px", %(#{mark("views/pages/_card.css")}="late")).and(satisfy { !_1.include?("top:1px") })
    end

    it "does so in a process that has rendered none of it" do
      views(_card: "<style scoped>b{top:1px}</style><b>", page: '<%= Rails.cache.fetch("c") { scoped_css_fragment { render "card" } } %>')
      html(:page)
      stored = Rails.cache.read("c")
      edit_and_deploy("app/views/pages/_card.html.erb", "<style scoped>b{top:2px}</style><b>")
      page = in_another_process(<<~RUBY, "STORED" => stored.to_str)
        Rails.application.config.scoped_css.scoping = :attribute
        Rails.cache.write("c", ENV.fetch("STORED").html_safe)
        print TestApp.get("/page").body
      RUBY
      expect(page.scan(/top:\w+/)).to eq(["top:2px"])
    end

    it "renders a fragment anew when its template gains a CSS file" do
      views(page: '<% cache "c" do %><b><% end %>')
      expect(html(:page)).to eq("<b>")
      edit_and_deploy("app/views/pages/page.css", "b{top:0}")
      expect(readable(html(:page))).to eq("<b @page.css>")
    end

    it "shows a file's edit on reload where templates are not cached" do
      views("page.html.slim": "b", "page.css": "b{top:1px}")
      allow(ActionView::Resolver).to receive(:caching?).and_return(false)
      html(:page)
      write_file("app/views/pages/page.css", "b{top:2px}")
      expect(html(:page).scan(/top:\w+/)).to eq(["top:2px"])
    end
  end

  it "gives CSS to HTML that the app cached without it" do
    views(page: '<%= Rails.cache.fetch("c") { render "own" } %>')
    2.times { expect(html(:page).scan("hr:where").size).to eq(1) }
  end

  describe "a scoped style in Haml or Slim" do
    { haml: ["%p\n  %style{ scoped: true } b{}", "%p\n  %style(scoped) b{}"],
      slim: ["p\n  style scoped=true b{}", "p\n  css scoped=true:\n    b{}"] }.each do |language, sources|
      sources.each do |source|
        it "refuses #{source.inspect}, and points to the CSS file" do
          views("page.html.#{language}": source)
          expect { html(:page) }.to raise_error(/line 2, column 3: .*Move its CSS to page\.css/)
        end
      end
    end

    ["%style{ 'data-scoped': 1 }", "%style.scoped", ":plain\n  style scoped", "- scoped_css do\n  %style{ scoped: true } b{}"].each do |source|
      it "lets #{source.inspect} be" do
        views("page.html.haml": source)
        expect(get(:page).status).to eq(200)
      end
    end
  end

  it "names a template alike in any release folder and any version of its gem" do
    paths = TestApp.assembly.compiler.paths
    gem = Gem.loaded_specs.fetch("nokogiri").full_gem_path
    expect([TestApp::ROOT.join("app/views/_a.html.erb"), "#{gem}/app/views/_a.html.erb", "/releases/7/app/views/_a.html.erb"].map { paths.path(_1) })
      .to eq(%w[app/views/_a.html.erb nokogiri:app/views/_a.html.erb app/views/_a.html.erb])
  end

  it "keeps two inline templates apart" do
    page = render_erb('<%= render inline: "<style scoped>b{top:1px}</style><b>" %><%= render inline: "<style scoped>b{top:2px}</style><b>" %>')
    expect([page.scan(/<b (data-\w+)/).uniq.size, page.scan(/top:\w+/)]).to eq([2, %w[top:1px top:2px]])
  end

  # In another process, because the extension of RBS 2.1, which other specs use, crashes after a compaction.
  it "survives garbage collection while it holds others' HTML" do
    views(page: '<style scoped="attribute">b{top:0}</style><% 3.times do |n| %><%= tag.b { render "bare" } %><% GC.start; GC.compact %><% end %>')
    expect(readable(in_another_process('print TestApp.get("/page").body'))).to eq("<b @page><hr></b>" * 3)
  end
end
