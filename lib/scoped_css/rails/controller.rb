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

      # A string that a template asks for is rendered apart, and is not that template's.
      def render_to_string(...)
        ledger = Delivery::Ledger.current
        ledger = Delivery::Ledger.new(nil) if ledger.nil? || ledger.closed?
        writers = Marking::Writers.current
        html = Marking::Writers.as_current(nil) do
          ledger.apart(storing: false) { Response.new(self, ledger).finish_text(super) }
        end
        writers ? writers.foreign(html) : html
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
