# frozen_string_literal: true

module ScopedCss
  module Compile
    # The view and component folders of the app and its engines. Nothing here depends on what the
    # process happens to have loaded.
    module Roots
      NO_RUBY = %w[assets javascript].freeze

      class << self
        def all = existing(views + components)

        # The folders that may have a component among other code, such as app/widgets and lib.
        def other_autoloaded
          in_app = engines.flat_map { _1.root.glob("app/*") }.reject { NO_RUBY.include?(_1.basename.to_s) }
          outside(all, existing(in_app + autoloaded))
        end

        # The root of each file in these folders. Where one root is inside another, the inner one names the file.
        def by_file(roots)
          roots.sort_by(&:size).each_with_object({}) { |root, found| files_in(root).each { found[_1] = root } }
        end

        def engines
          application = Support::Environment.application
          application ? [application, *application.railties.grep(::Rails::Engine)] : []
        end

        # Unlike `Dir.glob` it follows links, as Rails does to find a template. A file keeps the path
        # through the link, which is Rails' name for it. `entered` has the real paths that led here.
        def files_in(folder, entered = [])
          real = File.join(File.realpath(folder), "")
          return [] if entered.any? { _1.start_with?(real) }

          names = Dir.children(folder).reject { _1.start_with?(".") || _1 == "node_modules" }
          paths = names.map { File.join(folder, _1) }
          paths.flat_map { |path| File.directory?(path) ? files_in(path, [*entered, real]) : path }
        rescue SystemCallError
          []
        end

        private

        def existing(folders) = folders.map { File.expand_path(_1) }.uniq.select { File.directory?(_1) }

        def outside(roots, folders)
          starts = roots.map { "#{_1}/" }
          folders.reject { "#{_1}/".start_with?(*starts) }
        end

        # A pack's views are beside its other folders, and often become a view path only as a controller loads.
        def views
          configured = engines.empty? ? [] : ::ActionController::Base.view_paths.filter_map { _1.try(:path) }
          of_packs = autoloaded.filter_map { _1[%r{\A.*/app/(?=[^/]+\z)}]&.+("views") }
          configured + engines.flat_map { |engine| engine.paths["app/views"].expanded } + of_packs
        end

        def components
          engines.flat_map { [_1.root.join("app/components"), *_1.root.glob("app/*_components")] } +
            configured_autoload_paths.grep(/components?\z/) + autoloaded.grep(%r{/app/components\z})
        end

        def configured_autoload_paths
          engines.flat_map { [*_1.config.eager_load_paths, *_1.config.autoload_paths] }.map(&:to_s)
        end

        # An app can also give a folder to `config.paths`, or straight to Zeitwerk.
        def autoloaded
          return [] if engines.empty?

          known = [*::ActiveSupport::Dependencies.autoload_paths, *::Rails.autoloaders.flat_map(&:dirs)]
          (configured_autoload_paths + known.map(&:to_s)).uniq
        end
      end
    end
  end
end
