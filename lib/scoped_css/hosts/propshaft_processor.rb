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
        entry = ->(name) { listed.values.first.is_a?(Hash) ? { "digested_path" => name, "integrity" => nil } : name }
        File.write(manifest, JSON.generate(listed.merge(assets.to_h { [_1.logical_name, entry.call(_1.name)] })))
      end
    end
  end
end
