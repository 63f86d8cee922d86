# frozen_string_literal: true

require_relative "../support/html"

module ScopedCss
  module Delivery
    # One run of the core's pass over finished HTML. The fields are those of its `Delivery`.
    class Pass
      SCRIPT = File.join(__dir__, "script.js")

      class << self
        def relabel(html, prefix, id) = Support::Html.like(html, native.relabel(html, prefix, id))

        def script_tag
          @script_tag ||= native.script_tag(compact(File.read(SCRIPT, encoding: Encoding::UTF_8))).freeze
        end

        # The key comes straight from the secret: Rails' key generator changes with its defaults,
        # and stored signatures must outlive an upgrade.
        def native
          @native ||= begin
            require "openssl"
            secret = Support::Environment.application&.secret_key_base || Random.urandom(32)
            Native::Pass.new(OpenSSL::HMAC.digest("SHA256", secret, "scoped_css 1"))
          end
        end

        private

        # Every page carries the script, so it goes without its comments and indentation.
        def compact(javascript)
          javascript.lines.map(&:lstrip).reject { |line| line.start_with?("//", "/*", "*") }.join
        end
      end

      def initialize(destination, style_nonce: nil, script_nonce: nil, frame: nil, sign: false, **link)
        @settings = { destination:, style_nonce:, script_nonce:, frame:, sign:, **link }
        @always = sign || !style_nonce.nil? || destination == :storage
      end

      def call(html, log, beyond_original: false)
        always = (@always || beyond_original) && !log.empty?
        return html unless always || Native.signed?(html) || (!log.empty? && Native.turbo?(html))

        delivered = Pass.native.deliver(html, log, { **@settings, always: })
        delivered ? Support::Html.like(html, delivered) : html
      end
    end
  end
end
