# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `Sprockets::Manifest`.
    module SprocketsManifest
      def compile(*names)
        folder = Assembly.current.compiler.assets.pipeline.output_folder
        return super unless environment && dir == File.expand_path(folder)

        precompiling = Assembly.current.precompiling
        bundle = precompiling.build
        precompiling.write(bundle, dir).each { |asset| SprocketsManifest.list(asset, self) }
        super(*names, *bundle.from_pipeline)
      end

      def self.list(asset, manifest)
        manifest.assets[asset.logical_name] = asset.name
        manifest.files[asset.name] = { "logical_path" => asset.logical_name, "mtime" => Time.now.iso8601,
                                       "size" => asset.bytes.bytesize, "digest" => asset.digest,
                                       "integrity" => asset.integrity["sha256"] }
        compress(asset, manifest.dir) if asset.name.end_with?(".css", ".svg") && !manifest.environment.skip_gzip?
      end

      def self.compress(asset, folder)
        Zlib::GzipWriter.open("#{File.join(folder, asset.name)}.gz", Zlib::BEST_COMPRESSION) do |gzip|
          gzip.mtime = 1
          gzip.write(asset.bytes)
        end
      end
    end
  end
end
