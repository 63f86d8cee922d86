# frozen_string_literal: true

RSpec.describe "marks in stored HTML" do
  include PageCases

  def shown(page) = html(page)[%r{<body>(.*)</body>}m, 1].gsub(%r{<style.*?</style>}m, "")

  around { |example| with_settings(scoping: :attribute) { example.run } }

  PageCases.read("stored_marks_v1.yml").each do |title, row|
    [false, true].each do |stylesheet|
      it "are read from version 1 of #{title}, #{stylesheet ? "with the stylesheet" : "inline"}" do
        with_settings(stylesheet:) do
          build_page(row)
          layout("<%= scoped_css_tags %>")
          expect(shown(:page)).to eq(row["shown"])
          # The other word shows that the page came from these entries.
          Rails.cache.instance_variable_get(:@data).keys.to_a.each do |key|
            Rails.cache.write(key, row["stored"].fetch(key.sub(/:\h{32}/, "")).gsub(">own<", ">stored<").html_safe)
          end
          expect(shown(:page)).to eq(row["shown"].gsub(">own<", ">stored<"))
          expect(dom(html(:page)).css("style").text + (stylesheet ? linked_from(html(:page)).last : "")).to include("purple")
        end
      end
    end
  end

  describe "of a collection's row" do
    let(:rows) do
      '<style scoped>i{top:0}</style><b></b><%= render partial: "pages/row", collection: [1], cached: true, locals: { icon: tag.i } %>'
    end

    before { layout }

    it "are those of each caller on the HTML in its locals" do
      views(first: rows, second: rows, _row: "<p><%= icon %></p>")
      %i[first second first].each { |page| expect(shown(page)).to match(%r{\A<b (data-\w+)></b><p><i \1></i></p>\z}) }
    end

    it "tell a local's HTML from the same HTML in the row" do
      views(first: rows, _row: "<%= icon %><i></i>")
      2.times { expect(shown(:first)).to match(%r{\A<b (data-\w+)></b><i \1></i><i></i>\z}) }
    end
  end
end
