# frozen_string_literal: true

require_relative "html"

module ScopedCss
  # One run of the core's pass over finished HTML. The fields are those of its `Delivery`.
  class Delivery
    SCRIPT = File.join(__dir__, "script.js")

    class << self
      def relabel(html, prefix, id) = Html.like(html, pass.relabel(html, prefix, id))

      def script_tag
        @script_tag ||= pass.script_tag(compact(File.read(SCRIPT, encoding: Encoding::UTF_8))).freeze
      end

      # The key comes straight from the secret: Rails' key generator changes with its defaults,
      # and stored marks must outlive an upgrade.
      def pass
        @pass ||= begin
          require "openssl"
          secret = Environment.application&.secret_key_base || Random.urandom(32)
          Native::Pass.new(OpenSSL::HMAC.digest("SHA256", secret, "scoped_css 1"))
        end
      end

      private

      # Every page carries the script, so it goes without its comments and indentation.
      def compact(javascript)
        javascript.lines.map(&:lstrip).reject { |line| line.start_with?("//", "/*", "*") }.join
      end
    end

    def initialize(destination, style_nonce: nil, script_nonce: nil, frame: nil, mark: false)
      @settings = [destination, style_nonce, script_nonce, frame, mark]
      @always = mark || !style_nonce.nil? || destination == :storage
    end

    def call(html, log, beyond_original: false)
      always = (@always || beyond_original) && !log.empty?
      return html unless always || Native.marks?(html) || (!log.empty? && Native.turbo?(html))

      delivered = Delivery.pass.deliver(html, log, [*@settings, always])
      delivered ? Html.like(html, delivered) : html
    end
  end
  private_constant :Delivery
end
