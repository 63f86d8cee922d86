# frozen_string_literal: true

module ScopedCss
  module Compile
    # A template's `<style scoped>`, as its compiled code sees it.
    class TemplateStyles
      # A component may have a `method` of its own.
      METHOD = Kernel.instance_method(:method)

      # Whether the view has a method that a bare `styles` could call, which `styles(kind)` is not.
      def self.name_taken_in?(view)
        view.respond_to?(:styles, true) && METHOD.bind_call(view, :styles).arity.between?(-1, 0)
      end

      # `mark` is nil under prefix scoping, and for a template that only names shared files.
      attr_reader :css, :mark

      # `writer` gives the writer that is running.
      def initialize(css, mark, writer)
        @css = css
        @mark = mark
        @writer = writer
        @sheet = css.sheet
        @styles = @sheet.styles
      end

      def number = object_id

      # What `styles` means in the template. A method of that name wins, and a component's CSS file adds to it.
      def styles_in(view)
        return with_file(file_styles) unless TemplateStyles.name_taken_in?(view)

        own = view.__send__(:styles)
        from_file = view.is_a?(Component) && own.is_a?(Hash) && own.default_proc == @styles.default_proc
        from_file ? with_file(own) : own
      end

      private

      def file_styles = @writer.call&.then { |writer| writer.plan.css_files&.styles if writer.is_styled }

      def with_file(styles) = styles.nil? || styles.empty? ? @styles : Styles.merge([styles, @styles])
    end
  end
end
