# frozen_string_literal: true

module ScopedCss
  module Transform
    # Finds the template and the line that a tool has refused. Tailwind names neither, and other tools
    # name a line of the joined CSS, so this gives the tool less and less until it succeeds.
    class Culprit
      QUOTED = /`([^`\n]+)`/
      END_OF_ITEM = /[;{}]/n

      def initialize(tool, inputs)
        @tool = tool
        @inputs = inputs
      end

      # The first of `suspects` that is refused, and its `Failure`. `good` texts have been accepted before.
      def among(good, suspects, refusal)
        return among([], good, refusal) if suspects.empty?

        count, first = fewest_refused(good, suspects, refusal)
        reason = "#{@tool.name} failed: #{first.message.chomp(".")}"
        raise TransformError, reason if count.zero?

        text = suspects[count - 1]
        [text, Failure.new(reason, offset_in(@inputs[text], first.message))]
      end

      private

      # The smallest number of suspects that the tool refuses, and its refusal. Zero means that the tool itself is
      # broken.
      def fewest_refused(good, suspects, refusal)
        refusals = Hash.new { |all, count| all[count] = refusal_of(good + suspects.first(count)) }
        refusals[suspects.size] = refusal
        count = ((good.empty? ? 0 : 1)..suspects.size).bsearch { !refusals[_1].nil? }
        [count, refusals[count]]
      end

      def refusal_of(texts)
        Batch.new(@tool).call(texts.empty? ? [""] : texts)
        nil
      rescue Refusal => e
        e
      end

      def offset_in(css, message) = quoted_offset(css.source, message) || first_refused_item(css)

      # A name that the message quotes and that the CSS has just once needs no search.
      def quoted_offset(source, message)
        name = message[QUOTED, 1] or return
        offsets = offsets_of(/(?<![\w-])#{Regexp.escape(name)}(?![\w-])/, source)
        source[0, offsets.first].bytesize if offsets.one?
      end

      def first_refused_item(css)
        bytes = css.source.b
        ends = [bytes.index(">"), *offsets_of(END_OF_ITEM, bytes), bytes.size].map(&:succ)
        last = (1...ends.size).bsearch { refuses_start?(css, ends[_1]) } || 1
        bytes.index(/\S/n, ends[last - 1]) || 0
      end

      def refuses_start?(css, size)
        start = Compile::Sheet.new(css.source.byteslice(0, size), { keyframes: true, **css.options })
        !refusal_of(Native.style_texts(start.css)).nil?
      rescue CssError
        false
      end

      def offsets_of(pattern, text) = text.to_enum(:scan, pattern).map { Regexp.last_match.begin(0) }
    end
  end
end
