# frozen_string_literal: true

module ScopedCss
  module Compile
    # The images and fonts that the CSS of templates names.
    class Assets
      attr_reader :paths

      def initialize(paths)
        @paths = paths
        @published = {}
      end

      # An `AddressResolver` for the CSS in `file`, or nil outside a Rails app.
      def resolver(file, host:) = (resolver_for(pipeline, file, host:) if Support::Environment.application)

      def resolver_for(pipeline, file, host:) = AddressResolver.new(self, file, pipeline, host:)

      # The app's asset pipeline. With `from_sources`, it ignores what has been precompiled.
      def pipeline(from_sources: false)
        kind = defined?(::Sprockets::Railtie) ? SprocketsPipeline : Pipeline
        (defined?(::Propshaft::Railtie) ? PropshaftPipeline : kind).new(Support::Environment.application, from_sources:)
      end

      # Lets the gem's own server give out a file that has not been precompiled.
      def publish(asset) = @published[asset.logical_name] = asset

      def published(name) = @published.values.find { |asset| asset.name == name }
    end
  end
end
