# frozen_string_literal: true

module ScopedCss
  module Sheets
    # The sheets of `<style scoped>` and CSS files that this process has compiled, for code that
    # has only HTML to go by.
    module Registry
      @by_prefix = {}
      @by_style_text = {}

      class << self
        def add(sheet)
          Native.style_elements(sheet.css).each { |element| @by_style_text[element[:text]] = sheet }
          @by_prefix[sheet.prefix] = sheet
        end

        # The latest that has this prefix.
        def with_prefix(prefix) = @by_prefix[prefix]

        # `text` is that of one `<style>`, as bytes.
        def with_style_text(text) = @by_style_text[text]
      end
    end
  end
end
