# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `ActionView::Base`. Runs each template as a writer.
    module View
      def _run(method, template, locals, buffer, **)
        render = @_scoped_css || Render.of(self)
        plan = template.scoped_css_planner.plan
        return render.log.nest { super } if render.can_skip?(plan)

        writer = Marking::Writer.new(plan)
        locals = render.writers.receive(writer, locals)
        return render.write(writer, buffer) { super } unless buffer.is_a?(::ActionView::StreamingBuffer)

        streamed = StreamedLayout.new(render, writer, buffer)
        buffer = streamed.buffer
        streamed.run { super }
      end

      def render(subject = {}, locals = {}, &block)
        writers = (@_scoped_css || Render.of(self)).writers
        is_name = subject.is_a?(String)
        if !is_name && Marking::Renderables.writer?(subject)
          return Marking::Renderables.write(writers, self, block) { |given| super(subject, locals, &given) }
        end

        # The block is named, so that it is the same Proc that is later captured.
        html = block ? writers.blocks.handing_over(block, writers.writer) { super(subject, locals, &block) } : super
        writers.rendered(html, is_fresh: is_name)
      end

      # A view without a controller, such as `ApplicationController.helpers`, outlives the request.
      def assign_controller(controller)
        log = Marking::RenderLog.current
        Render.attach(self, log) if controller && log && !log.closed?
        super
      end
    end
  end
end
