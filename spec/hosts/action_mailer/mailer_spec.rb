# frozen_string_literal: true

RSpec.describe "a mail" do
  include SmallApp

  around { |example| with_settings(scoping: :attribute) { example.run } }

  it "has flat CSS that means what the nested CSS does", :browser do
    css = <<~CSS
      .a { order: 1; > b { order: 2 } @media (min-width: 1px) { order: 3; i { order: 4 } } &.on { top: 1px } top: 2px; }
      #x, p { u { order: 5 } } p u.c { order: 6 }
      div b { .wide & { left: 3px } :not(&) > s { order: 7 } }
      i, u { & + & { left: 4px } &::after { content: "&{"; &:not(a) { order: 8 } } }
    CSS
    body = '<div><p class="a on wide"><b><s></s></b><i><s></s></i><u class="c"></u><u></u></p></div>'
    views(mail: "<style scoped>#{css}</style>#{body}", plain: "<style>#{css}</style>#{body}")
    mail = PagesMailer.page("mail").body.decoded
    action(:opened) { send_data mail, type: "text/html", disposition: "inline" }
    plain, flat = %i[plain opened].map do |page|
      visit page
      js("[...document.querySelectorAll('div *')].flatMap(e => [null, '::after'].map(p => getComputedStyle(e, p)).map(s => [s.order, s.top, s.left, s.content]))")
    end
    expect(flat).to eq(plain).and include(%w[5 auto 4px normal])
    expect(mail.sub('"&{"', "")).not_to include("&")
  end

  it "keeps the nested CSS of the helper and of a plain style" do
    views(mail: with_helper(".a{b{top:0}}", "<style>i{b{top:0}}</style><style scoped>u{b{top:0}}</style>"))
    expect(PagesMailer.page("mail").body.decoded).to include("-a{b{top:0}}", "i{b{top:0}}", "u b:where(")
  end

  it "has the custom properties that its layout sets, inlined or not", :browser do
    require "roadie"
    write_file("app/views/layouts/mail.html.erb", "<html><head><style scoped>body { --brand: green }</style></head><body><%= yield %></body></html>")
    views(mail: '<style scoped>b { color: var(--brand) } i { color: var(--other, purple) }</style><b id="a">a</b><i id="b">b</i>')
    sent = PagesMailer.page("mail", "mail").body.decoded
    [sent, Roadie::Document.new(sent).transform].each_with_index do |mail, index|
      action("opened#{index}") { send_data mail, type: "text/html", disposition: "inline" }
      visit "opened#{index}"
      expect_colors(a: Browser::GREEN, b: Browser::PURPLE)
    end
  end

  it "is shown by Rails' preview as it is sent" do
    views(mail: "<html><head></head><body><style scoped>b { top: 0 }</style><b>a</b></body></html>")
    sent, shown = app_output(<<~RUBY, gems: %w[action_mailer/railtie], env: "development", config: "config.action_mailer.show_previews = true").split("\0")
      class Notes < ActionMailer::Base
        def note = mail(to: "a@example.com", from: "b@example.com") { |format| format.html { render "pages/mail" } }
      end
      class NotesPreview < ActionMailer::Preview
        def note = Notes.note
      end
      print Notes.note.decoded, "\\0", get("/rails/mailers/notes/note?part=text/html")
    RUBY
    expect(shown).to eq(sent).and include("b:where(")
  end
end
