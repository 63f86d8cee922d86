# frozen_string_literal: true

module ScopedCss
  module Compile
    # Reads Propshaft's load path, or its manifest once there is one.
    class PropshaftPipeline < Pipeline
      def digested(logical_name)
        return precompiled(logical_name) if manifest?

        assembly.load_path.find(logical_name)&.digested_path&.to_s
      end

      def precompiled(logical_name) = (assembly.resolver.resolve(logical_name)&.delete_prefix(prefix) if manifest?)

      def output_folder = assembly.config.output_path.to_s

      private

      def manifest? = !@from_sources && assembly.resolver.respond_to?(:manifest_path)

      # Propshaft completes its settings after eager loading, which can compile a component. The app's
      # assembly would remember the incomplete ones, so until then we use one of our own.
      def assembly
        @assembly ||= @application.initialized? ? @application.assets : ::Propshaft::Assembly.new(completed_settings)
      end

      def completed_settings
        settings.dup.tap do |copy|
          copy.paths = copy.paths.partition { _1.to_s.start_with?(@application.root.to_s) }.flatten
          copy.output_path ||= Pathname(File.join(@application.paths["public"].first, prefix))
          copy.manifest_path ||= copy.output_path.join(".manifest.json")
        end
      end
    end
  end
end
