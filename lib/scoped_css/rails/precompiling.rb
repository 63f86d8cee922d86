# frozen_string_literal: true

module ScopedCss
  module Rails
    # `assets:precompile` also writes the stylesheet, and what `url()` names, and lists them in the
    # pipeline's manifest. The hooks are not on the Rake task, where an upload could run before them.
    module Precompiling
      # For `Propshaft::Processor`.
      module Propshaft
        def process(...)
          bundle = Precompiling.build
          super.tap do
            assets = Precompiling.write(bundle, output_path)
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

        # Raises, before anything is written, if a page of the app would.
        def build
          require_relative "../check/render_errors"
          tree = Templates::Sources::Tree.new
          errors = Check::RenderErrors.in_tree(tree)
          refuse(errors.select { |source, _| source.apps_own? }.values.flatten)
          pipeline = Templates::Assets.pipeline(from_sources: true)
          Templates::Bundling::Bundle.new(tree, pipeline, whole: CONFIGURATION.stylesheet).tap do |bundle|
            bundle.problems.merge(errors).values.flatten.each { |problem| Kernel.warn("scoped_css: #{problem}") }
          end
        end

        # A file that is there is written again, because `assets:clean` goes by its age.
        def write(bundle, folder)
          [*([bundle.file, bundle.stylesheet.index] if CONFIGURATION.stylesheet), *bundle.beside].each do |asset|
            file = File.join(folder, asset.name)
            FileUtils.mkdir_p(File.dirname(file))
            File.size?(file) == asset.bytes.bytesize ? FileUtils.touch(file) : File.binwrite(file, asset.bytes)
          end
        end

        private

        def refuse(findings)
          return if findings.empty?

          raise Error, "scoped_css would raise these errors on rendering. Correct them, and precompile again.\n" \
                       "#{findings.join("\n")}"
        end
      end
    end
  end
end
