# frozen_string_literal: true

module ScopedCss
  module Hosts
    # What a compiled template calls on the view or component that runs it.
    module Runtime
      private

      def _scoped_css_styles(number) = Assembly.current.compiler.kept_styles[number]

      def _scoped_css_use_styles(number)
        _scoped_css_styles(number).tap { |styles| _scoped_css_writer&.use(styles.css.sheet, styles.mark) }
      end

      def _scoped_css_print(_styles)
        render = Rendering::Render.running
        render.sheets.at_end_of_document(render.writer) if render&.writer
      end

      def _scoped_css_file_styles
        Compile::TemplateStyles.name_taken_in?(self) ? styles : _scoped_css_writer.plan.css_files&.styles
      end

      def _scoped_css_writer = Rendering::Render.running&.writer
    end
  end
end
