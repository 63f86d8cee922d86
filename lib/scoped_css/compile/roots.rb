# frozen_string_literal: true

module ScopedCss
  module Compile
    # The folders that they are in. Nothing here depends on what the process happens to have loaded.
    module Roots
      class << self
        def all = (views + components).map { File.expand_path(_1) }.uniq.select { File.directory?(_1) }

        def engines
          application = Support::Environment.application
          application ? [application, *application.railties.grep(::Rails::Engine)] : []
        end

        # Unlike `Dir.glob` it follows links, as Rails does to find a template. A file keeps the path
        # through the link, which is Rails' name for it. `entered` has the real paths that led here.
        def files_in(folder, entered = [])
          real = File.join(File.realpath(folder), "")
          return [] if entered.any? { _1.start_with?(real) }

          paths = Dir.children(folder).reject { _1.start_with?(".") }.map { File.join(folder, _1) }
          paths.flat_map { |path| File.directory?(path) ? files_in(path, [*entered, real]) : path }
        rescue SystemCallError
          []
        end

        private

        def views
          configured = engines.empty? ? [] : ::ActionController::Base.view_paths.filter_map { _1.try(:path) }
          configured + engines.flat_map { |engine| engine.paths["app/views"].expanded }
        end

        def components
          engines.flat_map do |engine|
            loaded = [*engine.config.eager_load_paths, *engine.config.autoload_paths].map(&:to_s)
            [engine.root.join("app/components"), *engine.root.glob("app/*_components"), *loaded.grep(/components?\z/)]
          end
        end
      end
    end
  end
end
