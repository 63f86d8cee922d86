# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For views and components. A block belongs to the template that wrote it, whichever captures it.
    module Capturing
      def capture(*, **, &block)
        writers = Marking::Writers.current || @_scoped_css&.writers
        return super unless block_given? && writers&.writer

        # Until a page has marks, it does not matter whose a block is.
        writers.page.has_marks ? writers.capture(block) { super } : writers.leaving(super)
      end
    end
  end
end
