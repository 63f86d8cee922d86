# frozen_string_literal: true

RSpec.describe "an app's own method called styles" do
  include PageCases

  around { |example| with_settings(scoping: :attribute) { example.run } }
  after { remove_page }

  def text_of(page, helper, files = {})
    build_page("page" => page, "files" => { "helpers/looks_helper.rb" => "module LooksHelper; #{helper}; end", **files })
    dom(html(:page)).at_css("p").text
  end

  let(:with_argument) { "def styles(kind) = kind.upcase" }

  { "a CSS file" => ["", { "page.css" => ".a { top: 0 }" }], "a <style scoped>" => ["<style scoped>.a { top: 0 }</style>", {}] }.each do |title, (style, files)|
    context "with #{title}" do
      it "is not called for the word alone" do
        expect(text_of("#{style}<p>Our styles<%# styles %><%= { styles: 1 }.size %></p>", "def styles = raise", files)).to eq("Our styles1")
      end

      it "takes its arguments, with or without parentheses" do
        expect(text_of("#{style}<p><%= styles(:a) %><%= styles :b %></p>", with_argument, files)).to eq("AB")
      end

      it "leaves a bare styles to the CSS if it needs an argument" do
        expect(text_of("#{style}<p><%= styles[:a] %><%= styles(:b) %></p>", with_argument, files)).to eq("aB")
      end

      it("wins if it needs none") { expect(text_of("#{style}<p><%= styles[:a] %></p>", "def styles = { a: 1 }", files)).to eq("1") }

      it("is ours as a key's value") { expect(text_of("#{style}<p><%= { styles: }.dig(:styles, :a) %></p>", with_argument, files)).to eq("a") }
    end
  end

  { haml: "%p= styles[:a] + styles(:b).to_s", slim: "p = styles[:a] + styles(:b).to_s" }.each do |language, source|
    it "is told from ours in #{language}" do
      expect(text_of('<%= render "row" %>', with_argument, "_row.html.#{language}" => source, "_row.css" => ".a { top: 0 }")).to eq("aB")
    end
  end

  it "is told from ours in a component", needs: "view_component" do
    files = { "components/look_component.rb" => "class LookComponent < ViewComponent::Base; def method = :post; #{with_argument}; end",
              "components/look_component.html.erb" => "<style scoped>.a { top: 0 }</style><p><%= styles[:a] %><%= styles :b %></p>" }
    expect(text_of("<%= render LookComponent.new %>", "", files)).to eq("aB")
  end
end
