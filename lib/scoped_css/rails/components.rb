# frozen_string_literal: true

module ScopedCss
  module Rails
    # A component shares the state of the view that renders it, and nests as a template does.
    module Components
      def render_in(view_context, ...)
        state = @_scoped_css = Delivery::ViewState.of(view_context)
        # Only ViewComponent 3's components are views.
        state.split_buffers = true if is_a?(::ActionView::Base)
        state.ledger.nest { super }
      end
    end
  end
end
