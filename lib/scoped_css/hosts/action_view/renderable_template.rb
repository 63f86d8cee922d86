# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `ActionView::Template::Renderable`, which a controller and `render renderable:` use.
    module RenderableTemplate
      ruby2_keywords def render(view, *arguments, &block)
        return super unless Rendering::Renderables.writer?(@renderable) && view.is_a?(::ActionView::Base)

        render = Rendering::Render.of(view)
        Rendering::Renderables.write(render, view, block) { |given| super(view, *arguments, &given) }
      end
    end
  end
end
