# frozen_string_literal: true

SetUps.describe "Turbo", :browser do
  def append(body) = %(<turbo-stream action="append" target="list"><template>#{body}</template></turbo-stream>)

  def broadcast(erb) = PagesController.render(inline: erb, layout: false)

  def follow(link)
    browser.execute_script("window.loads = 0; addEventListener('turbo:load', () => window.loads++, { once: true })")
    link == :back ? browser.go_back : browser.click_link(link)
    200.times { js("window.loads") == 1 ? break : sleep(0.05) }
    expect(js("window.loads")).to eq(1)
  end

  before do
    family
    views(empty: '<turbo-frame id="f"><a href="/framed">frame</a></turbo-frame><div id="list"></div><a href="/streamed" data-turbo-stream>stream</a>',
          framed: '<%= render "child", id: "outside" %><turbo-frame id="f"><%= render "child", id: "framed" %></turbo-frame>',
          "streamed.turbo_stream.erb": append('<%= render "child", id: "lost" %>').sub("list", "nowhere") +
                                       append('<%= render "child", id: "streamed" %>'))
    write_file("app/views/pages/_child.turbo_stream.erb", TestApp::ROOT.join("app/views/pages/_child.html.erb").read)
    action(:streamed) { render "pages/streamed", layout: false, formats: :turbo_stream }
  end

  shared_examples "partial updates" do
    it "styles a frame whose component was first used outside it" do
      visit :empty
      browser.click_link "frame"
      expect_colors(framed: Browser::PURPLE)
    end

    it "styles a frame with its page's own CSS, which is printed outside it" do
      views(framed: styled(".own{color:green}", '<turbo-frame id="f"><p id="a" class="<%= styles[:own] %>"></p></turbo-frame>'))
      visit :empty
      browser.click_link "frame"
      expect_colors(a: Browser::GREEN)
    end

    { "fails" => 422, "succeeds" => 200 }.each do |outcome, status|
      it "styles the frame that Turbo renders when a form for another frame #{outcome}" do
        views(page: '<turbo-frame id="f"><form method="post" action="/sent" data-turbo-frame="g"><button>send</button></form></turbo-frame><turbo-frame id="g"></turbo-frame>',
              sent: '<%= render "parent", id: "outside" %><% %w[f g].each do |id| %><turbo-frame id="<%= id %>"><%= render "parent", id: "in_#{id}" %></turbo-frame><% end %>') # rubocop:disable Lint/InterpolationCheck
        action(:sent) { render "pages/sent", status:, formats: :html }
        visit :page
        browser.click_button "send"
        expect_colors((status == 422 ? :in_f : :in_g) => Browser::GREEN)
      end
    end

    it "styles the outer frame of a prefetched link to _parent" do
      nested = '<turbo-frame id="f">%s<turbo-frame id="g">%s</turbo-frame></turbo-frame>'
      views(page: format(nested, "", '<a href="/nested" data-turbo-frame="_parent">up</a>'),
            nested: %(<%= render "parent", id: "outside" %>#{format(nested, '<%= render "parent", id: "a" %>', '<%= render "child", id: "b" %>')}))
      named = []
      action(:nested) { render "pages/nested" if named << request.headers["Turbo-Frame"] }
      visit :page
      browser.find_link("up").hover
      200.times { named.empty? ? sleep(0.05) : break }
      browser.click_link "up"
      expect_colors(a: Browser::GREEN, b: Browser::PURPLE)
      expect(named).to eq(["_parent"])
    end

    it "keeps an override when the response to a frame is shown as a page" do
      views(framed: '<%= render "parent", id: "a" %><turbo-frame id="other"><%= render "child", id: "b" %></turbo-frame>')
      visit :empty
      browser.execute_script("addEventListener('turbo:frame-missing', e => { e.preventDefault(); e.detail.visit(e.detail.response) })")
      browser.click_link "frame"
      expect_colors(a: Browser::GREEN, b: Browser::PURPLE)
    end

    it "keeps CSS that the page needs when the frame that first used it moves on" do
      views(page: '<turbo-frame id="f"><%= render "parent", id: "a" %><a href="/empty">on</a></turbo-frame><%= render "parent", id: "b" %>')
      visit :page
      browser.click_link "on"
      expect_colors(a: nil, b: Browser::GREEN)
    end

    it "styles each stream action on its own" do
      visit :empty
      browser.click_link "stream"
      expect_colors(streamed: Browser::PURPLE)
    end

    it "styles each action of an array that one view rendered" do
      messages = %w[nowhere list].map { |target| append("%s").sub("list", target) }
      action(:streamed) do
        self.content_type = "text/vnd.turbo-stream.html"
        self.response_body = messages.map { |message| format(message, helpers.render("pages/child", id: "a")) }
      end
      visit :empty
      browser.click_link "stream"
      expect_colors(a: Browser::PURPLE)
    end

    it "styles a broadcast, which has no request" do
      visit :empty
      stream broadcast(append('<%= render "pages/parent", id: "a" %>').sub("list", "nowhere") +
                       append('<%= render "pages/parent", id: "b" %><%= render "pages/child", id: "c" %>'))
      expect_colors(b: Browser::GREEN, c: Browser::PURPLE)
    end

    it "styles turbo-rails' frames, streams and broadcasts", needs: "turbo-rails" do
      views(framed: '<%= render "child" %><%= turbo_frame_tag "f" do %><%= render "child", id: "framed" %><% end %>')
      action(:streamed) do
        render turbo_stream: [%w[nowhere a], %w[list b]].map { |target, id| turbo_stream.append(target, partial: "parent", locals: { id: }) }
      end
      views(_note: '<style scoped>.note{color:red}</style><p id="c" class="note"></p>')
      visit :empty
      %w[frame stream].each { |link| browser.click_link link }
      Turbo::StreamsChannel.broadcast_append_to("room", target: "list", partial: "pages/note")
      stream JSON.parse(ActionCable.server.pubsub.broadcasts("room").last)
      expect_colors(framed: Browser::PURPLE, b: Browser::GREEN, c: Browser::RED)
    end
  end

  shared_examples "order" do
    before do
      views(home: '<%= render "parent", id: "loud" %><%= render template: "pages/empty" %><a href="/other">other</a>',
            other: '<%= render "child", id: "plain" %><a href="/home">home</a>')
    end

    it "survives a frame and ten appends, with the CSS once" do
      visit :home
      browser.click_link "frame"
      10.times { |n| stream broadcast(append(%(<%= render "pages/child", id: "n#{n}" %>))) }
      expect_colors(loud: Browser::GREEN, framed: Browser::PURPLE, n9: Browser::PURPLE)
      expect(places_of("purple")).to eq(unless_linked(["head"]))
    end

    it "puts a streamed child before a parent that the page had without it" do
      views(page: '<%= render "parent", id: "a", empty: true %><div id="list"></div>')
      visit :page
      stream broadcast(append('<%= render "pages/parent", id: "b" %>'))
      expect_colors(b: Browser::GREEN)
      expect(places_of("color:")).to eq(unless_linked(%w[head head]))
    end

    it "survives Drive visits there and back" do
      views(start: '<%= render "parent", id: "a", empty: true %><a href="/home">home</a>')
      visit :start
      [["home", :loud], ["other", :plain], %i[back loud], ["other", :plain], ["home", :loud]].each do |link, id|
        follow link
        expect_colors(id => id == :loud ? Browser::GREEN : Browser::PURPLE)
        expect(places_of("purple")).to eq(unless_linked(["head"]))
      end
    end

    it "drops the last page's global rules, keeps a permanent element's, and restores streamed ones" do
      kept = '<div id="kept" data-turbo-permanent>%s</div><div id="list"></div><h2 id="h"></h2><a href="/bare">bare</a>'
      views(page: styled("h2{color:red}", format(kept, '<%= render "child", id: "a" %>')), bare: format(kept, ""),
            _note: '<style scoped>.note{color:green}</style><p id="b" class="note"></p>')
      visit :page
      stream broadcast(append('<%= render "pages/note" %>'))
      expect_colors(b: Browser::GREEN)
      follow "bare"
      expect_colors(a: Browser::PURPLE, h: Browser::BLACK)
      follow :back
      expect_colors(a: Browser::PURPLE, b: Browser::GREEN, h: Browser::RED)
    end

    it "survives a morphing refresh" do
      layout('<%= scoped_css_tags %><meta name="turbo-refresh-method" content="morph">')
      views(page: '<%= render "parent", id: "a", empty: !Rails.cache.read("full") %>')
      visit :page
      browser.execute_script("document.body.survives = true")
      Rails.cache.write("full", true)
      stream '<turbo-stream action="refresh"></turbo-stream>'
      expect_colors(a: Browser::GREEN)
      expect([js("document.body.survives"), places_of("color:")]).to eq([true, unless_linked(%w[head head])])
    end

    it "survives a frame that advances the URL from a response with no layout" do
      views(page: styled("h2{color:red}", '<h2 id="h"></h2><turbo-frame id="f" data-turbo-action="advance"><a href="/framed">on</a></turbo-frame>'))
      action(:framed) { render "pages/framed", layout: false }
      visit :page
      follow "on"
      expect_colors(framed: Browser::PURPLE, h: Browser::RED)
    end
  end

  context "with styles inline" do
    before { layout }

    include_examples "partial updates"

    it "keeps an override on a page whose frame uses the child again" do
      views(page: '<%= render "parent", id: "a" %><turbo-frame id="f"><%= render "child", id: "b" %></turbo-frame>')
      visit :page
      expect_colors(a: Browser::GREEN, b: Browser::PURPLE)
    end

    it "tells caches that a frame's response differs" do
      action(:fresh) { render "pages/framed" if stale?(etag: "x", template: false) }
      whole, frame = [{}, { "HTTP_TURBO_FRAME" => "f" }].map { |headers| get(:fresh, headers) }
      expect(whole["Vary"]).to include("Turbo-Frame")
      expect(whole["ETag"]).not_to eq(frame["ETag"])
    end

    it "gives each action a sheet that has no classes" do
      views(_bare: styled("p{color:red}", "<p></p>"))
      expect(broadcast(append('<%= render "pages/bare" %>') * 2).split("</turbo-stream>")).to all(include("color:red"))
    end

    it "moves a stream template's own CSS into its actions" do
      message = broadcast("<style scoped>.a{top:0}</style>#{append('<p class="a"></p>')}")
      expect(message).to match(%r{\ba"></p><style [^>]*>[^<]*</style></template></turbo-stream>\z})
    end
  end

  context "with scoped_css_tags" do
    before { layout("<%= scoped_css_tags %>") }

    include_examples "partial updates"
    include_examples "order"
  end

  context "with scoped_css_tags under a strict policy" do
    before do
      layout("<%= scoped_css_tags %>")
      TestApp.csp = Pages::STRICT
    end

    include_examples "partial updates"
    include_examples "order"

    it "approves a style whose text and attributes the HTML parser changes" do
      views(_odd: with_helper(".é{\r\ncolor:green}", '<p id="a" class="<%= styles[:é] %>"></p>', tag: "<STYLE Media='(width &gt; 1px)' id=s id=t>"))
      visit :empty
      stream broadcast(append('<%= render "pages/odd" %>'))
      expect_colors(a: Browser::GREEN)
    end

    it "approves no style that is not ours" do
      views(_child: with_helper(".child{color:purple}", '<p id="<%= id %>" class="<%= styles[:child] %>"></p>'))
      visit :empty
      genuine = broadcast(append('<%= render "pages/child", id: "a" %>'))
      stream genuine.sub("color:purple", "color:red!important").sub('id="a"', 'id="b"')
      stream genuine.sub("<style ", '<style media="all" ').sub('id="a"', 'id="c"')
      stream genuine
      expect_colors(a: Browser::PURPLE, b: Browser::PURPLE, c: Browser::PURPLE)
      expect(js("[...document.styleSheets].filter(sheet => !sheet.href).length")).to eq(1)
    end

    it "styles a broadcast that the app wraps by hand" do
      allow(Rails.application).to receive(:env_config)
        .and_return(Rails.application.env_config.merge("action_dispatch.content_security_policy_nonce_generator" => ->(_) { "n" }))
      visit :empty
      stream append(PagesController.render(partial: "pages/child", locals: { id: "a" }))
      expect_colors(a: Browser::PURPLE)
    end
  end
end
