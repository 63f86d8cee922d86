# frozen_string_literal: true

require_relative "../templates/streamed_render"

module ScopedCss
  module Rails
    # Gives each view the ledger of what it renders for, and runs each template as a `Render`.
    module Views
      # A view without a controller, such as `ApplicationController.helpers`, outlives the request.
      def assign_controller(controller)
        ledger = Delivery::Ledger.current
        Delivery::ViewState.attach(self, ledger) if controller && ledger && !ledger.closed?
        super
      end

      # This runs for every partial, so each call in it shows in the benchmark.
      ruby2_keywords def _run(*arguments)
        plan = arguments[1].scoped_css_plan
        state = @_scoped_css || Delivery::ViewState.of(self)
        parent = Thread.current[Templates::Writer::CURRENT]
        if plan.is_plain && parent&.prints_for == state && !parent.claim
          return plan.sheet ? parent.host(plan.sheet) { super } : state.ledger.nest { super }
        end

        render = _scoped_css_render_for(plan, arguments)
        render.run(state, parent, arguments[2], plan.renamer) do
          next super(*arguments) unless block_given?

          super(*arguments) { |*names| render.borrow(parent) { yield(*names) } }
        end
      end

      private

      def _scoped_css_render_for(plan, arguments)
        buffer = arguments[3]
        is_streamed = buffer.is_a?(::ActionView::StreamingBuffer)
        return Templates::Render.new(self, plan.path, plan.role, plan.files, buffer) unless is_streamed

        @_scoped_css_stream = Templates::StreamedRender.new(self, plan, buffer)
        @_scoped_css_stream.tap { |render| arguments[3] = render.buffer }
      end
    end
  end
end
