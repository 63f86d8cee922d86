# frozen_string_literal: true

module ScopedCss
  module Hosts
    # The change to Roadie.
    module RoadieHooks
      class << self
        def install
          return unless defined?(::Roadie::Document)

          Hook.wrap_optional("Roadie::Document", RoadieDocument)
        end
      end
    end
  end
end
