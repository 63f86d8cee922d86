# frozen_string_literal: true

RSpec.describe "a page that links to the stylesheet", :browser do
  include PageCases

  after { remove_page }

  PageCases.read("delivery.yml").each do |title, row|
    it title do
      build_page(row)
      with_settings(scoping: :attribute, stylesheet: true) do
        page_layout(row, "<%= scoped_css_tags %>")
        expect_page_twice(row)
      end
    end
  end
end
