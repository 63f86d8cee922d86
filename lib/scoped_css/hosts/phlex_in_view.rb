# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `Phlex::HTML` and `Phlex::SVG`, where a view or a controller renders one. To the view, the
    # component and all that it renders are one template.
    module PhlexInView
      ruby2_keywords def render_in(view, *arguments, &block)
        render = Render.of(view)
        writers = render.writers
        writers.components.note_filler(self, writers.blocks.writer_of(block, writers.writer)) if block
        render.write(Marking::Writer.new(scoped_css_plan(render))) { super(view, *arguments, &block) }
      end

      private

      def scoped_css_plan(render)
        return Marking::Plan::NONE if render.role || !render.log.deferred

        is_a?(::Phlex::SVG) ? Marking::Plan::IMAGE : Marking::Plan::PAGE
      end
    end
  end
end
