# frozen_string_literal: true

module ScopedCss
  module Transform
    # The scoped CSS in an app's files that a tool has to see.
    class Inputs
      def initialize(tree, pipeline, tool)
        @tree = tree
        @pipeline = pipeline
        @tool = tool
      end

      # For the text of each scoped `<style>`, the `WrittenCss` that it came from.
      def to_h = @tree.units.flat_map(&:sources).flat_map { in_source(_1) }.to_h

      private

      # CSS that cannot be scoped raises its error where it is rendered.
      def in_source(source)
        css = css_of(source)
        return [] unless css && @tool.takes?(css.source)

        resolver = @tree.compiler.assets.resolver_for(@pipeline, source.file, host: false)
        Native.style_texts(css.scoped(resolver).css).map { [_1, css] }
      rescue StandardError, ScriptError
        []
      end

      def css_of(source)
        return (source.css if @tree.used?(source)) if source.css?

        source.markup? ? source.css : for_pdf(source)
      end

      # The stylesheet has no use for such a template's CSS, which always goes inline.
      def for_pdf(source)
        format = Compile::Format.of(source.file, has_style: true) if source.language == "erb"
        @tree.compiler.rewriter(source.text, source.file, format:).css if format
      end
    end
  end
end
