# frozen_string_literal: true

module ScopedCss
  module Csp
    # What one Content Security Policy says about inline styles, or about inline scripts:
    # https://w3c.github.io/webappsec-csp/#match-element-to-source-list
    class Policy
      ENFORCED = "Content-Security-Policy"
      REPORT_ONLY = "Content-Security-Policy-Report-Only"
      # The directives that can apply, most specific first. The first one that a policy has decides.
      STYLE = %w[style-src-elem style-src default-src].freeze
      SCRIPT = %w[script-src-elem script-src default-src].freeze

      # The policies of a header that have one of `directives`. Rack 3 gives several in an Array,
      # and Rack 2 on lines of their own.
      def self.in(headers, name, directives)
        Array(headers[name] || headers[name.downcase]).flat_map { |value| value.split(/[,\n]/) }.filter_map do |text|
          sources = text.split(";").map(&:split).reverse.to_h { |directive, *values| [directive&.downcase, values] }
          deciding = directives.find { |directive| sources.key?(directive) }
          new(deciding, sources[deciding]) if deciding
        end
      end

      attr_reader :directive, :nonces

      def initialize(directive, sources)
        @directive = directive
        @sources = sources
        @nonces = sources.filter_map { |source| source[/\A'nonce-([^']+)'\z/i, 1] }
      end

      def allows?(nonce = nil) = @nonces.include?(nonce) || allows_all?

      # Whether the policy lists the app's own origin or any other. Sources that are not origins are in quotes.
      def allows_files? = @sources.any? { _1.casecmp?("'self'") || !_1.start_with?("'") }

      def to_s = [@directive, *@sources].join(" ")

      private

      # A nonce or a hash turns 'unsafe-inline' off, and for scripts so does 'strict-dynamic'.
      def allows_all?
        @sources.any? { |source| source.casecmp?("'unsafe-inline'") } &&
          @sources.none?(@directive.start_with?("script") ? /\A'(nonce-|sha\d|strict-dynamic)/i : /\A'(nonce-|sha\d)/i)
      end
    end
  end
end
