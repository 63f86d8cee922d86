# frozen_string_literal: true

module ScopedCss
  module Hosts
    # Offers the settings as `config.scoped_css`, and says when each part of the set-up runs.
    class Railtie < ::Rails::Railtie
      config.scoped_css = CONFIGURATION

      config.before_initialize { |app| DevelopmentHooks.install(app) if Support::Environment.development? }
      config.after_initialize { Hooks.after_boot }
      config.to_prepare { TurboHooks.install }

      # Action View may have loaded before ReActionView did.
      initializer("scoped_css.reactionview") { HerbHooks.install }

      # Ahead of Propshaft's server, which would answer 404 and may stand right behind Static. Only the
      # Executor is in every stack. `app_middleware` is applied before an app or a gem can swap either.
      initializer("scoped_css.assets") do |app|
        has_both_servers = app.config.try(:assets).try(:server) && app.config.public_file_server.enabled
        following = has_both_servers ? ::ActionDispatch::Static : ::ActionDispatch::Executor
        publish = -> { app.reloader.wrap { Assembly.current.stylesheet_builder.publish } }
        config.app_middleware.insert_before(following, Stylesheet::Server, Assembly.current.compiler.assets, publish)
        current = -> { app.reloader.wrap { Assembly.current.stylesheet } }
        config.app_middleware.insert_before(following, Stylesheet::EarlierNames, Assembly.current.compiler.assets,
                                            current)
      end

      # A transform that cannot work stops the server from starting, and not one page from rendering.
      server { Assembly.current.compiler.transformer&.results&.raise_failures unless Support::Environment.reloading? }

      generators { |app| ViewComponentHooks.generator(app) if CONFIGURATION.scoping == :attribute }

      rake_tasks do
        namespace :scoped_css do
          desc "Report mistakes in scoped CSS, and fail if there are any"
          task(check: :environment) { Check::Command.run(Assembly.current.compiler) or exit(1) }

          desc "Say which templates write the elements that each rule of a global stylesheet styles"
          task(:owners, [:path] => :environment) do |_, paths|
            Check::OwnersCommand.new(Assembly.current.compiler).run(paths.to_a) or exit(1)
          end
        end
      end
    end
  end
end
