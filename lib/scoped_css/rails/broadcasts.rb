# frozen_string_literal: true

module ScopedCss
  module Rails
    # turbo-rails renders a broadcast's HTML before it wraps it in a stream action, so the pass
    # cannot tell that it will travel alone.
    module Broadcasts
      private

      def render_format(...)
        ledger = Delivery::Ledger.new(nil)
        ledger.apart(storing: true) do
          html = Marking::Writers.as_current(nil) { super }
          Templates::CurrentSheets.note(html, ledger)
          stylesheet = Templates::Bundling.stylesheet
          ledger.seal(html, **(stylesheet&.is_linked ? stylesheet.link(html, ledger, in_document: true) : {}))
        end
      end
    end
  end
end
