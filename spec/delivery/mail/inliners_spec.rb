# frozen_string_literal: true

RSpec.describe "mail inliners" do
  # By id, the last value of each property.
  def inline_styles(html) = dom(html).css("[id]").to_h { |element| [element["id"], element["style"].to_s.scan(/([\w-]+): ?([^;]+)/).to_h] }

  shared_examples "an inliner" do |library|
    before do
      require library
    rescue LoadError
      skip "#{library} cannot be loaded. Debian's testing has no package of Premailer."
    end

    %w[scoped scoped="attribute"].each do |scoped|
      context "with <style #{scoped}>" do
        let(:css) { ".note { color: green } p { color: red } div > p:first-child { top: 0 } #d, i + b { left: 0 } td { background-color: #00f }" }
        let(:body) { '<div><p id="a">é</p><p id="b" class="note">b</p><i></i><%= tag.b "c", id: "c" %></div><p id="d">d</p><table><tr><td id="e">e</td></tr></table>' }

        it "inlines it as it does plain CSS, and only in its template" do
          views(_scoped: "<style #{scoped}>#{css}</style>#{body}", plain: "<style>#{css}</style>#{body}", mail: '<%= render "pages/scoped" %><p id="outside">o</p>')
          mail = nil
          expect { mail = inlined("mail") }.not_to output.to_stderr
          expect(inline_styles(mail)).to eq(inline_styles(inlined("plain")).merge("outside" => {}))
          expect(inline_styles(mail)).to include("a" => { "color" => "red", "top" => "0" }, "b" => { "color" => "green" })
          expect(mail).not_to include("<style", "scoped")
        end

        it "inlines it in an app that has a layer, also outside a mailer" do
          views(mail: "<style #{scoped}>#{css}</style>#{body}", other: "<style #{scoped}>.note { top: 0 }</style>#{body}")
          plain = inlined("mail")
          TestApp.forget_templates
          with_settings(layer: "components") do
            expect(inlined("mail")).to eq(plain)
            expect(inline_styles(inlined_html(PagesController.render("pages/other")))).to include("b" => { "top" => "0" })
          end
        end

        it "keeps what cannot be inlined working", :browser do
          views(_scoped: %(<style #{scoped}>@media (min-width: 1px) { .note { color: green } p { color: red } } b:hover { color: purple }</style>#{body}),
                mail: '<%= render "pages/scoped" %><p id="outside">o</p>')
          mail = inlined("mail")
          action(:opened) { send_data mail, type: "text/html", disposition: "inline" }
          visit :opened
          browser.find("#c").hover
          expect_colors(a: Browser::RED, b: Browser::GREEN, c: Browser::PURPLE, outside: Browser::BLACK)
        end
      end
    end

    it "reaches a partial only by a passed class, a child combinator or :deep()" do
      views(_row: '<style scoped="attribute">.row { color: red }</style><li id="<%= id %>" class="row <%= local_assigns[:class] %>"><b id="<%= id %>b"></b></li>',
            mail: <<~ERB)
              <style scoped="attribute">.on { color: green } .list > * { top: 0 } .deep :deep(b) { left: 0 } li, b { right: 0 }</style>
              <ul class="list"><%= render "pages/row", id: "a", class: "on" %></ul><ul class="deep"><%= render "pages/row", id: "c" %></ul>
            ERB
      expect(inline_styles(inlined("mail"))).to eq("a" => { "color" => "green", "top" => "0" }, "ab" => {}, "c" => { "color" => "red" }, "cb" => { "left" => "0" })
    end

    it "inlines :slotted() and :child() on just their elements" do
      views(_box: '<style scoped="attribute">div :slotted(b) { top: 0 }</style><div id="a"><b id="b"></b><div id="c"><%= yield %></div></div>',
            mail: '<style scoped="attribute">:child(div) { left: 0 }</style><%= render "pages/box" do %><b id="d"></b><% end %><b id="e"></b>')
      expect(inline_styles(inlined("mail"))).to eq("a" => { "left" => "0" }, "b" => {}, "c" => {}, "d" => { "top" => "0" }, "e" => {})
    end

    %w[scoped scoped="attribute"].each do |scoped|
      it "inlines a layout's <style #{scoped}> as it does plain CSS" do
        css = "body { top: 0 } * { left: 0 } body > * { right: 0 } .a, tr { bottom: 0 }"
        body = '<body id="b"><table id="t"><tr id="r"><td id="d" class="a">a</td></tr></table></body>'
        views(mail: "<html><head><style #{scoped}>#{css}</style></head>#{body}</html>", plain: "<html><head><style>#{css}</style></head>#{body}</html>")
        expect(inline_styles(inlined("mail"))).to eq(inline_styles(inlined("plain"))).and include("b" => include("top" => "0"))
      end
    end

    [nil, "components"].product(%w[scoped scoped="attribute"]) do |layer, scoped|
      it "inlines nested rules of a <style #{scoped}>, with the layer #{layer.inspect}" do
        css = ".b { color: white; &.p { top: 0 } &:hover { opacity: .8 } i, u { left: 0 } } #z, p { i { color: red } } p i.c { color: blue }"
        views(mail: %(<style #{scoped}>#{css}</style><p id="a" class="b p"><i id="b" class="c">b</i></p>))
        with_settings(layer:) do
          expect([inlined("mail"), inlined_html(PagesController.render("pages/mail"))].map { inline_styles(_1) })
            .to all(eq("a" => { "color" => "white", "top" => "0" }, "b" => { "left" => "0", "color" => "red" }))
        end
      end
    end

    it "changes nothing in a mail that it does not take" do
      views(mail: "<style scoped>p { color: red }</style><p></p>")
      expect(PagesMailer.page("mail").body.to_s).to match(/p:where\([^@]*\z/)
    end
  end

  describe "premailer-rails" do
    def inlined(page) = Premailer::Rails::Hook.perform(PagesMailer.page(page).message).html_part.decoded

    def inlined_html(html) = Premailer.new(html, with_html_string: true).to_inline_css

    include_examples "an inliner", "premailer/rails"
  end

  describe "roadie-rails" do
    def inlined(page) = Roadie::Rails::MailInliner.new(PagesMailer.page(page).message, Roadie::Rails::Options.new).execute.decoded

    def inlined_html(html) = Roadie::Document.new(html).transform

    include_examples "an inliner", "roadie-rails"
  end
end
