# frozen_string_literal: true

module ScopedCss
  module Transform
    # The app's own transform, as a tool. `Tailwind` has the same methods.
    class Callable
      def initialize(callable)
        @callable = callable
      end

      def name = "config.scoped_css.transform"

      # A template that only names shared files has an empty source, and no `<style>` to put a result in.
      def takes?(source) = !source.empty?

      # A value that changes whenever the same input may give another result. Nil here, since we cannot know which files
      # a callable reads.
      def stamp = nil

      def call(css)
        output = Deadline.for(name, css) { output_for(css) }
        text = String.new(output, encoding: Encoding::UTF_8) if output.is_a?(String)
        return text if text&.valid_encoding?

        raise TransformError, "#{name} returned #{text ? "bytes that are not UTF-8" : output.class}. " \
                              "Have it return the CSS as a String."
      end

      # The CSS of a result for a page or a mail that does not have the stylesheet.
      def alone(result) = [result.before, result.text, result.after].join

      private

      def output_for(css)
        @callable.call(+css)
      rescue StandardError, ScriptError => e
        raise Refusal, e.message.dup.force_encoding(Encoding::UTF_8).scrub.strip
      end
    end
  end
end
