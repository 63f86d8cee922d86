# frozen_string_literal: true

require_relative "class_attributes"
require_relative "class_keywords"
require_relative "edits"
require_relative "erb_source"
require_relative "markup"
require_relative "renamer"
require_relative "roots"
require_relative "ruby_code"
require_relative "style_elements"

module ScopedCss
  # Turns an ERB template with `<style scoped>` into plain ERB, line for line.
  module Templates
    # The local variable through which a rewritten template reaches its Scope.
    SCOPE = "_scoped_css"

    # Runs the steps of the rewrite on one template.
    class Rewriter
      def initialize(text, path)
        @source = ErbSource.new(text, path)
        @markup = Markup.new(@source)
        @ruby = RubyCode.new(@source)
        @style_elements = StyleElements.new(@source, @markup, @ruby)
      end

      def scoped? = @style_elements.any?

      # Ruby to run before the compiled template, on its first line. A local named `styles` stays.
      def prelude
        styles = "styles ||= _scoped_css_styles(#{SCOPE});" if @source.ruby.match?(/\bstyles\b/)
        # Rails reports a real syntax error before this can run.
        unreadable = "#{SCOPE}.refuse_ruby(__FILE__);" unless @ruby.readable?
        # ViewComponent 4 may cut off the first statement, taking it for an annotation.
        ";#{SCOPE} = _scoped_css_scope(:#{scope.key});#{styles}#{unreadable}"
      end

      def erb
        edits = Edits.new(@source.bytes)
        @style_elements.remove(edits)
        Roots.new(@source, @markup, @ruby).mark(scope.sheet.root_attribute, edits) if scope.sheet.root_attribute
        rename_classes(edits) if scope.styles.any?
        edits.insert(@markup.body_end || @source.bytes.size, "<%= _scoped_css_print(#{SCOPE}) %>")
        edits.apply
      end

      private

      def rename_classes(edits)
        ClassAttributes.new(@source, @ruby, scope).rename(@markup.elements - @style_elements.to_a, edits)
        ClassKeywords.new(@source, @ruby, scope).rename(edits)
      end

      def scope = @scope ||= Renamer.for(@style_elements.compile(@markup.body_end ? :document : :part))
    end
  end
end
