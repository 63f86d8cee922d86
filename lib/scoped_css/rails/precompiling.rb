# frozen_string_literal: true

module ScopedCss
  module Rails
    # `assets:precompile` also writes the stylesheet, and what `url()` names, and lists them in the
    # pipeline's manifest. The hooks are not on the Rake task, where an upload could run before them.
    module Precompiling
      # For `Propshaft::Processor`.
      module Propshaft
        def process(...)
          super.tap do
            assets = Precompiling.write(Precompiling.build, output_path)
            Propshaft.list(assets, try(:manifest_path) || output_path.join(".manifest.json"))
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

      # For `Sprockets::Manifest`.
      module Sprockets
        def compile(*names)
          return super unless environment && dir == File.expand_path(Templates::Assets.pipeline.output_folder)

          bundle = Precompiling.build
          Precompiling.write(bundle, dir).each { |asset| Sprockets.list(asset, self) }
          super(*names, *bundle.from_pipeline)
        end

        def self.list(asset, manifest)
          manifest.assets[asset.logical_name] = asset.name
          manifest.files[asset.name] = { "logical_path" => asset.logical_name, "mtime" => Time.now.iso8601,
                                         "size" => asset.bytes.bytesize, "digest" => asset.digest }
          compress(asset, manifest.dir) if asset.name.end_with?(".css", ".svg") && !manifest.environment.skip_gzip?
        end

        def self.compress(asset, folder)
          Zlib::GzipWriter.open("#{File.join(folder, asset.name)}.gz", Zlib::BEST_COMPRESSION) do |gzip|
            gzip.mtime = 1
            gzip.write(asset.bytes)
          end
        end
      end

      class << self
        def hook
          ::Propshaft::Processor.prepend(Propshaft) if defined?(::Propshaft::Processor)
          ::Sprockets::Manifest.prepend(Sprockets) if defined?(::Sprockets::Railtie)
        end

        def build
          pipeline = Templates::Assets.pipeline(from_sources: true)
          bundle = Templates::Bundling::Bundle.new(Templates::Sources::Tree.new, pipeline,
                                                   whole: CONFIGURATION.stylesheet)
          bundle.problems.each { |problem| Kernel.warn("scoped_css: #{problem}") }
          bundle
        end

        # A file that is there is written again, because `assets:clean` goes by its age.
        def write(bundle, folder)
          [*([bundle.file, bundle.stylesheet.index] if CONFIGURATION.stylesheet), *bundle.beside].each do |asset|
            file = File.join(folder, asset.name)
            FileUtils.mkdir_p(File.dirname(file))
            File.size?(file) == asset.bytes.bytesize ? FileUtils.touch(file) : File.binwrite(file, asset.bytes)
          end
        end
      end
    end
  end
end
