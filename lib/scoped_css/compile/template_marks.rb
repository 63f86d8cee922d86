# frozen_string_literal: true

module ScopedCss
  module Compile
    # A ViewComponent's `<style scoped>` is normally known only once its template runs. This reads the template's marks
    # from its source, for the few steps that need them earlier.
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

      # Like `all`, but empty if no template's text has `:slotted(` or `:child(`, which saves compiling them.
      def with_guests = @sources.any? { |_path, source| source.b.match?(MAY_HAVE_GUESTS) } ? all : []

      private

      # An error in a template is ignored here, since compiling the template reports it.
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
