# frozen_string_literal: true

module ScopedCss
  module Hosts
    # Runs inside the `render_in` of `ViewComponent::ExperimentallyCacheable`, which stores what this returns.
    module CachedComponentMiss
      ruby2_keywords def render_in(view, *arguments, &block)
        return super unless @_scoped_css_cached

        render = Rendering::Render.of(view)
        passed = scoped_css_passed(render)
        render.sheets.storing { Storage.new(render).write_row(super(view, *arguments, &block).to_s, passed) }
      end
    end
  end
end
