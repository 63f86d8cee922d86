# frozen_string_literal: true

module ScopedCss
  module Hosts
    # Rewrites a template that has `<style scoped>`. Views and ViewComponent both compile here.
    module ErbHandler
      def call(template, source, *rest, **options, &block)
        rewriter = scoped_css_rewriter(template, source)
        return super unless rewriter&.css

        template.try(:scoped_css_planner)&.note_erb(source)
        # ViewComponent does not say whether it has stripped the end of its template, so we assume that it has.
        stripped = try(:strip_trailing_newlines) || !template.is_a?(::ActionView::Template)
        rewriter.compile(template.try(:scoped_css_planner), stripped:) do |erb|
          super(template, erb, *rest, **options, &block)
        end
      end

      # Rails searches the compiled line for the source's text, and in some versions that search never ends.
      def translate_location(spot, _location, source, *, **)
        ErrorSpot.translate(spot, source) || (super if defined?(super))
      end

      private

      def scoped_css_rewriter(template, source)
        return unless Compile::Rewriter.worth_reading?(source)

        path = ComponentTemplate.path(template, source)
        format = Compile::Format.of(path, template.format, has_style: true) or return
        text = scoped_css_text(source) or return
        Assembly.current.compiler.rewriter(text, path, format:, **scoped_css_locals(template))
      end

      # Nil if the handler is going to refuse the bytes.
      def scoped_css_text(source)
        text = Compile::Rewriter.text_of(source)
        try(:strip_trailing_newlines) ? text.chomp : text
      rescue EncodingError
        nil
      end

      # The template's locals or strict locals. A ViewComponent's template is a Struct that has neither.
      def scoped_css_locals(template)
        strict = template.try(:strict_locals!)
        names = [*(strict || template.try(:locals))].map { _1.to_s.dup.force_encoding(Encoding::UTF_8).scrub }
        strict ? { strict_locals: names.first } : { locals: names }
      end
    end
  end
end
