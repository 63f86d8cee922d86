# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `Propshaft::Processor`.
    module PropshaftProcessor
      def process(...)
        precompiling = Assembly.current.precompiling
        bundle = precompiling.build
        super.tap do
          assets = precompiling.write(bundle, output_path)
          PropshaftProcessor.list(assets, try(:manifest_path) || output_path.join(".manifest.json"))
        end
      end

      def self.list(assets, manifest)
        return if assets.empty?

        listed = JSON.parse(File.read(manifest))
        # Entries have been hashes since Propshaft 1.2.
        ours = assets.to_h { [_1.logical_name, listed.values.first.is_a?(Hash) ? entry(_1) : _1.name] }
        File.write(manifest, JSON.generate(listed.merge(ours)))
      end

      def self.entry(asset)
        algorithm = Support::Environment.application.config.assets.integrity_hash_algorithm
        { "digested_path" => asset.name, "integrity" => asset.integrity[algorithm] }
      end
    end
  end
end
