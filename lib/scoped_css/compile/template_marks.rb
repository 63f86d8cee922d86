# frozen_string_literal: true

module ScopedCss
  module Compile
    # A ViewComponent's template tells of its `<style scoped>` only as it runs. This reads the marks from the
    # source, for the few steps that need them earlier.
    class TemplateMarks
      MAY_HAVE_GUESTS = /:(?:slotted|child)\(/i

      def initialize(compiler, component)
        @compiler = compiler
        inline = component.ancestors.filter_map { ComponentFiles.inline_template(_1) }.first
        files = ComponentFiles.templates(component).grep(/\.h?erb\z/)
        @sources = files.map { [_1, File.binread(_1)] }
        @sources << [inline.path, inline.source] if files.empty? && inline&.language == "erb"
      end

      def all = @all ||= @sources.filter_map { |path, source| mark_of(path, source) }

      # The same, unless it is plain that none of them has `:slotted()` or `:child()`.
      def with_guests = @sources.any? { |_path, source| source.b.match?(MAY_HAVE_GUESTS) } ? all : []

      private

      # What is wrong with a template is for its compiler to say.
      def mark_of(path, source)
        rewriter = @compiler.rewriter(Rewriter.text_of(source), path)
        css = rewriter.css
        @compiler.mark(css.sheet) { rewriter.passed_classes } if css && !css.source.empty?
      rescue Error
        nil
      end
    end
  end
end
