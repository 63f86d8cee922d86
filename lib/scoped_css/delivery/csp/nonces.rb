# frozen_string_literal: true

module ScopedCss
  module Csp
    # The nonces that a response's Content Security Policy asks of styles and scripts.
    class Nonces
      RAILS_DEFAULT = %w[script-src style-src].freeze
      GENERATOR = "action_dispatch.content_security_policy_nonce_generator"
      DIRECTIVES = "action_dispatch.content_security_policy_nonce_directives"
      OUR_SCRIPT = "<script data-scoped-css="

      def initialize(request, response, configuration)
        @configuration = configuration
        @request = request
        @response = response
        @secure_headers = SecureHeaders.for(request)
      end

      # Whether the app makes nonces for styles. `ApplicationController.render` has a request, but
      # not the app's settings in it.
      def configured?
        return true if @configuration.nonce || @secure_headers&.blocks?(Policy::STYLE)

        [@request&.env, Support::Environment.application&.env_config].compact.any? do |env|
          env[GENERATOR] && (env[DIRECTIVES] || RAILS_DEFAULT).intersect?(Policy::STYLE)
        end
      end

      # Our script passes its own nonce on to styles, so it needs one even if scripts do not.
      def to_h
        @to_h ||= begin
          own = from_setting
          style_nonce = own || nonce_for(Policy::STYLE)
          { style_nonce:, script_nonce: own || nonce_for(Policy::SCRIPT) || style_nonce }
        end
      end

      # A policy may allow files by their nonce alone. secure_headers' has one only if we add it.
      def for_link = from_setting || (header? ? from_headers(Policy::STYLE) : from_rails(Policy::STYLE))

      # Whether the link is blocked without that nonce. The setting is for a policy that we cannot see.
      def link_needs_nonce?
        return policies(Policy::STYLE).any? { !_1.allows_files? } if header?

        !rails_policy(Policy::STYLE)&.allows_files?
      end

      # Whether an inline script runs if it has the `script_nonce`. secure_headers is told to list that nonce.
      def permit_script?
        nonce = to_h[:script_nonce]
        @secure_headers&.allow(Policy::SCRIPT, nonce) if nonce
        return true if from_setting || @secure_headers&.blocks?(Policy::SCRIPT)
        return policies(Policy::SCRIPT).all? { _1.allows?(nonce) } if header?

        policy = rails_policy(Policy::SCRIPT)
        policy.nil? || policy.allows? || !from_rails(Policy::SCRIPT).nil?
      end

      # Tells secure_headers to list the nonces that `html` uses. Without `html`, both nonces are listed.
      def allow(html = nil)
        return unless @secure_headers

        style, script = to_h.values_at(:style_nonce, :script_nonce)
        has_script = html.nil? || html.include?(OUR_SCRIPT)
        @secure_headers.allow(Policy::STYLE, style) if style && (has_script || html.include?(style))
        @secure_headers.allow(Policy::SCRIPT, script) if script && has_script
      end

      private

      def from_setting
        source = @configuration.nonce
        return unless source && @request

        takes_request = !(source.respond_to?(:arity) ? source : source.method(:call)).arity.zero?
        (takes_request ? source.call(@request) : source.call).presence&.to_s
      end

      # secure_headers replaces a header that the action set, and Rails leaves one as it is.
      def nonce_for(directives)
        @secure_headers&.nonce(directives) || (header? ? from_headers(directives) : from_rails(directives))
      end

      def header? = @response && (@response.headers[Policy::ENFORCED] || @response.headers[Policy::REPORT_ONLY])

      def policies(directives)
        [Policy::ENFORCED, Policy::REPORT_ONLY].flat_map { Policy.in(@response.headers, _1, directives) }
      end

      # Each of several policies must be satisfied.
      def from_headers(directives)
        policies = policies(directives)
        nonces = policies.flat_map(&:nonces)
        nonces.find { |nonce| policies.all? { |policy| policy.allows?(nonce) } } || nonces.first
      end

      def rails_policy(directives)
        sources = @request&.content_security_policy&.directives&.values_at(*directives)&.compact&.first
        Policy.new(directives.first, sources.map(&:to_s)) if sources
      end

      def from_rails(directives)
        policy = @request&.content_security_policy or return
        deciding = directives.find { |directive| policy.directives[directive] }
        @request.content_security_policy_nonce if (@request.env[DIRECTIVES] || RAILS_DEFAULT).include?(deciding)
      end
    end
  end
end
