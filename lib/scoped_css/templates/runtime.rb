# frozen_string_literal: true

require_relative "render"

module ScopedCss
  module Templates
    # What a compiled template calls on the view or component that runs it.
    module Runtime
      private

      def _scoped_css_scope(key)
        Renamer.find(key).tap { |renamer| Writer.current&.use(renamer.css.sheet, renamer.mark) }
      end

      def _scoped_css_print(_renamer) = Writer.current&.css

      def _scoped_css_file_styles = respond_to?(:styles, true) ? styles : Writer.current.files&.styles
    end
  end
end
