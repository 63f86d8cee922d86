# frozen_string_literal: true

module ScopedCss
  module Hosts
    # The change to ReActionView, which compiles ERB with Herb.
    module HerbHooks
      class << self
        def install
          name = "ReActionView::Template::Handlers::Herb"
          return unless defined?(::ReActionView::Template::Handlers::Herb)

          Hook.wrap_optional(name, HerbHandler, adds: %i[translate_location])
        end
      end
    end
  end
end
