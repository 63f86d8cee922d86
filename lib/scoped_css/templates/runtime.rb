# frozen_string_literal: true

require_relative "render"
require_relative "styles_name"

module ScopedCss
  module Templates
    # What a compiled template calls on the view or component that runs it.
    module Runtime
      private

      def _scoped_css_scope(key) = Renamer::ALL[key]

      def _scoped_css_scope_in_use(key) = Renamer::ALL[key].tap { |renamer| Writer.current&.use(renamer) }

      def _scoped_css_print(_renamer) = Writer.current&.css

      def _scoped_css_file_styles = StylesName.taken_in?(self) ? styles : Writer.current.files&.styles
    end
  end
end
