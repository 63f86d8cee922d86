# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For views and components. A block belongs to the template that wrote it, whichever captures it.
    module Capturing
      def capture(*, **, &block)
        render = Rendering::Render.running || @_scoped_css
        return super unless block_given? && render&.writer

        # Until a page has marks, it does not matter whose a block is.
        render.page.has_marks ? render.capture(block) { super } : render.leaving(super)
      end
    end
  end
end
