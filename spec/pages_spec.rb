# frozen_string_literal: true

RSpec.describe "pages", :browser do
  include PageCases

  after { remove_page }

  PageCases.read("pages.yml").merge(PageCases.read("more_pages.yml")).each do |title, row|
    needs = row.fetch("files", {}).keys.any?(/\Acomponents/) ? { needs: "view_component" } : {}
    [:attribute, *(:prefix if row["scoping"] == "both")].each do |scoping|
      it "#{title}, under #{scoping} scoping, with and without scoped_css_tags", **needs do
        with_settings(scoping:) do
          build_page(row)
          ["", "<%= scoped_css_tags %>"].each do |head|
            page_layout(row, head)
            2.times { expect_page(row) }
          end
        end
      end
    end
  end
end
