# frozen_string_literal: true

require_relative "../marking/writers"
require_relative "renamer"
require_relative "styles_name"

module ScopedCss
  module Templates
    # What a compiled template calls on the view or component that runs it.
    module Runtime
      private

      def _scoped_css_scope(key) = Renamer::ALL[key]

      def _scoped_css_scope_in_use(key)
        Renamer::ALL[key].tap { |renamer| _scoped_css_writer&.use(renamer.css.sheet, renamer.mark) }
      end

      def _scoped_css_print(_renamer) = _scoped_css_writer&.then { @_scoped_css.printing.css(_1) }

      def _scoped_css_file_styles = StylesName.taken_in?(self) ? styles : _scoped_css_writer.plan.css_files&.styles

      def _scoped_css_writer = Marking::Writers.current&.writer
    end
  end
end
