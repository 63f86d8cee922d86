# frozen_string_literal: true

require_relative "assets/no_pipeline"
require_relative "assets/propshaft"
require_relative "assets/resolver"
require_relative "assets/sprockets"

module ScopedCss
  module Templates
    # The images and fonts that the CSS of templates names.
    module Assets
      @published = {}

      class << self
        # For the CSS in `file`. Nil outside a Rails app.
        def resolver(file, host:) = (Resolver.new(file, pipeline, host:) if Support::Environment.application)

        # One `from_sources` takes no notice of what has been precompiled.
        def pipeline(from_sources: false)
          kind = defined?(::Sprockets::Railtie) ? Sprockets : NoPipeline
          (defined?(::Propshaft::Railtie) ? Propshaft : kind).new(Support::Environment.application, from_sources:)
        end

        # Lets the gem's own server give out a file that has not been precompiled.
        def publish(asset) = @published[asset.logical_name] = asset

        def published(name) = @published.values.find { |asset| asset.name == name }
      end
    end
  end
end
