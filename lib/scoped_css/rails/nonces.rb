# frozen_string_literal: true

module ScopedCss
  module Rails
    # The nonces that a response's Content Security Policy asks of styles and scripts.
    class Nonces
      HEADERS = %w[Content-Security-Policy Content-Security-Policy-Report-Only].freeze
      # The first that a policy has is the one that counts.
      STYLE = %w[style-src-elem style-src default-src].freeze
      SCRIPT = %w[script-src-elem script-src default-src].freeze
      RAILS_DEFAULT = %w[script-src style-src].freeze
      GENERATOR = "action_dispatch.content_security_policy_nonce_generator"
      DIRECTIVES = "action_dispatch.content_security_policy_nonce_directives"

      def initialize(request, response)
        @request = request
        @response = response
      end

      # Whether the app makes nonces for styles. `ApplicationController.render` has a request, but
      # not the app's settings in it.
      def configured?
        [@request&.env, Support::Environment.application&.env_config].compact.any? do |env|
          env[GENERATOR] && (env[DIRECTIVES] || RAILS_DEFAULT).intersect?(STYLE)
        end
      end

      # Our script passes its own nonce on to styles, so it needs one even if scripts do not.
      def to_h
        style_nonce = nonce_for(STYLE)
        { style_nonce:, script_nonce: nonce_for(SCRIPT) || style_nonce }
      end

      private

      # Rails leaves a header that the action set as it is.
      def nonce_for(directives)
        policies = HEADERS.filter_map { |name| @response&.headers&.[](name) }
        return from_rails(directives) if policies.empty?

        policies.filter_map { |policy| from_header(policy, directives) }.first
      end

      def from_rails(directives)
        policy = @request&.content_security_policy or return
        deciding = directives.find { |directive| policy.directives[directive] }
        @request.content_security_policy_nonce if (@request.env[DIRECTIVES] || RAILS_DEFAULT).include?(deciding)
      end

      def from_header(policy, directives)
        sources = policy.split(";").map(&:split).to_h { |name, *values| [name&.downcase, values] }
        sources.values_at(*directives).compact.first&.join(" ")&.[](/'nonce-([^']+)'/, 1)
      end
    end
  end
end
