# frozen_string_literal: true

require_relative "response"

module ScopedCss
  module Rails
    # `render stream: true`. The hook is here because older Rails hides the body in chunked encoding.
    module Streaming
      def render_body(view, _options)
        ledger = Delivery::ViewState.of(view).ledger
        return super unless ledger.log && view.controller.try(:response)

        Response.new(view.controller, ledger).finish_stream(super)
      end
    end
  end
end
