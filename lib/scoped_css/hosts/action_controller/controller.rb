# frozen_string_literal: true

module ScopedCss
  module Hosts
    # Delivers an action's CSS as it sets its body, so that `after_action`, ETag and Content-Length all
    # see the final HTML.
    module Controller
      def response_body=(body)
        render = Rendering::Render.current
        is_ours = render&.log&.is_read && body && response
        super(is_ours ? Delivery.new(render.assembly, render.log, self).to_response(body) : body)
      end

      # A string that a template asks for is rendered as a page of its own, and is not that template's.
      def render_to_string(...)
        outer = Rendering::Render.current
        render = outer && !outer.log.closed? ? outer.sibling : Rendering::Render.new(Assembly.current)
        html = render.as_current do
          render.log.separately(storing: false) { Delivery.new(render.assembly, render.log, self).to_string(super) }
        end
        outer&.at_work? && html.is_a?(String) ? RenderedString.new(outer, self).for_template(html) : html
      end

      private

      def process_action(...)
        return super if MailPreview.controller?(self)

        Rendering::Render.new(Assembly.current, Rendering::RenderLog.new(response)).as_current { super }.tap do
          Csp::SecureHeaders.for(request)&.leave_policy_out if response&.status == 304
        end
      end
    end
  end
end
