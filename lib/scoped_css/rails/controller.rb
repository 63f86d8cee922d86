# frozen_string_literal: true

require_relative "response"

module ScopedCss
  module Rails
    # Runs the pass as an action sets its body, so that `after_action`, ETag and Content-Length
    # all see the final HTML.
    module Controller
      def response_body=(body)
        ledger = Delivery::Ledger.current
        super(ledger && body && response ? Response.new(self, ledger).finish(body) : body)
      end

      def render(...)
        ledger = Delivery::Ledger.current if CONFIGURATION.stylesheet
        ledger&.deferred = Delivery::Owed.new(ledger)
        super
      ensure
        ledger&.deferred = nil
      end

      def render_to_string(...)
        ledger = Delivery::Ledger.current
        ledger = Delivery::Ledger.new(nil) if ledger.nil? || ledger.closed?
        ledger.apart(storing: false) { Response.new(self, ledger).finish_text(super) }
      end

      private

      def process_action(...)
        Delivery::Ledger.new([], response).as_current { super }.tap do
          SecureHeaders.for(request)&.leave_policy_out if response&.status == 304
        end
      end
    end
  end
end
