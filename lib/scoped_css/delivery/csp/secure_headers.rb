# frozen_string_literal: true

require "securerandom"

module ScopedCss
  module Csp
    # The policy that the secure_headers gem will send. A nonce turns 'unsafe-inline' off for the
    # app's own tags, so ours goes only into a directive that blocks those already.
    class SecureHeaders
      TARGETS = { enforced: Policy::ENFORCED, report_only: Policy::REPORT_ONLY }.freeze

      def self.for(request)
        new(request) if request && defined?(::SecureHeaders::NONCE_KEY)
      rescue ::SecureHeaders::Configuration::NotYetConfiguredError
        nil
      end

      def initialize(request)
        @request = request
        @headers = ::SecureHeaders.header_hash_for(request)
      end

      def blocks?(directives) = blocking(directives).any?

      def nonce(directives)
        @request.env[::SecureHeaders::NONCE_KEY] ||= SecureRandom.base64(32) if blocks?(directives)
      end

      # Adds `nonce` to each blocking policy. `default-src` is not changed: secure_headers copies it to a new directive.
      def allow(directives, nonce)
        blocking(directives, nonce).each do |target, policy|
          directive = policy.directive == directives.last ? directives[-2] : policy.directive
          additions = { directive.tr("-", "_").to_sym => ["'nonce-#{nonce}'"] }
          ::SecureHeaders.append_content_security_policy_directives(@request, additions, target)
        end
      end

      # A browser applies a 304's policy to the page that it has kept, whose nonce that policy lacks.
      def leave_policy_out
        return unless blocks?(Policy::STYLE) || blocks?(Policy::SCRIPT)

        %i[csp csp_report_only].each { |header| ::SecureHeaders.opt_out_of_header(@request, header) }
      end

      private

      def blocking(directives, nonce = nil)
        TARGETS.transform_values { |name| Policy.in(@headers, name, directives).find { !_1.allows?(nonce) } }.compact
      end
    end
  end
end
