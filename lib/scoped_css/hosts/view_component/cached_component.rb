# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `ViewComponent::ExperimentallyCacheable`, whose `render_in` reads the cache, or else renders and writes.
    module CachedComponent
      ruby2_keywords def render_in(view, *arguments, &block)
        html = super
        return html unless @_scoped_css_cached

        render = Rendering::Render.of(view)
        Storage.new(render).read(html, scoped_css_passed(render))
      ensure
        remove_instance_variable(:@_scoped_css_cached) if defined?(@_scoped_css_cached)
      end

      private

      def __vc_cache_enabled?(...) = @_scoped_css_cached = super

      def scoped_css_passed(render) = render.components.writer_of(self, Rendering::Plan::NONE).passed
    end
  end
end
