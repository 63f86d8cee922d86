# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `content_for`, `provide` and `yield`: what goes in stays its writer's, and is not its reader's.
    # Until a page has marks, blank ones are left to the first styled reader.
    module OutputFlow
      def get(key) = scoped_css_read(key, super)

      def set(key, html) = super(key, scoped_css_written(key, html)).tap { scoped_css_hold(_1) }

      def append(key, html) = super(key, scoped_css_written(key, html)).tap { scoped_css_hold(_1) }

      def append!(key, html) = super(key, scoped_css_written(key, html)).tap { scoped_css_hold(content[key]) }

      private

      def scoped_css_read(key, html)
        writers = Marking::Writers.current
        return html if !writers&.is_stamping || html.frozen? || scoped_css_stamped[key].equal?(writers.page)

        scoped_css_stamped[key] = writers.page
        writers.page.stamp_blank(html)
      end

      def scoped_css_written(key, html)
        writers = Marking::Writers.current
        text = Support::Html.string(html) if writers&.writer && writers.page.has_marks
        scoped_css_stamped.delete(key) unless text
        text&.html_safe? ? writers.stamp(text) : html
      end

      def scoped_css_hold(html)
        page = Marking::Writers.current&.page
        page.hold(html) if page&.has_marks && html.is_a?(String)
      end

      # For each key, the page that has given blank marks to its content.
      def scoped_css_stamped = @scoped_css_stamped ||= {}
    end
  end
end
