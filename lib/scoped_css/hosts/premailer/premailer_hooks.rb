# frozen_string_literal: true

module ScopedCss
  module Hosts
    # The change to Premailer.
    module PremailerHooks
      class << self
        def install
          return unless defined?(::Premailer::Adapter)

          Hook.wrap_optional("Premailer", PremailerDocument)
        end
      end
    end
  end
end
