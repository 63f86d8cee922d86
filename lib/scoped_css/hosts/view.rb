# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `ActionView::Base`. Runs each template as a writer.
    module View
      ruby2_keywords def _run(method, template, locals, buffer, *options)
        render = @_scoped_css || Render.of(self)
        writers = render.writers
        writer = Marking::Writer.new(template.scoped_css_planner.plan)
        locals = writers.receive(writer, locals)
        if buffer.is_a?(::ActionView::StreamingBuffer)
          return StreamedLayout.new(render, writer, buffer).run { |own| super(method, template, locals, own, *options) }
        end

        writers.write(writer, buffer) do
          render.run(writer, buffer) do
            super(method, template, locals, buffer, *options)
          end
        end
      end

      ruby2_keywords def render(*arguments, &block)
        writers = (@_scoped_css || Render.of(self)).writers
        subject = arguments.first
        if Marking::Renderables.writer?(subject)
          return Marking::Renderables.write(writers, subject, self, block) { |given| super(*arguments, &given) }
        end

        html = block ? writers.blocks.handing_over(block, writers.writer) { super(*arguments, &block) } : super
        writers.rendered(html, is_fresh: subject.is_a?(String))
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
