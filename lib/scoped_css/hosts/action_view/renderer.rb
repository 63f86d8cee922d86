# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `ActionView::Renderer`.
    module Renderer
      # A view's `content_for` is read by its layout, so the two share a page.
      def render_to_object(view, _options) = Rendering::Render.of(view).as_one_page { super }

      # For `render stream: true`. The hook is here because older Rails hides the body in chunked encoding.
      def render_body(view, _options)
        render = Rendering::Render.of(view)
        return super unless render.log.is_read && view.controller.try(:response)

        Delivery.new(render.assembly, render.log, view.controller).to_stream(super)
      end
    end
  end
end
