# frozen_string_literal: true

require_relative "../templates/component_plan"

module ScopedCss
  module Rails
    # A ViewComponent shares the state of the view that renders it, and runs as a template does.
    module Components
      # What the running writer hands to a component, as that gets it.
      def self.hand(value, component)
        writers = Marking::Writers.current
        return value unless writers&.writer && Marking::Mark.in_use?

        plan = Templates::ComponentPlan.of(component.class)
        writers.receive(Marking::Writer.new(plan), value)
      end

      # For components.
      module Rendering
        ruby2_keywords def render_in(view, *arguments, &block)
          state = @_scoped_css = Delivery::ViewState.of(view)
          # Only ViewComponent 3's components are views.
          state.split_buffers = true if is_a?(::ActionView::Base)
          writers = state.writers
          writers.components.rendering(self, Templates::ComponentPlan.of(self.class)) do |writer|
            writers.handing_over(block, writers.components.filler_of(self)) do
              writers.write(writer) { state.printing.around(writer, nil) { super(view, *arguments, &block) } }
            end
          end
        end

        def with_content(html, *rest, **options) = super(Components.hand(html, self), *rest, **options)
      end

      # For component classes.
      module Construction
        def new(*arguments, **keywords, &block)
          writers = Marking::Writers.current
          return super unless writers&.writer && Marking::Mark.in_use?

          writers.components.build(Templates::ComponentPlan.of(self), [arguments, keywords]) do |values, options|
            super(*values, **options, &block)
          end
        end
      end
    end
  end
end
