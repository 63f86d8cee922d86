# frozen_string_literal: true

module ScopedCss
  module Hosts
    # Delivers an action's CSS as it sets its body, so that `after_action`, ETag and Content-Length all
    # see the final HTML.
    module Controller
      def response_body=(body)
        log = Marking::RenderLog.current
        super(log && body && response ? Delivery.new(Assembly.current, log, self).to_response(body) : body)
      end

      def render(...)
        log = Marking::RenderLog.current if CONFIGURATION.stylesheet
        log&.deferred = PendingCss.new(log)
        super
      ensure
        log&.deferred = nil
      end

      # A string that a template asks for is rendered as a page of its own, and is not that template's.
      def render_to_string(...)
        log = Marking::RenderLog.current
        log = Marking::RenderLog.new(nil) if log.nil? || log.closed?
        writers = Marking::Writers.current
        html = Marking::Writers.as_current(nil) do
          log.separately(storing: false) { Delivery.new(Assembly.current, log, self).to_string(super) }
        end
        writers&.at_work? && html.is_a?(String) ? scoped_css_into_page(html, writers) : html
      end

      private

      # What another controller renders is often for a job or a broadcast, so it must stay as it is.
      def scoped_css_into_page(html, writers)
        return html unless Support::Html.format?(rendered_format&.to_sym)

        writers.page.note_stored(Native.marked_prefixes(html))
        return writers.foreign(scoped_css_without_css(html, writers)) if equal?(writers.view.try(:controller))
        return writers.foreign(html) unless writers.is_stamping

        html.tap { writers.writer.note_others(html) if writers.writer.styled? && Native.start_tag?(html) }
      end

      # The template may print the string as text, so its CSS waits with the template's own. A whole document keeps it.
      def scoped_css_without_css(html, writers)
        rest, sheets = Sanitizer.take_styles(html)
        return html if !writers.writer.plan.role || Native.end_of_body(html) || !sheets.all?(&:attribute?)

        sheets.each { Render.of(writers.view).pending << _1 }
        rest
      end

      def process_action(...)
        Marking::RenderLog.new([], response).as_current { super }.tap do
          Csp::SecureHeaders.for(request)&.leave_policy_out if response&.status == 304
        end
      end
    end
  end
end
