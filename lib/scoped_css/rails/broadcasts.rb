# frozen_string_literal: true

module ScopedCss
  module Rails
    # turbo-rails renders a broadcast's HTML before it wraps it in a stream action, so the pass
    # cannot tell that it will travel alone.
    module Broadcasts
      private

      def render_format(...)
        ledger = Delivery::Ledger.new(nil)
        ledger.apart(storing: true) { ledger.seal(super) }
      end
    end
  end
end
