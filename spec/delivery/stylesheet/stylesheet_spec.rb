# frozen_string_literal: true

RSpec.describe "the stylesheet" do
  include PageCases

  around { |example| with_settings(scoping: :attribute, stylesheet: true) { example.run } }
  after { remove_page }

  before do
    layout("<%= scoped_css_tags %>")
    views(page: %(<style scoped>/* note */\n  h1 { top: 1px }</style><h1>a</h1><%= render "pages/row" %>),
          _row: '<style scoped="prefix">.row { top: 2px }</style><p class="row">b</p>',
          _unused: "<i></i>", "_unused.css": "i { top: 3px }")
  end

  def inline(page) = dom(page).css("style").map(&:text).join.scan(/top: ?(\d+)px/).flatten.map(&:to_i)

  def stream_of(content) = %(<turbo-stream action="append" target="l"><template>#{content}</template></turbo-stream>)

  it "is one link to all the app's CSS, with nothing inline" do
    page = html(:page)
    expect(page).to match(%r{<link rel="stylesheet" href="/assets/scoped_css-\h{16}\.css" data-turbo-track="dynamic"><script src})
    expect(page).not_to match(/<style|data-scoped-css/)
    expect(linked_from(page).last.gsub(/a\h{7,}/, "X").lines(chomp: true))
      .to contain_exactly('h1:where([data-X=""]){top: 1px}', ".X-row{top: 2px}", 'i:where([data-X=""]){top: 3px}')
  end

  it "is served for ever under its name, and under no other" do
    address, = linked_from(html(:page))
    response = TestApp.get(address)
    expect(%w[Cache-Control Content-Type].map { response.headers[_1] }).to eq(["public, max-age=31536000, immutable", "text/css; charset=utf-8"])
    expect(TestApp.get(address, "HTTP_IF_NONE_MATCH" => response.headers["ETag"]).status).to eq(304)
    expect { TestApp.get(address.sub(/\h{16}/, "0" * 16)) }.to raise_error(ActionController::RoutingError)
  end

  it "is the same in a process that has rendered nothing, in another folder" do
    address, css = linked_from(html(:page))
    Dir.mktmpdir do |other|
      FileUtils.cp_r("#{TestApp::ROOT}/.", other)
      expect(in_another_process(<<~RUBY, "TEST_APP_ROOT" => other)).to eq(css)
        ScopedCss.configure { _1.stylesheet = (_1.scoping = :attribute) && true }
        print TestApp.get("#{address}").body
      RUBY
    end
  end

  it "comes from the asset host" do
    PagesController.asset_host = "https://cdn.test"
    expect(html(:page)).to include('href="https://cdn.test/assets/scoped_css-')
  ensure
    PagesController.asset_host = nil
  end

  it "spares frames, streams and streamed pages their CSS" do
    views(framed: '<turbo-frame id="f"><%= render "row" %></turbo-frame>', "more.turbo_stream.erb": stream_of('<%= render partial: "row", formats: :html %>'))
    action(:bare) { render "pages/framed", layout: false }
    action(:built) { render html: render_to_string("pages/more", formats: :turbo_stream), content_type: Mime[:turbo_stream].to_s, layout: false }
    action(:streamed) { render_streamed "pages/page" }
    frame = { "HTTP_TURBO_FRAME" => "f" }
    pages = [html(:framed, frame), html(:bare, frame), html(:more, "HTTP_ACCEPT" => Mime[:turbo_stream].to_s), html(:built), html(:streamed)]
    expect(pages).to all(include("-row").and(satisfy { !_1.match?(/<style|data-scoped-css/) }))
  end

  it "spares a broadcast its CSS", needs: "turbo-rails" do
    Turbo::StreamsChannel.broadcast_append_to("linked", target: "l", partial: "pages/row")
    expect(JSON.parse(ActionCable.server.pubsub.broadcasts("linked").last)).to match(%r{<template><p class="a\h{7}-row">b</p></template>})
  end

  { "a helper prints the link" => ["scoped_css_tags", false], "no source names it" => ['send("scoped_css_" + "tags")', true] }.each do |title, (call, is_inline)|
    it "gives a broadcast the same bytes before and after a page, if #{title}", needs: "turbo-rails" do
      build_page("page" => "a", "files" => { "helpers/links_helper.rb" => "module LinksHelper; def links = #{call}; end" })
      layout("<%= links %>")
      before, after = Array.new(2) do
        Turbo::StreamsChannel.broadcast_append_to("twice", target: "l", partial: "pages/row")
        expect(html(:page)).to include("<link")
        JSON.parse(ActionCable.server.pubsub.broadcasts("twice").last)
      end
      expect([after, after.include?("<style")]).to eq([before, is_inline])
    end
  end

  it "has a component's inline template and its parent's file", needs: "view_component" do
    build_page("page" => "<%= render LampComponent.new %>", "files" => {
                 "components/base_component.rb" => "class BaseComponent < ViewComponent::Base; end", "components/base_component.css" => "b { top: 4px }",
                 "components/lamp_component.rb" => "class LampComponent < BaseComponent\ninclude ScopedCss::Component\nerb_template <<~ERB\n  <style scoped>b { top: 5px }</style><b></b>\nERB\nend",
                 "components/other_component.rb" => "class OtherComponent < ViewComponent::Base; end", "components/other_component.css" => "b { top: 6px }"
               })
    page = html(:page)
    expect([inline(page), linked_from(page).last.scan(/top: ([4-6])/).flatten]).to eq([[], %w[4 5]])
  end

  it "keeps one template's faults from another's rules", :browser do
    views(_a: '<style scoped>@charset "x"; b { color: red</style>', _b: '<style scoped media="print">b { color: red }</style><b id="b">b</b>',
          _c: "<style scoped>b { content: 'open</style>", _d: "<style scoped>b { composes: missing }</style>", _e: "<style scoped>b { /* open</style>",
          page: '<style scoped>b { color: green }</style><b id="a">a</b><%= render "b" %>')
    visit :page
    expect_colors(a: Browser::GREEN, b: Browser::BLACK)
  end

  it "leaves out a mail's rules for its whole document" do
    write_file("app/views/layouts/mailer.html.erb", "<style scoped>:global(body) { top: 9px }</style><%= yield %>")
    expect(linked_from(html(:page)).last).not_to include("9px")
  end

  it "is not repeated in a response that is made of a string" do
    action(:string) { render html: render_to_string("pages/page"), layout: false }
    action(:part) { render html: render_to_string(partial: "pages/row"), layout: true }
    expect([html(:string), html(:part)]).to all(include("<link", "-row").and(satisfy { !_1.include?("<style") }))
  end

  it "spares a js.erb response its CSS, also from a cache, unless another site may have asked for it" do
    views(_kept: '<% cache "k" do %><%= render "unused" %><% end %>',
          "add.js.erb": 'a("<%= j render("row") + render("kept") + render(partial: "row", collection: [1], cached: true) %>")')
    scripts = Array.new(2) { html("add.js", "HTTP_X_REQUESTED_WITH" => "XMLHttpRequest") }
    expect(scripts).to all(match(%r{\Aa\("<p class=\S+>b<\\/p><i data-a\w+><\\/i><p class=\S+>b<\\/p>"\)\z}))
    expect(html("add.js")).to include("2px", "3px")
  end

  describe "leaves CSS inline" do
    it "under a layout without scoped_css_tags, also for its frames" do
      html(:page)
      layout
      views(framed: '<turbo-frame id="f"><%= render "row" %></turbo-frame>')
      expect([inline(html(:page)), inline(html(:framed, "HTTP_TURBO_FRAME" => "f")[%r{<turbo-frame.*</turbo-frame>}])]).to eq([[2, 1], [2]])
    end

    it "in streams, if no layout has the link" do
      layout
      views("more.turbo_stream.erb": stream_of('<%= render partial: "row", formats: :html %>'))
      expect(html(:more, "HTTP_ACCEPT" => Mime[:turbo_stream].to_s)).to match(%r{top: 2px \}</style></template>})
    end

    it "for a mail, a string, JSON and an image" do
      views("data.json.erb": '<%= raw render(partial: "row", formats: :html).to_str.to_json %>', "icon.svg.erb": "<svg><style scoped>g { top: 4px }</style><g/></svg>")
      action(:data) { render "pages/data", formats: :json }
      action(:icon) { render "pages/icon", formats: :svg, layout: false }
      mail = PagesMailer.page(:page, "page").body.to_s
      expect([mail, PagesController.render("pages/page"), JSON.parse(html(:data))].map { inline(_1) }).to eq([[2, 1], [2, 1], [2]])
      expect([mail, html(:icon)]).to match([satisfy { !_1.include?("<link") }, %r{4px \}</style></svg>\z}])
    end

    it "for an inline template, one that came later, an @import and a shadow root" do
      views(_import: '<style scoped>@import "/a.css"; b { top: 4px }</style><b></b>',
            mixed: '<%= render "import" %><%= render "late" %><%= render inline: "<style scoped>b { top: 5px }</style><b></b>" %>',
            shadow: '<div><template shadowrootmode="open"><%= render "row" %></template></div><%= render "unused" %>')
      html(:page)
      write_file("app/views/pages/_late.html.erb", "<style scoped>b { top: 6px }</style><b></b>")
      expect(inline(html(:mixed))).to contain_exactly(4, 5, 6)
      expect(html(:shadow).scan(%r{top: \dpx \}</style></?\w+})).to eq(["top: 2px }</style></template"])
    end

    it "for the helper, and then for a parent that must beat it", :browser do
      family
      views(page: '<style scoped>.loud { color: green }</style><%= render "child", id: "a", class: "loud" %><%= render "child", id: "b" %><%= render "row" %>')
      visit :page
      expect_colors(a: Browser::GREEN, b: Browser::PURPLE)
      expect(inline(html(:page))).to eq([])
    end
  end

  it "shows a fragment styled, whichever way the setting stood when it was stored" do
    views(page: '<% cache "c" do %><%= render "row" %><%= render "unused" %><% end %>')
    [[true, false], [false, true]].each do |stored, shown|
      Rails.cache.clear
      with_settings(stylesheet: stored) { html(:page) }
      expect(inline(with_settings(stylesheet: shown) { html(:page) })).to eq(shown ? [] : [2, 3])
    end
  end

  context "when the policy has nonces" do
    before { TestApp.csp = Pages::STRICT }

    it "gives the link one, and adds the script only to an app that has inline CSS", :browser do
      expect(html(:page)).to match(/data-turbo-track="dynamic" nonce="[^"]+"><script src/)
      family
      views("more.turbo_stream.erb": stream_of('<%= render partial: "child", formats: :html, locals: { id: "a" } %>'), page: '<p id="l"></p>')
      visit :page
      stream(html(:more, "HTTP_ACCEPT" => Mime[:turbo_stream].to_s))
      expect_colors(a: Browser::PURPLE)
    end
  end

  describe "in development" do
    it "changes with an edit" do
      in_development do
        before, = linked_from(html(:page))
        write_file("app/views/pages/_unused.css", "i { top: 30px }")
        expect(linked_from(html(:page))).to match([satisfy { _1 != before }, /top: 30px/])
      end
    end

    it "follows an edit of a helper that renders" do
      views(page: "", _a: "<style scoped>.x > b { top: 7px }</style><%= kit %>", _z: "<style scoped>.own > b { top: 8px }</style>")
      orders = ["nil", 'render("pages/z")'].map do |body|
        write_file("app/helpers/kit_helper.rb", "module KitHelper\n  def kit = #{body}\nend")
        [].tap { |found| in_development { found.concat(linked_from(html(:page)).last.scan(/[78]px/)) } }
      end
      expect(orders).to eq([%w[7px 8px], %w[8px 7px]])
    end

    it "says that a layout lacks the link" do
      layout
      expect(in_development { html(:page) }).to match([/has no scoped_css_tags.*Put <%= scoped_css_tags %>/])
    end
  end
end
