# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `content_for`, `provide` and `yield`: what goes in stays its writer's, and is not its reader's.
    # Until a page has marks, blank ones are left to the first styled reader.
    module OutputFlow
      def get(key) = scoped_css_read(key, super)

      def set(key, html) = super(key, scoped_css_written(key, html))

      def append(key, html) = super(key, scoped_css_written(key, html))

      def append!(key, html) = super(key, scoped_css_written(key, html))

      private

      def scoped_css_read(key, html)
        writers = Marking::Writers.current
        return Assembly.current.registry.marks? ? Marking::Cleaning.without_blank_marks(html) : html unless writers

        Marking::PutOff.stamp(html) if writers.is_stamping && (@scoped_css_stamped ||= Set.new).add?(key)
        html
      end

      def scoped_css_written(key, html)
        writers = Marking::Writers.current
        writer = writers&.writer
        text = Support::Html.string(html) if writer && writers.cleaning.has_marks
        @scoped_css_stamped&.delete(key) unless text
        text&.html_safe? ? writer.stamp(text) : html
      end
    end
  end
end
