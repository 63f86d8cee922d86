# frozen_string_literal: true

module ScopedCss
  module Compile
    # Reads an ERB template without running it, and turns one with `<style scoped>` into plain ERB, line for line.
    class Rewriter
      # The local variable through which a rewritten template reaches its TemplateStyles.
      LOCAL = "_scoped_css"
      # Where a `def` in the template, which does not see that variable, finds it.
      LOOK_UP = "::ScopedCss.const_get(:Assembly).current.compiler.kept_styles"

      ENCODING_TAG = /\A(?:<%#.*coding[:=]\s*(\S+)[ \t]*-?%>)[ \t]*/

      # A quick test that is false for most templates that have no `<style scoped>`.
      def self.worth_reading?(source) = source.b.then { _1.match?(/<style/i) && _1.match?(/scoped/i) }

      # The source as Rails' handler reads it.
      def self.text_of(source)
        tag = source.b.match(ENCODING_TAG)
        Native::Encodings.to_utf8(tag ? tag.post_match.force_encoding(tag[1]) : source)
      end

      # `text` is UTF-8. The options are the fields of the core's `template::Options`.
      def initialize(compiler, text, path, **options)
        @compiler = compiler
        @text = text
        @path = path
        @template = Native::Template.new(text, { scoping: compiler.configuration.scoping, **options })
      rescue Error => e
        raise Native::Location.move(e, text, path, &:itself), cause: nil
      end

      # Nil if it has no `<style scoped>`.
      def css
        @css ||= @template.css&.then do |source|
          place = { file: @path, text: @text, stretches: @template.stretches }
          WrittenCss.new(@compiler, source, place, confine: @template.document? ? :document : :part, path: logical_path)
        end
      end

      # The path in each `<style scoped src>`, and its offset.
      def shared = @template.shared

      def scoping = @scoping ||= @template.scoping

      # The classes that are spelled out under `class:`, `classes:`, `label_class:` and their like.
      def passed_classes = @template.passed_classes.uniq

      # Whether the template may pass this class, either spelled out or computed under a key such as `class:`.
      def may_pass?(name) = @template.may_pass?(name.to_s)

      # What the template renders, calls and writes. The rewriter must have been made with `hints: true`.
      def usage = Native::Usage.of_template(@template)

      # `{ offset:, message: }` if its Ruby does not parse.
      def syntax_error = @template.syntax_error

      # A `TemplateError` for `syntax_error`, or nil. Only prefix scoping has to read the Ruby, to rename classes.
      def unreadable_ruby
        fault = syntax_error if scoping == :prefix
        return unless fault

        reason = "the Ruby here cannot be read (#{fault[:message]}), so its class: values cannot be found. " \
                 "Write it another way, or move it into a helper"
        Native::Location.error(TemplateError, reason, @text, fault[:offset], @path)
      end

      # The template's Ruby, which the block compiles from the rewritten ERB. `planner` is nil for a component.
      # `stripped` says that the host has taken the blanks off the source's end.
      def compile(planner, stripped: false)
        # A component's methods, and any that a template defines, outlive the template's object.
        styles = styles_kept_by(planner && !rewritten(LOOK_UP, stripped).include?(LOOK_UP) ? planner : @compiler)
        erb = rewritten("#{LOOK_UP}[#{styles.number}]", stripped)
        planner&.styles = styles
        prelude(planner, styles.number, erb) + yield(erb)
      end

      private

      def logical_path = (@compiler.paths.of_template(@path, @text) if scoping == :attribute)

      def rewritten(look_up, stripped)
        target = { local: LOCAL, look_up:, stripped: }
        if scoping == :prefix
          sheet = css.sheet
          target.update(prefix: sheet.prefix, styles: sheet.styles, root_attribute: sheet.root_attribute)
        end
        @template.rewrite(target)
      end

      def styles_kept_by(keeper)
        version = Digest::SHA256.digest([@path, css.sheet.id, css.sheet.css, @text].map(&:b).join("\0"))
        @compiler.kept_styles.keep(@compiler.template_styles(css) { passed_classes }, version, keeper)
      end

      # Ruby for the first line. ViewComponent 4 may cut off the first statement, taking it for an
      # annotation. A template with no `planner` tells of its CSS as it runs.
      def prelude(planner, number, erb)
        styles = if planner
                   ("_scoped_css_styles(#{number})" if erb.include?(LOCAL))
                 else
                   "_scoped_css_use_styles(#{number})"
                 end
        ";#{LOCAL} = #{styles || "nil"};#{refusal}"
      end

      # Rails reports a real syntax error before this can run.
      def refusal = unreadable_ruby&.then { |error| "raise ::ScopedCss::TemplateError, #{error.message.dump};" }
    end
  end
end
