# frozen_string_literal: true

RSpec.describe "a kit of components" do
  include PageCases

  around { |example| with_settings(scoping: :attribute) { example.run } }
  after { remove_page }

  let(:helper) do
    { "helpers/tag_pill_helper.rb" => <<~RUBY, "helpers/tag_pill_helper.css" => "b { color: green }" }
      module TagPillHelper
        def tag_pill(text = "a", tone: "plain") = tag.b(text, class: tone)
        def pill_count = 3
      end
    RUBY
  end

  describe "a helper with CSS" do
    before { build_page("page" => "<%= tag_pill %><%= tag_pill 'b', tone: 'loud' %><%= pill_count + 1 %>", "files" => helper) }

    it "keeps its defaults and its values, and sends its CSS once" do
      expect(html(:page)).to match(%r{\A<b (data-a\h{10}) class="plain">a</b><b \1 class="loud">b</b>4<style[^>]*>b:where\(\[\1=""\]\)[^<]*</style>\z})
    end

    it "is styled where a controller calls it" do
      action(:direct) { render html: view_context.tag_pill }
      expect(html(:direct)).to match(/<b (data-a\h{10}) class="plain">.*b:where\(\[\1=""\]\)/m)
    end

    it "is styled in a mail" do
      expect(PagesMailer.tap { _1.helper(TagPillHelper) }.page("page").body.to_s).to match(/<b (data-a\h{10}) .*b:where\(\[\1=""\]\)/m)
    end

    it "leaves plain text and prefix scoping alone" do
      views("note.text.erb": "<%= tag_pill %>")
      expect(PagesController.render("pages/note", formats: :text)).to eq('<b class="plain">a</b>')
      expect(with_settings(scoping: :prefix) { html(:page) }).to eq('<b class="plain">a</b><b class="loud">b</b>4')
    end

    it "shows no marks where its HTML is printed as text" do
      expect(render_erb("<%= String.new(tag_pill) %>").sub(/<style.*/m, "")).to eq("&lt;b class=&quot;plain&quot;&gt;a&lt;/b&gt;")
    end
  end

  describe "a helper that Rails loads", :no_rbs do
    include SmallApp

    %w[development production].each do |env|
      it "has its CSS in the stylesheet ahead of its caller's, in #{env}" do
        write_file("app/views/layouts/pages.html.erb", "<html><head><%= scoped_css_tags %></head><body><%= yield %></body></html>")
        views(page: "<style scoped>b { color: red }</style><%= tag_pill %>")
        helper.each { |path, source| write_file("app/#{path}", source) }
        output = app_output(<<~RUBY, env:)
          get("/page")
          Rails.application.routes.append { get "/:page" => "pages#show" }
          Rails.application.reloader.reload! if Rails.env.development?
          PagesController.helper(TagPillHelper)
          puts get("/page"), stylesheet
        RUBY
        expect(output).to match(/<b (data-a\h{10}) (data-a\h{10}) class="plain">.*\[\1=""\]\) ?\{ ?color: ?green.*\[\2=""\]\) ?\{ ?color: ?red/m)
        expect(output).not_to include("<style")
      end
    end
  end

  it "leaves a helper with no CSS as it is, and finds a CSS file that is added in development" do
    build_page("page" => "<%= tag_pill %>", "files" => helper.first(1).to_h)
    expect(html(:page)).to eq('<b class="plain">a</b>')
    expect(TagPillHelper.ancestors).to eq([TagPillHelper])
    write_file("app/helpers/tag_pill_helper.css", "b { top: 0 }")
    in_development { expect(html(:page)).to include("<b data-a", "top: 0") }
  end

  it "does not use HTML that was cached before a helper had CSS" do
    build_page("page" => "<% cache 'a' do %><%= tag_pill %><% end %>", "files" => helper.first(1).to_h)
    html(:page)
    build_page("page" => "<% cache 'a' do %><%= tag_pill %><% end %>", "files" => helper)
    in_development { expect(html(:page)).to include("<b data-a") }
  end

  it "does not use HTML that was cached before a component had :slotted()", needs: "view_component" do
    files = { "components/tray_box_component.rb" => "class TrayBoxComponent < ViewComponent::Base; include ScopedCss::Component; def call = tag.p(content); end" }
    page = "<% cache 'a' do %><%= render(TrayBoxComponent.new) { tag.b } %><% end %>"
    pages = ["p", ":slotted(b)"].map do |selector|
      remove_page
      build_page("page" => page, "files" => files.merge("components/tray_box_component.css" => "#{selector} { top: 0 }"))
      html(:page)
    end
    expect(pages).to match([include("<b>"), match(/<b data-a\h{10}-slotted>/)])
  end

  it "lets a sanitizer keep no guest's mark that has a value" do
    views(_box: "<style scoped>:slotted(b) { top: 0 }</style><p><%= yield %></p>", page: '<%= render("box") { tag.b } %>')
    mark = html(:page)[/data-a\h{10}-slotted/]
    views(typed: %(<%= render("box") { "" } %><%= sanitize '<i #{mark}="a b">x</i>' %>))
    expect(html(:typed)).to include("<i>x</i>")
  end

  it "gives no child's mark to what is not HTML" do
    views(page: '<style scoped>:child(b) { top: 0 }</style><%= JSON.parse(render(partial: "data", formats: :json)).first %>',
          "_data.json.erb": '["<b>", "a"]')
    expect(html(:page)).to start_with("&lt;b&gt;")
  end

  it "follows, in the stylesheet, a shared file that gets the keyframes in development" do
    layout("<%= scoped_css_tags %>")
    views(page: '<style scoped src="motion.css"></style><style scoped>b { animation: glow 1s }</style><b></b>', "motion.css": "i { top: 0 }")
    with_settings(stylesheet: true) do
      in_development do
        expect(linked_from(html(:page)).last).to match(/animation: ?glow/)
        write_file("app/views/pages/motion.css", "@keyframes glow { to { top: 0 } }")
        expect(linked_from(html(:page)).last).to match(/@keyframes (a\h{10}-glow).*animation: ?\1/m)
      end
    end
  end

  it "follows a shared file that gets the keyframes in development" do
    views(page: '<style scoped src="motion.css"></style><style scoped>b { animation: glow 1s }</style><b></b>', "motion.css": "i { top: 0 }")
    in_development do
      expect(html(:page)).to include("animation: glow")
      write_file("app/views/pages/motion.css", "@keyframes glow { to { top: 0 } }")
      expect(html(:page)).to match(/@keyframes (a\h{10}-glow).*animation: \1/m)
    end
  end
end
