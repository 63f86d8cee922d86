# frozen_string_literal: true

module ScopedCss
  module Templates
    # A template's Ruby, as Ruby's own parser reads it.
    class RubyCode
      Node = RubyVM::AbstractSyntaxTree::Node
      # In a method, so that `yield` is allowed.
      OPENING = "def template\n"
      STRING_VALUE = /\G\s*(?:=>)?[\s(]*(?=["'])/
      NEXT_STRING = /\G(?:[ \t]|\\\r?\n)*(?=["'])/

      def initialize(source)
        @source = source
      end

      def readable? = !tree.nil?

      # Whether every `if` or block that starts in this range ends in it, and no other does.
      def balanced?(range)
        @source.tags_in(range).none? { |tag| tag.kind == :code || tag.opens_block } ||
          !parse("loop { (\n#{@source.ruby[range]}\n) }").nil?
      end

      # Visits every node, but not those inside one for which the block returns :skip.
      def each_node
        pending = [tree].compact
        while (node = pending.pop)
          pending.concat(node.children.grep(Node)) unless yield(node) == :skip
        end
      end

      # The spans of calls with a block to any of these methods.
      def block_calls(*names)
        spans = []
        each_node do |node|
          spans << span(node) if node.type == :ITER && node.children.first.children.grep(Symbol).intersect?(names)
        end
        spans
      end

      def span(node) = offset(node.first_lineno, node.first_column)...offset(node.last_lineno, node.last_column)

      # The parser joins `"a" "b"` into one node, but gives it the location of only one part.
      def value_span(key, value)
        start = STRING_VALUE.match(@source.ruby, span(key).end)&.end(0) if %i[STR DSTR].include?(value.type)
        start ? start...past_strings(start) : span(value)
      end

      private

      def past_strings(finish)
        start = NEXT_STRING.match(@source.ruby, finish)&.end(0) or return finish
        quote = start
        while (quote = @source.ruby.index(@source.ruby[start], quote + 1))
          return past_strings(quote + 1) if parse(@source.ruby[start..quote])
        end
        finish
      end

      def tree = defined?(@tree) ? @tree : @tree = parse(@source.ruby)

      def parse(ruby)
        RubyVM::AbstractSyntaxTree.parse("#{OPENING}#{ruby}\nend".force_encoding(Encoding::UTF_8))
      rescue SyntaxError
        nil
      end

      def offset(line, column)
        @line_starts ||= @source.ruby.each_line.with_object([0]) { |text, starts| starts << (starts.last + text.size) }
        @line_starts[line - 1 - OPENING.count("\n")] + column
      end
    end
  end
end
