# frozen_string_literal: true

require_relative "../sheets/registry"
require_relative "../support/html"

module ScopedCss
  module Marking
    # Makes output fit to leave the gem.
    module Cleaning
      class << self
        # For output in any format.
        def without_blank_marks(output) = changed(output) { Native.without_blank_marks(_1) }

        # For HTML. `prefixes` are those of sheets that this process may not have compiled.
        def without_marks_in_text(output, prefixes)
          changed(output) do |html|
            Native.without_marks_in_text(html) { prefixes.include?(_1) || Sheets::Registry.with_prefix(_1) }
          end
        end

        # For an SVG image, which is XML.
        def with_values(output) = changed(output) { Native.with_values(_1) }

        private

        def changed(output, &)
          text = Support::Html.text(output)&.then(&)
          text ? Support::Html.like(output, text) : output
        end
      end
    end
  end
end
