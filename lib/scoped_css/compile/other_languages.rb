# frozen_string_literal: true

module ScopedCss
  module Compile
    # Finds a `scoped` style in Haml or Slim, which is never rewritten and would apply to the whole page.
    module OtherLanguages
      FILE = /\.(?:haml|slim)\z/
      # An element, or Slim's `css` engine, whose attributes have the word.
      SCOPED_STYLE = /\A\s*(?:[%<]?style|s?css)(?![\w-])[^\n]*?(?<![\w.#-])scoped(?!\w)/i
      # What is indented below these is text, or the helper's.
      NOT_MARKUP = %r{\A\s*(?:-#|/|\||'|:\w|\w+:\s*\z|[-=].*\bscoped_css\b.*\bdo\b)}
      # Each reads the source up to its place.
      MAX_ERRORS = 100

      class << self
        # The block gives the source. Under prefix scoping such a style has always been left global.
        def refuse_scoped_style(path)
          refuse_in(File.extname(path)[1..], path, yield) if CONFIGURATION.scoping == :attribute && path.match?(FILE)
        end

        def refuse_in(language, path, source) = errors_in(language, path, source).first&.then { raise _1 }

        def errors_in(language, path, source)
          return [] unless ".#{language}".match?(FILE)

          reason = "a scoped style works only in ERB, and here it would apply to the whole page. " \
                   "Move its CSS to #{File.basename(CssFiles.beside(path))}, beside this template"
          reason += ", and set config.scoped_css.scoping = :attribute" unless CONFIGURATION.scoping == :attribute
          offsets = scoped_styles_in(source).first(MAX_ERRORS)
          offsets.map { Native::Location.error(TemplateError, reason, source, _1, path) }
        end

        # A component's templates are compiled out of our sight. Reloading the class checks again.
        def check_component(component)
          return if CONFIGURATION.scoping != :attribute || component.instance_variable_get(:@_scoped_css_checked)

          ComponentFiles.code(component).each { |path| refuse_scoped_style(path) { File.binread(path) } }
          component.instance_variable_set(:@_scoped_css_checked, true)
        end

        private

        # Their offsets in bytes.
        def scoped_styles_in(source)
          offset = 0
          text_below = nil
          source.b.each_line.with_object([]) do |line, found|
            indent = line[/\A[ \t]*/].size
            text_below = nil if text_below && indent <= text_below && line.match?(/\S/)
            found << (offset + indent) if text_below.nil? && line.match?(SCOPED_STYLE)
            text_below ||= indent if line.match?(NOT_MARKUP)
            offset += line.size
          end
        end
      end
    end
  end
end
