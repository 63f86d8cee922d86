# frozen_string_literal: true

require_relative "../sheets/prefixes"
require_relative "mark"
require_relative "origin"
require_relative "renamer"

module ScopedCss
  # What a compiled template calls, and where its CSS comes from.
  module Templates
    # Reads an ERB template without running it, and turns one with `<style scoped>` into plain ERB, line for line.
    class Rewriter
      # The local variable through which a rewritten template reaches its Renamer.
      LOCAL = "_scoped_css"

      # `text` is UTF-8. The options are the fields of the core's `template::Options`.
      def initialize(text, path, **options)
        @text = text
        @path = path
        @template = Native::Template.new(text, { scoping: CONFIGURATION.scoping, **options })
      rescue Error => e
        raise Native::Location.move(e, text, path, &:itself), cause: nil
      end

      # The `<style scoped>` elements joined, or nil if there are none.
      def css = @css ||= @template.css

      def scoped? = !css.nil?

      def scoping = @template.scoping

      def document? = @template.document?

      # The classes that are spelled out in `class` attributes.
      def written_classes = @template.written_classes

      # The classes that are spelled out under `class:`, `classes:`, `label_class:` and their like.
      def passed_classes = @template.passed_classes

      # Also true if Ruby computes a value under such a key that could be this class.
      def may_pass?(name) = @template.may_pass?(name.to_s)

      # `{ partials: ["card"], components: ["Ui::Badge"], computed: false }`
      def renders = @template.renders

      def sheet
        @sheet ||= Sheets::Prefixes.compile(css, confine: document? ? :document : :part, path: origin,
                                                 origin: Origin.for_inspector(@path, @text, @template.stretches))
      rescue CssError, LimitError => e
        raise Native::Location.move(e, @text, @path) { |offset| @template.offset_of(offset) }, cause: nil
      end

      # Ruby to run before the compiled template, on its first line. ViewComponent 4 may cut off
      # the first statement, taking it for an annotation.
      def prelude = ";#{LOCAL} = _scoped_css_scope(:#{key});#{refusal}"

      # `stripped` says that the host has taken the blanks off the source's end.
      def erb(stripped: false)
        target = { local: LOCAL, look_up: "::ScopedCss.const_get(:Templates)::Renamer.find(:#{key})", stripped: }
        if scoping == :prefix
          target.update(prefix: sheet.prefix, styles: sheet.styles, root_attribute: sheet.root_attribute)
        end
        @template.rewrite(target)
      end

      private

      def origin = (Origin.of_template(@path, @text) if scoping == :attribute)

      def key = @key ||= Renamer.for(sheet).tap { |renamer| renamer.mark = Mark.for(sheet) { passed_classes } }.key

      # Rails reports a real syntax error before this can run.
      def refusal
        fault = @template.syntax_error if scoping == :prefix
        return unless fault

        reason = "the Ruby here cannot be read (#{fault[:message]}), so its class: values cannot be found. " \
                 "Write it another way, or move it into a helper"
        error = Native::Location.error(TemplateError, reason, @text, fault[:offset], @path)
        "raise ::ScopedCss::TemplateError, #{error.message.dump};"
      end
    end
  end
end
