# frozen_string_literal: true

module ScopedCss
  module Hosts
    # A ViewComponent shares the render of its view, and runs as a template does.
    module ViewComponentBase
      def self.plan_of(component) = Rendering::ComponentPlan.of(Assembly.current.compiler, component)

      # Returns `value` as `component` should receive it: any HTML in it has the running writer's marks.
      def self.hand(value, component)
        render = Rendering::Render.running
        render&.at_work? ? render.receive(Rendering::Writer.new(plan_of(component.class)), value) : value
      end

      ruby2_keywords def render_in(view, *arguments, &block)
        render = @_scoped_css = Rendering::Render.of(view)
        # Only ViewComponent 3's components are views.
        render.split_buffers = true if is_a?(::ActionView::Base)
        plan = ViewComponentBase.plan_of(self.class)
        Rendering::ComponentMethods.wrap(self.class, plan) if block && (plan.is_styled || render.is_stamping)
        html = render.components.rendering(self, plan) do |writer|
          render.blocks.handing_over(block, render.writer, render.components.filler_of(self)) do
            render.write(writer) { super(view, *arguments, &block) }
          end
        end
        # A slot renders its component without the view. What is about to be cached must suit any caller.
        render.writer&.guests && !@_scoped_css_cached ? render.guests.child(html) : html
      end

      def with_content(html, *rest, **options) = super(ViewComponentBase.hand(html, self), *rest, **options)
    end
  end
end
