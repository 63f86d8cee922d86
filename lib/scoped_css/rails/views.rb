# frozen_string_literal: true

module ScopedCss
  module Rails
    # Gives each view the ledger of what it renders for, and logs which template is inside which.
    module Views
      # A view without a controller, such as `ApplicationController.helpers`, outlives the request.
      def assign_controller(controller)
        ledger = Delivery::Ledger.current
        Delivery::ViewState.attach(self, ledger) if controller && ledger && !ledger.closed?
        super
      end

      def _run(...)
        state = @_scoped_css
        state ? state.ledger.nest { super } : super
      end
    end
  end
end
