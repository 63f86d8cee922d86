# frozen_string_literal: true

RSpec.describe "pages of one site", :browser do
  include PageCases

  after { remove_page }

  YAML.load_file(File.join(Pages::PROJECT, "spec/cases/site_css.yml"), aliases: true).each do |title, row|
    [:attribute, *(:prefix if row["scoping"] == "both")].each do |scoping|
      it "#{title}, under #{scoping} scoping: inline, in the head and from the stylesheet" do
        build_page(row)
        [["", false], ["<%= scoped_css_tags %>", false], ["<%= scoped_css_tags %>", true]].each do |head, stylesheet|
          with_settings(scoping:, stylesheet:) do
            page_layout(row, head)
            expect_page(row)
            ours = dom(html(:page)).css("style").reject { _1.text == row["global"] }
            expect(ours.any?).to be(row.fetch("inline", false)) if stylesheet
          end
        end
      end
    end
  end
end
