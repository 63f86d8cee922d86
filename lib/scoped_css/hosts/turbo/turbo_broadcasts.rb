# frozen_string_literal: true

module ScopedCss
  module Hosts
    # turbo-rails renders a broadcast's HTML before it wraps it in a stream action, so the pass
    # cannot tell that it will travel alone.
    module TurboBroadcasts
      private

      def render_format(...)
        render = Rendering::Render.new(Assembly.current)
        render.log.separately(storing: true) do
          Delivery.new(render.assembly, render.log).to_broadcast(render.as_current { super })
        end
      end
    end
  end
end
