# frozen_string_literal: true

require_relative "../templates/css_files"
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

      ruby2_keywords def _run(*arguments)
        render = _scoped_css_render_for(arguments)
        render.run(@_scoped_css || Delivery::ViewState.of(self), arguments[2]) do
          next super(*arguments) unless block_given?

          super(*arguments) { |*names| render.borrow(render.parent) { yield(*names) } }
        end
      end

      private

      def _scoped_css_render_for(arguments)
        _method, template, _locals, buffer = arguments
        if buffer.is_a?(::ActionView::StreamingBuffer)
          render = @_scoped_css_stream = Templates::StreamedRender.new(self, template, buffer)
          arguments[3] = render.buffer
        else
          render = Templates::Render.new(self, template.identifier, template.scoped_css_role)
        end
        files = Templates::CssFiles.of_template(template)
        render.use_files(files) if files
        render
      end
    end
  end
end
