# frozen_string_literal: true

module ScopedCss
  module Hosts
    # The change to turbo-rails, whose module is reloaded with the app's code.
    module TurboHooks
      class << self
        def install
          return unless defined?(::Turbo::Streams::Broadcasts)

          Hook.wrap_optional("Turbo::Streams::Broadcasts", TurboBroadcasts)
        end
      end
    end
  end
end
