# frozen_string_literal: true

require_relative "renderables"
require_relative "streamed_layout"

module ScopedCss
  module Rails
    # For views. Runs each template as a writer, and gives the view the ledger of what it renders for.
    module Views
      ruby2_keywords def _run(method, template, locals, buffer, *options)
        state = @_scoped_css || Delivery::ViewState.of(self)
        writers = state.writers
        writer = Marking::Writer.new(template.scoped_css_planner.plan)
        locals = writers.receive(writer, locals)
        if buffer.is_a?(::ActionView::StreamingBuffer)
          return StreamedLayout.new(self, writer, buffer).run { |own| super(method, template, locals, own, *options) }
        end

        writers.write(writer, buffer) do
          state.printing.around(writer, buffer) { super(method, template, locals, buffer, *options) }
        end
      end

      ruby2_keywords def render(*arguments, &block)
        writers = (@_scoped_css || Delivery::ViewState.of(self)).writers
        subject = arguments.first
        if Renderables.writer?(subject)
          Renderables.write(writers, self, block, subject) { |given| super(*arguments, &given) }
        else
          writers.rendered(writers.handing_over(block) { super(*arguments, &block) }, is_fresh: subject.is_a?(String))
        end
      end

      # A view without a controller, such as `ApplicationController.helpers`, outlives the request.
      def assign_controller(controller)
        ledger = Delivery::Ledger.current
        Delivery::ViewState.attach(self, ledger) if controller && ledger && !ledger.closed?
        super
      end
    end
  end
end
