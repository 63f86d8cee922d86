# frozen_string_literal: true

require_relative "hooks"

module ScopedCss
  module Rails
    # Offers the settings as `config.scoped_css`, and hooks into turbo-rails where an app has it.
    class Railtie < ::Rails::Railtie
      config.scoped_css = CONFIGURATION

      config.before_initialize { |app| app.singleton_class.prepend(BlockedStyles) if Support::Environment.development? }

      # For HTML that is inlined without a mailer.
      config.after_initialize { Inliners.hook }

      # Action View may have loaded before ReActionView did.
      initializer("scoped_css.reactionview") { HerbHandler.install }

      # Its module is reloaded with the app's code.
      config.to_prepare do
        ::Turbo::Streams::Broadcasts.prepend(Broadcasts) if defined?(::Turbo::Streams::Broadcasts)
      end
    end
  end
end
