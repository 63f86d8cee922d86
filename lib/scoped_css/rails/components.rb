# frozen_string_literal: true

require_relative "../templates/component_render"

module ScopedCss
  module Rails
    # A component shares the state of the view that renders it, and runs as a template does.
    module Components
      ruby2_keywords def render_in(view_context, *arguments, &block)
        state = @_scoped_css = Delivery::ViewState.of(view_context)
        # Only ViewComponent 3's components are views.
        state.split_buffers = true if is_a?(::ActionView::Base)
        render = Templates::ComponentRender.of(self)
        render.lent(block, @_scoped_css_lender || Templates::Writer.current) if block && render.marks
        # Named, so that it is the same Proc that is later captured.
        render.run(state, Templates::Writer.current) { super(view_context, *arguments, &block) }
      ensure
        @_scoped_css_render = nil
      end

      def with_content(html, *, **)
        Templates::ComponentRender.of(self).receive_values(html) if Templates::Mark.in_use?
        super
      end

      # For component classes. An initializer may mix its own classes with the caller's, so the
      # arguments are read before it runs.
      module Construction
        ruby2_keywords def new(*arguments, &block)
          caller = Templates::Writer.current if Templates::Mark.in_use?
          given = Templates::Arguments.read(arguments, caller) if caller
          super.tap { _1.instance_variable_set(:@_scoped_css_arguments, given) if given }
        end
      end
    end
  end
end
