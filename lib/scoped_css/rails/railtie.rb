# frozen_string_literal: true

require_relative "asset_server"
require_relative "hooks"
require_relative "mail_assets"
require_relative "precompiling"

module ScopedCss
  module Rails
    # Offers the settings as `config.scoped_css`, and hooks into what an app may or may not have.
    class Railtie < ::Rails::Railtie
      config.scoped_css = CONFIGURATION

      config.before_initialize do |app|
        next unless Support::Environment.development?

        app.singleton_class.prepend(BlockedStyles)
        require_relative "findings"
        Findings.hook
      end

      rake_tasks do
        namespace :scoped_css do
          desc "Report mistakes in scoped CSS, and fail if there are any"
          task check: :environment do
            require_relative "../check/command"
            Check::Command.run or exit(1)
          end
        end
      end

      ActiveSupport.on_load(:action_mailer) { prepend MailAssets }

      # For HTML that is inlined without a mailer.
      config.after_initialize { Inliners.hook }

      config.after_initialize { Precompiling.hook }

      config.after_initialize do
        ::Phlex::SGML.singleton_class.prepend(Renderables::Construction) if defined?(::Phlex::Rails)
        ActiveSupport.on_load(:action_view) do
          next unless defined?(::NicePartials::Helper)

          require "nice_partials/partial"
          ::NicePartials::Partial.prepend(NicePartials::Partial)
          ::NicePartials::Partial::Content.prepend(NicePartials::Section)
        end
      end

      # Ahead of Propshaft's server, which would answer 404 and may stand right behind Static. Only the
      # Executor is in every stack. `app_middleware` is applied before an app or a gem can swap either.
      initializer("scoped_css.assets") do |app|
        has_both_servers = app.config.try(:assets).try(:server) && app.config.public_file_server.enabled
        following = has_both_servers ? ::ActionDispatch::Static : ::ActionDispatch::Executor
        config.app_middleware.insert_before(following, AssetServer, app)
      end

      # Action View may have loaded before ReActionView did.
      initializer("scoped_css.reactionview") { HerbHandler.install }

      # Its module is reloaded with the app's code.
      config.to_prepare do
        ::Turbo::Streams::Broadcasts.prepend(Broadcasts) if defined?(::Turbo::Streams::Broadcasts)
      end
    end
  end
end
