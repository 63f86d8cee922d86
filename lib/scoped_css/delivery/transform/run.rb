# frozen_string_literal: true

module ScopedCss
  module Transform
    # Has a tool transform many texts. A text that the tool refuses is set aside, so that the others get a result.
    class Run
      # Finding each failure takes several calls of the tool. Past this many, all the remaining texts count as failed.
      MAX_FAILURES = 5

      attr_reader :results

      # `inputs` has the `WrittenCss` of each text. `earlier` is the last run, which spares work after an edit.
      def initialize(tool, inputs, earlier = nil)
        @tool = tool
        @inputs = inputs
        @state = [tool, tool.stamp]
        @good = earlier&.state == @state ? earlier.good : {}
        @failures = {}
        transform(inputs.keys) unless inputs.keys == @good.keys
        @results = Results.new(@good.merge(@failures).transform_keys { Results.key(_1) }, inputs)
      end

      protected

      # `good` has the result of each text in the last call that succeeded.
      attr_reader :state, :good

      private

      def transform(texts)
        while (refusal = try(texts))
          texts = without_culprit(texts, refusal)
        end
      rescue TransformError => e
        texts.each { @failures[_1] = Failure.new(e.message.chomp("."), nil) }
      end

      # Nil on success. After a failure, texts that were good keep their results, which saves a call.
      def try(texts)
        return if @failures.any? && texts.all? { @good.key?(_1) }

        @good = texts.zip(Batch.new(@tool).call(texts)).to_h
        nil
      rescue Refusal => e
        e
      end

      def without_culprit(texts, refusal)
        raise TransformError, "#{@tool.name} failed on more CSS: #{refusal.message}" if @failures.size == MAX_FAILURES

        text, failure = Culprit.new(@tool, @inputs).among(*texts.partition { @good.key?(_1) }, refusal)
        @failures[text] = failure
        texts - [text]
      end
    end
  end
end
