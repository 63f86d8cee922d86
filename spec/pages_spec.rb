# frozen_string_literal: true

RSpec.describe "pages", :browser do
  include PageCases

  after { remove_page }

  %w[pages more_pages owners app sharing kit].map { PageCases.read("#{_1}.yml") }.reduce(:merge).each do |title, row|
    [:attribute, *(:prefix if row["scoping"] == "both")].each do |scoping|
      it "#{title}, under #{scoping} scoping: inline, in the head and from the stylesheet", **PageCases.needs(row) do
        build_page(row)
        ["", "<%= scoped_css_tags %>"].product([false, true]) do |head, stylesheet|
          with_settings(scoping:, stylesheet:) do
            page_layout(row, head)
            expect_page_twice(row)
            if stylesheet && head != ""
              expect(html(:page).scan(/<style(?!>#{Regexp.escape(row["global"] || "\0")})/)).to eq([])
            end
          end
        end
      end
    end
  end
end
