# frozen_string_literal: true

module ScopedCss
  module Templates
    # The templates, CSS files and components of the app and its engines, read without rendering.
    module Sources
      # The folders that they are in. Nothing here depends on what the process happens to have loaded.
      module Roots
        class << self
          def all = (views + components).map { File.expand_path(_1) }.uniq.select { File.directory?(_1) }

          def engines
            application = Support::Environment.application
            application ? [application, *application.railties.grep(::Rails::Engine)] : []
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
end
