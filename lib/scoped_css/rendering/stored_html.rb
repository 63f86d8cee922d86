# frozen_string_literal: true

module ScopedCss
  module Rendering
    # Adjusts the marks of HTML that is written to a cache or read from one. Stored HTML has no key. It has no marks for
    # the classes that were `passed` into it either, since another template may be the next caller.
    class StoredHtml
      def initialize(render)
        @render = render
        @writer = render.writer
        @page = render.page
      end

      # Returns the HTML of a `cache` block as it is to be stored.
      def of_block(html) = of_row(@writer&.is_styled ? @writer.stamp(html, @page) : html, @writer&.passed)

      # Returns a row of a cached collection as it is to be stored. The row's template has already stamped it.
      def of_row(html, passed) = detach(@page.settle(html), passed)

      # Returns the HTML of `scoped_css_fragment`, which the app stores and prints itself. The template that prints it
      # would claim its unmarked elements, so if that template has marks, other writers' elements keep a blank mark.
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
