# frozen_string_literal: true

module ScopedCss
  module Hosts
    # What a template gets from a controller's `render_to_string`. None of its elements is that template's.
    class RenderedString
      def initialize(render, controller)
        @render = render
        @controller = controller
      end

      # What another controller renders is often for a job or a broadcast, so it must stay as it is.
      def for_template(html)
        return html unless Support::Html.format?(@controller.__send__(:rendered_format)&.to_sym)

        @render.page.note_stored(Native.marked_prefixes(html))
        return @render.foreign(without_css(html)) if @controller.equal?(@render.view.try(:controller))
        return @render.foreign(html) unless @render.is_stamping

        @render.writer.note_others(html) if @render.writer.is_styled && Native.start_tag?(html)
        html
      end

      private

      # Takes the styles out and queues them with the template's own CSS, since the template may print the string as
      # text. A whole document keeps its styles.
      def without_css(html)
        return html if !@render.sheets.inside_markup? || Native.end_of_body(html)

        @render.sheets.note_stored(html)
        rest, sheets = Sanitizer.take_styles(html)
        return html unless sheets.all?(&:attribute?)

        sheets.each { @render.sheets.send_later(_1) }
        rest
      end
    end
  end
end
