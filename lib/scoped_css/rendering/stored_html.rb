# frozen_string_literal: true

module ScopedCss
  module Rendering
    # The marks of HTML on its way into a cache and out of one. Stored HTML has no key. It has
    # no marks for the classes that were `passed` into it either, since the next caller may be another.
    class StoredHtml
      def initialize(render)
        @render = render
        @writer = render.writer
        @page = render.page
      end

      # For what a `cache` block printed.
      def of_block(html) = of_row(@writer&.is_styled ? @writer.stamp(html, @page) : html, @writer&.passed)

      # For a row of a collection, which its template has stamped.
      def of_row(html, passed) = detach(@page.settle(html), passed)

      # For HTML that the app stores and prints itself. The template will take that for a helper's,
      # so if it has marks, what is not its own must say so.
      def of_apps_own(html)
        return @page.settle(html) unless @writer&.marks&.any?

        Support::Html.changed(of_block(html)) { Native.with_stored_blanks(_1) }
      end

      def read(html, passed)
        return html unless @render.at_work?

        html = Support::Html.changed(html) { Native.attach(_1, passed) } if passed
        return html unless @render.is_stamping

        html = Support::Html.changed(html) { Native.from_storage(_1, @writer.marks, @page.key_for(@writer.marks)) }
        html.tap { @writer.skip(_1) }
      end

      private

      def detach(html, passed) = passed ? Support::Html.changed(html) { Native.detach(_1, passed) } : html
    end
  end
end
