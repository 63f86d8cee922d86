# frozen_string_literal: true

RSpec.describe "Action Text" do
  # Action Text brings Active Record and Active Storage, so it gets an app of its own.
  def rich_page(env = {})
    output, errors, status = Open3.capture3({ "ROOT" => TestApp::ROOT.to_s, "RUBYOPT" => plain_rubyopt, **env }, RbConfig.ruby, File.join(Pages::PROJECT, "spec/support/app/action_text.rb"))
    expect(status).to be_success, errors
    dom(output)
  end

  it "gives the editor, which sends it back to be saved, an attachment's HTML with no CSS, signature or mark" do
    views(_prefix: '<style scoped="prefix">b { top: 1px }</style><b>a</b><% cache("k") { concat render("pages/attribute") } %>',
          _attribute: '<style scoped="attribute">b { top: 2px }</style><b class="chip">b</b>',
          page: "<%= raw rich_text.to_trix_html %>")
    contents = rich_page.css("figure").map { JSON.parse(_1["data-trix-attachment"])["content"] }
    expect(contents).to eq(['<b>a</b><b class="chip">b</b>', '<b class="chip">b</b>'])
  end

  it "gives the editor an attachment's HTML as it is, where only its text has one of our names" do
    views(_prefix: "<b class=a>data-scoped-css</b>", _attribute: "<b class=a>b</b>", page: "<%= raw rich_text.to_trix_html %>")
    contents = rich_page.css("figure").map { JSON.parse(_1["data-trix-attachment"])["content"] }
    expect(contents).to eq(["<b class=a>data-scoped-css</b>", "<b class=a>b</b>"])
  end

  it "gives an API no CSS that the stylesheet has, and still styles a page without the link" do
    views(_prefix: "<b>a</b>", _attribute: '<style scoped="attribute">b { top: 2px }</style><b class="chip">b</b>',
          page: "<%= rich_text %><p><%= rich_text.to_s.to_str.include?('top') %></p>")
    page = rich_page("STYLESHEET" => "1")
    expect([page.at("p").text, page.css("style").text]).to match(["false", include("top: 2px")])
  end

  it "shows an attachment's partial styled, and none of its CSS as text, under both kinds of scoping" do
    views(_prefix: '<style scoped="prefix">.chip, b { top: 1px }</style><b class="chip">chip</b>',
          _attribute: '<style scoped="attribute">.chip { top: 2px }</style><b class="chip">chip</b>',
          page: '<style scoped="attribute">b { top: 3px }</style><%= rich_text %><p><%= strip_tags rich_text.to_s %></p>')
    page = rich_page
    styles = page.css("style").each(&:remove).map(&:text)
    rules = page.css("action-text-attachment b").map do |chip|
      marks = chip.attributes.keys.grep(/\Adata-a/)
      styles.select { |css| marks.any? { css.include?(_1) } }.map { _1[/top: \w+/] }
    end
    expect(rules).to eq([["top: 1px"], ["top: 2px"]])
    expect(page.text.split.join).to eq("chip" * 4)
  end
end
