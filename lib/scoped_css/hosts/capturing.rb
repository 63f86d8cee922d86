# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For views and components. A block belongs to the template that wrote it, whichever captures it.
    module Capturing
      ruby2_keywords def capture(*arguments, &block)
        writers = Marking::Writers.current || @_scoped_css&.writers
        block && writers&.writer ? writers.capture(block) { super(*arguments, &block) } : super
      end
    end
  end
end
