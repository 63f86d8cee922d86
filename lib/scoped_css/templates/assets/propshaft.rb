# frozen_string_literal: true

require_relative "no_pipeline"

module ScopedCss
  module Templates
    module Assets
      # Reads Propshaft's load path, or its manifest once there is one.
      class Propshaft < NoPipeline
        def digested(logical_name)
          return precompiled(logical_name) if manifest?

          @application.assets.load_path.find(logical_name)&.digested_path&.to_s
        end

        def precompiled(logical_name)
          @application.assets.resolver.resolve(logical_name)&.delete_prefix(prefix) if manifest?
        end

        def output_folder = settings.output_path.to_s

        private

        # Propshaft has no output path until the app has booted.
        def manifest?
          !@from_sources && settings.output_path && @application.assets.resolver.respond_to?(:manifest_path)
        end
      end
    end
  end
end
