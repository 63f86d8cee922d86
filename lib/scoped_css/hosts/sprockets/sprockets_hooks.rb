# frozen_string_literal: true

module ScopedCss
  module Hosts
    # The change to Sprockets.
    module SprocketsHooks
      class << self
        def install
          return unless defined?(::Sprockets::Railtie)

          Hook.wrap_optional("Sprockets::Manifest", SprocketsManifest, needs: %i[assets files dir])
        end
      end
    end
  end
end
