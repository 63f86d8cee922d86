# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `content_for`, `provide` and `yield`. Content belongs to the template that wrote it, and not to the one that
    # yields it. Until the page has marks, nothing is stamped: the first styled template to read it adds blank marks.
    module OutputFlow
      def get(key) = scoped_css_read(key, super)

      def set(key, html) = super(key, scoped_css_written(key, html)).tap { scoped_css_hold(_1) }

      def append(key, html) = super(key, scoped_css_written(key, html)).tap { scoped_css_hold(_1) }

      def append!(key, html) = super(key, scoped_css_written(key, html)).tap { scoped_css_hold(content[key]) }

      private

      def scoped_css_read(key, html)
        render = Rendering::Render.running
        return html if !render&.is_stamping || html.frozen? || scoped_css_stamped[key].equal?(render.page)

        scoped_css_stamped[key] = render.page
        render.page.stamp_blank(html)
      end

      def scoped_css_written(key, html)
        render = Rendering::Render.running
        text = Support::Html.string(html) if render&.writer && render.page.has_marks
        scoped_css_stamped.delete(key) unless text
        text&.html_safe? ? render.stamp(text) : html
      end

      def scoped_css_hold(html)
        page = Rendering::Render.running&.page
        page.hold(html) if page&.has_marks && html.is_a?(String)
      end

      # For each key, the page that has given blank marks to its content.
      def scoped_css_stamped = @scoped_css_stamped ||= {}
    end
  end
end
