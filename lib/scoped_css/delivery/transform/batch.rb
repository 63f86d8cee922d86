# frozen_string_literal: true

module ScopedCss
  module Transform
    # Gives a tool many texts in one call, and cuts its output into one result for each. A rule stands
    # between two texts, because tools drop comments or move them to the top.
    class Batch
      DIVIDER = /\.scoped-css-part-(\d+)[^{}]*\{[^{}]*\}/
      END_OF_RULE = %r{(?<=[{};]|\*/)}
      PREFIX = /\ba\h{7,}\b/
      # Tools move these to the top of their output, from where they would apply to every text.
      HOISTED = /@(?:import|namespace)\b/i

      def initialize(tool)
        @tool = tool
      end

      # The `Result` of each text, in order.
      def call(texts)
        single, joinable = texts.partition { _1.match?(HOISTED) }
        single.to_h { [_1, alone(_1)] }.merge(joinable.zip(together(joinable)).to_h).values_at(*texts)
      end

      private

      # A tool may remove the dividers or move rules past them. It then gets fewer texts at a time.
      def together(texts)
        return [] if texts.empty?

        joined = [*texts, ""].each_with_index.map { |text, at| ".scoped-css-part-#{at}{z-index:#{at}}\n#{text}\n" }
        results = cut(output_for(joined.join), texts)
        return results if results
        return [alone(texts.first)] if texts.one?

        texts.each_slice((texts.size + 1) / 2).flat_map { together(_1) }
      end

      def alone(text) = Result.new(output_for(text), "", "")

      def output_for(css)
        output = @tool.call(css)
        return output unless output.include?("@apply")
        return output if Native.tailwind_syntax(output).none? { _1.last == "@apply" }

        raise Refusal, "its result still has `@apply`, which a browser drops. " \
                       "Set config.scoped_css.transform = :tailwind, or have the transform run Tailwind 4"
      end

      def cut(output, texts)
        pieces, numbers = output.split(DIVIDER, -1).partition.with_index { |_, index| index.even? }
        return unless numbers.map(&:to_i) == [*0..texts.size]

        after = pieces.pop.strip
        before, *own = pieces.map { without_divider(_1) }
        own.map { Result.new(_1, before, after) } if in_their_places?([*own, before + after], texts)
      end

      # A tool may have put more in front of a divider's selector.
      def without_divider(piece) = piece[0, piece.rindex(END_OF_RULE) || 0].strip

      # Scoping has put a sheet's prefix into its rules, which shows whose they are.
      def in_their_places?(pieces, texts)
        known = texts.flat_map { _1.scan(PREFIX) }.to_set
        pieces.zip(texts).none? { |piece, text| known.intersect?(piece.scan(PREFIX) - text.to_s.scan(PREFIX)) }
      end
    end
  end
end
