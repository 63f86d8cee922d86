# frozen_string_literal: true

module ScopedCss
  module Templates
    # A template's `<style scoped>` elements, which together make its sheet.
    class StyleElements
      include Enumerable

      SPELLINGS = %w[scoped scoped-to-element-below scoped-to-elements-below].freeze
      # The pass gives the style the right nonce.
      LEFT_OUT = [*SPELLINGS, "nonce"].freeze
      HAS_ERB = "<style scoped> is compiled once, so it cannot hold ERB. Pass the value in a custom property, " \
                'as in style="--color: …" with var(--color), or use the scoped_css helper'
      UNCLOSED = "this <style scoped> has no end tag. Add </style>"

      def initialize(source, markup, ruby)
        @source = source
        found = markup.elements.select { |it| it.name == "style" && it.attributes.map(&:name).intersect?(SPELLINGS) }
        # One in the helper's block is the helper's, as it was in the original gem.
        helpers = found.empty? ? [] : ruby.block_calls(:scoped_css)
        @elements = found.reject { |element| helpers.any? { |call| call.cover?(element.span.begin) } }
      end

      def each(&) = @elements.each(&)

      def compile(confine)
        pieces = flat_map { |element| kept_ranges(element) }
        Sheets::Prefixes.compile(pieces.map { @source.html[_1] }.join.force_encoding(Encoding::UTF_8), confine:)
      rescue CssError, LimitError => e
        raise Native::Location.move(e, @source.bytes, @source.path) { offset_in_template(_1, pieces) }, cause: nil
      end

      # An ERB comment with as many lines stands in for each.
      def remove(edits)
        each { |element| edits.replace(element.span, "<%##{"\n" * @source.bytes[element.span].count("\n")}%>") }
      end

      private

      def kept_ranges(element)
        raise @source.error(UNCLOSED, element.span.begin) if element.content&.end == element.span.end

        cuts = element.attributes.select { |attribute| LEFT_OUT.include?(attribute.name) }.map(&:span)
        @source.between(element.span, cuts).each { |range| refuse_erb(range) }
      end

      def refuse_erb(range)
        tag = @source.tags_in(range).find { |found| found.kind != :comment }
        raise @source.error(HAS_ERB, tag.span.begin) if tag
      end

      def offset_in_template(offset, pieces)
        piece = pieces.find { |range| (offset -= range.size).negative? } || pieces.last
        piece.end + offset
      end
    end
  end
end
