# frozen_string_literal: true

module ScopedCss
  module Compile
    # The view and component folders of the app and its engines. Each such folder is called a root. The lists do not
    # depend on which classes the process has loaded.
    module Roots
      NO_RUBY = %w[assets javascript].freeze

      class << self
        def all = existing(views + components)

        # The other autoloaded folders, such as app/widgets and lib, which may have components among other code.
        def other_autoloaded
          in_app = engines.flat_map { _1.root.glob("app/*") }.reject { NO_RUBY.include?(_1.basename.to_s) }
          outside(all, existing(in_app + autoloaded))
        end

        # Maps each file under `roots` to its root. Where one root is inside another, the file gets the inner one.
        def by_file(roots)
          roots.sort_by(&:size).each_with_object({}) { |root, found| files_in(root).each { found[_1] = root } }
        end

        def engines
          application = Support::Environment.application
          application ? [application, *application.railties.grep(::Rails::Engine)] : []
        end

        # All files under `folder`. Unlike `Dir.glob` this follows symbolic links, as Rails does to find a template, and
        # a file keeps its path through the link. `entered` has the real paths of the folders above, to stop at a loop.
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

        # The view paths, and the app/views folder of each Packwerk-style pack. A pack's folder often becomes a view
        # path only when a controller loads, so it is found from the pack's autoloaded folders.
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

        # All autoloaded folders, including those that an app gives to `config.paths` or straight to Zeitwerk.
        def autoloaded
          return [] if engines.empty?

          known = [*::ActiveSupport::Dependencies.autoload_paths, *::Rails.autoloaders.flat_map(&:dirs)]
          (configured_autoload_paths + known.map(&:to_s)).uniq
        end
      end
    end
  end
end
