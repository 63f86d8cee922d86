# frozen_string_literal: true

module ScopedCss
  module Generators
    # The text of a layout in ERB, Haml or Slim, and the place in it for `scoped_css_tags`.
    class Layout
      STYLESHEET = /stylesheet_\w*tag|<link\b[^>]*stylesheet|\A\s*%?link\b.*stylesheet/i
      ERB_COMMENT = /<%\s*#.*?%>|<!--.*?-->/m
      INDENTED_COMMENT = %r{^[ \t]*(?:-#|/).*}
      ERB_PIECE = /<%.*?%>|<link\b(?:<%.*?%>|[^>])*>/mi
      OPENS = /\A<%[=-]*\s*(?:if|unless|case|begin|while)\b|\bdo\s*(?:\|[^|]*\|\s*)?-?%>\z/
      CLOSES = /\A<%-?\s*end\b/

      attr_reader :text

      def initialize(text, extension)
        @text = text
        @erb = extension == ".erb"
        @code = text.gsub(@erb ? ERB_COMMENT : INDENTED_COMMENT) { |comment| comment.tr("^\r\n", " ") }
      end

      # The layout's text with `scoped_css_tags` in its `<head>`, or nil if it has no `<head>`.
      def with_tags
        return text if @code.include?("scoped_css_tags")

        @erb ? insert_in_erb : insert_in_indented
      end

      def without_tags = text.sub(/^[ \t]*(?:<%= scoped_css_tags %>|= scoped_css_tags)\r?\n/, "")

      private

      def insert_in_erb
        head = @code.match(%r{\A.*?(?=\s*</head\s*>)}mi)&.to_s or return
        offset = after_stylesheets(head) || head.size
        offset += text[offset..][/\A[ \t]*(?:(?:#{ERB_COMMENT})[ \t]*)?(?=\r?\n)/o].to_s.size
        insert(offset, "#{text[/<head\b[^>]*>\s*\n([ \t]*)/i, 1]}<%= scoped_css_tags %>")
      end

      # The offset after the last stylesheet tag, or after the `end` of a condition or a block around that tag.
      def after_stylesheets(head)
        depth = 0
        last = pending = nil
        head.scan(ERB_PIECE) do |piece|
          finish = Regexp.last_match.end(0)
          depth += (piece.match?(OPENS) ? 1 : 0) - (piece.match?(CLOSES) ? 1 : 0)
          pending ||= piece.match?(STYLESHEET)
          (last = finish) && (pending = false) if pending && depth <= 0
        end
        last
      end

      # After the child of the head that has the last stylesheet in it.
      def insert_in_indented
        head = @code.match(/^([ \t]*)%?head\b.*(?:\s*\n\1[ \t]+\S.*)+/) or return
        indent = head[0][/\n([ \t]+)\S/, 1]
        children = head[0].split(/(?=\r?\n#{indent}(?!- *(?:else|elsif|when)\b)\S)/)
        through = children[0..(children.rindex { _1.match?(STYLESHEET) } || -1)].join.rstrip
        insert(head.begin(0) + through.size, "#{indent}= scoped_css_tags")
      end

      def insert(offset, line) = text.dup.insert(offset, "#{text[/\r?\n/] || "\n"}#{line}")
    end
  end
end
