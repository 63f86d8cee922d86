# frozen_string_literal: true

module ScopedCss
  module Rails
    # A block belongs to the template that wrote it, whichever captures it.
    module Capturing
      ruby2_keywords def capture(*arguments, &block)
        writer = Thread.current[Templates::Writer::CURRENT]
        writer&.claim && block ? writer.capture(block) { super(*arguments, &block) } : super
      end

      # For controllers. A string that one renders for a helper is another template's.
      module Controller
        def render_to_string(...)
          writer = Templates::Writer.current or return super
          writer.include_apart(Templates::Writer.as(nil) { super })
        end
      end
    end
  end
end
