# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `render stream: true`. The hook is here because older Rails hides the body in chunked encoding.
    module Renderer
      def render_body(view, _options)
        render = Render.of(view)
        return super unless render.log.events && view.controller.try(:response)

        Delivery.new(render.assembly, render.log, view.controller).to_stream(super)
      end
    end
  end
end
