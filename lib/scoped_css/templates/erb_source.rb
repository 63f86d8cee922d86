# frozen_string_literal: true

module ScopedCss
  module Templates
    # A template's ERB tags, and its HTML and its Ruby each on their own. Those two keep the
    # template's byte offsets, so what a tokenizer finds in either can be edited in place.
    class ErbSource
      # Erubi's grammar for a tag.
      TAG = /<%(={1,2}|-|\#|%)?(.*?)([-=])?%>/m
      # How Rails tells that an output tag opens a block.
      OPENS_BLOCK = /(?:[\s)]do|\{)(?:\s*\|[^|]*\|)?\s*\z/

      # `kind` is :output, :raw, :code, :comment, or :literal for `<%%`.
      Tag = Struct.new(:kind, :span, :code, :opens_block, :trims) do
        def prints? = %i[output raw].include?(kind)

        def ruby? = prints? || kind == :code
      end
      KINDS = { "=" => :output, "==" => :raw, "#" => :comment, "%" => :literal }.freeze

      attr_reader :bytes, :path, :tags

      def initialize(text, path)
        @bytes = text.b
        @path = path
        @tags = @bytes.to_enum(:scan, TAG).map { tag(Regexp.last_match) }
      end

      # What a tag prints reads as letters, and any other tag as spaces.
      def html
        @html ||= @tags.each_with_object(@bytes.dup) do |tag, html|
          html[tag.span] = (tag.prints? || tag.kind == :literal ? "x" : " ") * tag.span.size
        end
      end

      def ruby
        @ruby ||= @tags.select(&:ruby?).each_with_object(" ".b * @bytes.size) do |tag, ruby|
          ruby[tag.code.begin..tag.code.end] = "#{@bytes[tag.code]}\n"
        end
      end

      def tags_in(range)
        first, last = [range.begin, range.end].map { |offset| @tags.bsearch_index { _1.span.begin >= offset } }
        first ? @tags[first...last] : []
      end

      # The stretches of `range` before, between and after the `cuts` in it.
      def between(range, cuts)
        bounds = [range.begin, *cuts.flat_map { |cut| [cut.begin, cut.end] }, range.end]
        bounds.each_slice(2).map { |start, finish| start...finish }
      end

      def error(reason, offset) = Native::Location.error(TemplateError, reason, @bytes, offset, @path)

      private

      def tag(match)
        kind = KINDS.fetch(match[1], :code)
        Tag.new(kind, match.begin(0)...match.end(0), match.begin(2)...match.end(2), match[2].match?(OPENS_BLOCK),
                !match[3].nil?)
      end
    end
  end
end
