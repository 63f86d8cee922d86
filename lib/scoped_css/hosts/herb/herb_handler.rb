# frozen_string_literal: true

module ScopedCss
  module Hosts
    # ReActionView compiles templates in a handler of its own, which never calls Rails'.
    module HerbHandler
      include ErbHandler

      class << self
        # Whether the app has loaded Herb's own scoping.
        def left_to_herb?
          visitor = Compile::HerbScoping.scoping_visitor or return false
          warn_once if visitors.none?(visitor)
          true
        end

        private

        def visitors
          config = ::ReActionView.config
          config.respond_to?(:engine) ? [*config.engine.visitors] : config.transform_visitors
        end

        def warn_once
          Support::Environment.warn_once(self) do
            "scoped_css leaves <style scoped> to Herb, because Herb::Engine::ScopedStyle::Visitor is loaded. It is " \
              "not among ReActionView's visitors, so the CSS may be global. Add it there, or do not load it."
          end
        end
      end

      private

      def scoped_css_rewriter(...) = (super unless HerbHandler.left_to_herb?)
    end
  end
end
