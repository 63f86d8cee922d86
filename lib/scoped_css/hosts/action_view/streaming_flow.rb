# frozen_string_literal: true

module ScopedCss
  module Hosts
    # A streamed layout stops in `get` until the view has written its part, and goes on when the view
    # provides that. Neither is then inside the other.
    module StreamingFlow
      def get(key)
        @view.instance_variable_get(:@_scoped_css_stream)&.flush
        scoped_css_read(key, Rendering::Render.of(@view).outside_writers { super })
      end

      def append!(key, html)
        stamped = scoped_css_written(key, html)
        Rendering::Render.of(@view).outside_writers { super(key, stamped) }
      end
    end
  end
end
