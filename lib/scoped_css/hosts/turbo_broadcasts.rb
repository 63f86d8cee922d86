# frozen_string_literal: true

module ScopedCss
  module Hosts
    # turbo-rails renders a broadcast's HTML before it wraps it in a stream action, so the pass
    # cannot tell that it will travel alone.
    module TurboBroadcasts
      private

      def render_format(...)
        log = Marking::RenderLog.new(nil)
        log.separately(storing: true) do
          Delivery.new(Assembly.current, log).to_broadcast(Marking::Writers.as_current(nil) { super })
        end
      end
    end
  end
end
