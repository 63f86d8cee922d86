# frozen_string_literal: true

module ScopedCss
  module Compile
    # Finds where a template that is not ERB has a `scoped` style, outside the helper's block.
    module ScopedStyles
      # Two patterns for one language. `style` matches a line with a scoped style. `text` matches a line whose indented
      # lines are plain text or the helper's block, and so are skipped.
      Lines = Struct.new(:style, :text)
      # An element, or Slim's `css` engine, whose attributes have the word.
      INDENTED = Lines.new(/\A\s*(?:[%<]?style|s?css)(?![\w-])[^\n]*?(?<![\w.#-])scoped(?!\w)/i,
                           %r{\A\s*(?:-#|/|\||'|:\w|\w+:\s*\z|[-=].*\bscoped_css\b.*\bdo\b)})
      PHLEX = Lines.new(/\A\s*(?:\w+ \{ *)*style[ (](?:[^\n{]*, *)?scoped: *(?:true\b|["':])/,
                        /\bscoped_css\b|<<[~-]/)
      BY_LINE = { "haml" => INDENTED, "slim" => INDENTED, "phlex" => PHLEX }.freeze

      class << self
        # `language` is a file's extension, or "phlex".
        def reads?(language) = BY_LINE.key?(language) || plain?(language)

        # The byte offset of each scoped style in `source`.
        def offsets(language, source)
          return by_line(BY_LINE[language], source) if BY_LINE.key?(language)

          plain?(language) ? in_html(source) : []
        end

        def in_html(html) = Native.style_elements(html).select { _1[:scoped] }.map { _1[:span].begin }

        private

        # Whether Rails sends such a template as it is. An app may have given these extensions another handler.
        def plain?(language)
          %w[html raw].include?(language) && defined?(::ActionView::Template) &&
            ::ActionView::Template.handler_for_extension(language).is_a?(::ActionView::Template::Handlers::Raw)
        end

        def by_line(lines, source)
          offset = 0
          text_below = nil
          source.b.each_line.with_object([]) do |line, found|
            indent = line[/\A[ \t]*/].size
            text_below = nil if text_below && indent <= text_below && line.match?(/\S/)
            found << (offset + indent) if text_below.nil? && line.match?(lines.style)
            text_below ||= indent if line.match?(lines.text)
            offset += line.size
          end
        end
      end
    end
  end
end
