# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `Phlex::HTML` and `Phlex::SVG`, where a view or a controller renders one. To the view, the
    # component and all that it renders are one template.
    module PhlexInView
      ruby2_keywords def render_in(view, *arguments, &block)
        render = Rendering::Render.of(view)
        render.components.note_filler(self, render.blocks.writer_of(block, render.writer)) if block
        render.write(Rendering::Writer.new(scoped_css_plan(render))) { super(view, *arguments, &block) }
      end

      private

      def scoped_css_plan(render)
        unless render.sheets.role == :none && render.sheets.is_for_body && CONFIGURATION.stylesheet
          return Rendering::Plan::NONE
        end

        is_a?(::Phlex::SVG) ? Rendering::Plan::IMAGE : Rendering::Plan::PAGE
      end
    end
  end
end
