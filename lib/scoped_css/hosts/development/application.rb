# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For the application, in development. Any middleware may be the one that sets the policy's header.
    module Application
      def call(env) = super.tap { |_status, headers| Csp::BlockedStyles.check(env, headers) }
    end
  end
end
