# frozen_string_literal: true

require_relative "inliners"

module ScopedCss
  module Rails
    # A mail shares no styles with the request that sends it, and gets no script and no marks.
    module Mailer
      def render_to_body(...)
        Inliners.hook
        ledger = Delivery::Ledger.new
        body = Marking::Writers.as_current(nil) { ledger.as_current { super } }
        return body unless body.is_a?(String)

        Templates::CurrentSheets.note(body, ledger)
        Delivery::Pass.new(:mail).call(body, ledger.log, beyond_original: ledger.beyond_original)
      end
    end
  end
end
