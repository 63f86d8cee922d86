# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `ActionView::Base`. Runs each template as a writer.
    module View
      # YJIT does not compile a `super` that has keywords, so they are left out where they have their defaults.
      def _run(method, template, locals, buffer, add_to_stack: true, **options) # rubocop:disable Metrics
        is_usual = add_to_stack && (options.empty? || (options.size == 1 && !options.fetch(:has_strict_locals, true)))
        render = Rendering::Render.of(self)
        plan = template.scoped_css_planner.plan
        # A partial with no CSS needs no writer of its own, unless it is being stamped.
        if plan.is_plain && !render.is_stamping && render.sheets.inside_markup?
          return render.log.nest { is_usual ? super(method, template, locals, buffer) : super }
        end

        writer = Rendering::Writer.new(plan)
        locals = render.receive(writer, locals)
        if buffer.is_a?(::ActionView::StreamingBuffer)
          streamed = StreamedLayout.new(render, writer, buffer)
          buffer = streamed.buffer
          return streamed.run { super }
        end
        render.write(writer, buffer) { is_usual ? super(method, template, locals, buffer) : super }
      end

      def render(subject = {}, locals = {}, &block)
        render = Rendering::Render.of(self)
        is_name = subject.is_a?(String)
        if !is_name && Rendering::Renderables.writer?(subject)
          return Rendering::Renderables.write(render, self, block) { |given| super(subject, locals, &given) }
        end

        # The block is named, so that it is the same Proc that is later captured.
        html = block ? render.blocks.handing_over(block, render.writer) { super(subject, locals, &block) } : super
        render.rendered(html, is_fresh: is_name)
      end

      # A view without a controller, such as `ApplicationController.helpers`, outlives the request.
      def assign_controller(controller)
        Rendering::HelperMethods.refresh if Support::Environment.reloading?
        render = Rendering::Render.current
        if controller && render&.log&.is_read && !render.log.closed?
          (render.sheets.is_for_body && !render.view ? render : render.sibling).attach(self)
        end
        super
      end
    end
  end
end
