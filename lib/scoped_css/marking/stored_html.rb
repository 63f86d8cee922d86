# frozen_string_literal: true

module ScopedCss
  module Marking
    # The marks of HTML on its way into a cache and out of one. Stored HTML has no blank marks. It has
    # no marks for the classes that were `passed` into it either, since the next caller may be another.
    class StoredHtml
      def initialize(writers)
        @writers = writers
        @writer = writers.writer
      end

      # For what a `cache` block printed.
      def of_block(html) = of_row(@writer&.styled? ? @writer.stamp(html) : html, @writer&.passed)

      # For a row of a collection, which its template has stamped.
      def of_row(html, passed) = detach(@writers.cleaning.call(html), passed)

      # For HTML that the app stores and prints itself. The template will take that for a helper's,
      # so if it has marks, what is not its own keeps its blank ones.
      def of_apps_own(html)
        @writer&.marks&.any? ? detach(@writer.stamp(html), @writer.passed) : @writers.cleaning.call(html)
      end

      def read(html, passed)
        return html unless @writers.at_work?

        @writers.cleaning.note_stored(Native.stored_sheets(html).map(&:first))
        html = Support::Html.changed(html) { Native.attach(_1, passed) } if passed
        @writers.is_stamping ? @writers.foreign(html) : html
      end

      private

      def detach(html, passed) = passed ? Support::Html.changed(html) { Native.detach(_1, passed) } : html
    end
  end
end
