# frozen_string_literal: true

require_relative "../support/herb"
require_relative "erb_handler"

module ScopedCss
  module Rails
    # ReActionView compiles templates in a handler of its own, which never calls Rails'.
    module HerbHandler
      include ErbHandler

      UNUSED_VISITOR = "scoped_css leaves <style scoped> to Herb, because Herb::Engine::ScopedStyle::Visitor is " \
                       "loaded. It is not among ReActionView's visitors, so the CSS may be global. Add it there, " \
                       "or do not load it."

      class << self
        def install
          ::ReActionView::Template::Handlers::Herb.prepend(self) if defined?(::ReActionView::Template::Handlers::Herb)
        end

        # Whether the app has loaded Herb's own scoping.
        def left_to_herb?
          visitor = Support::Herb.scoping_visitor or return false
          warn_once if visitors.none?(visitor)
          true
        end

        private

        def visitors
          config = ::ReActionView.config
          config.respond_to?(:engine) ? [*config.engine.visitors] : config.transform_visitors
        end

        def warn_once
          Support::Environment.warn(UNUSED_VISITOR) unless @warned
          @warned = true
        end
      end

      private

      def scoped_css_rewriter(...) = (super unless HerbHandler.left_to_herb?)
    end
  end
end
