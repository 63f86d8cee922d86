# frozen_string_literal: true

require "openssl"

module ScopedCss
  module Inline
    # The core's pass over finished HTML, with the app's key for signatures.
    class Pass
      SCRIPT = File.join(__dir__, "script.js")

      # The key comes straight from the secret: Rails' key generator changes with its defaults,
      # and stored signatures must outlive an upgrade.
      def initialize
        secret = Support::Environment.application&.secret_key_base || Random.urandom(32)
        @native = Native::Pass.new(OpenSSL::HMAC.digest("SHA256", secret, "scoped_css 1"))
      end

      # `events` are a `RenderLog`'s. The settings are the fields of the core's `Delivery`.
      def call(html, events, needs_pass: false, **settings)
        is_forced = settings[:sign] || settings[:style_nonce] || settings[:destination] == :storage
        always = (needs_pass || is_forced) && !events.empty?
        return html unless always || Native.signed?(html) || (!events.empty? && Native.turbo?(html))

        Support::Html.changed(html) { @native.deliver(html, events, { **settings, always: }) }
      end

      def relabel(html, prefix, id) = Support::Html.like(html, @native.relabel(html, prefix, id))

      def script_tag = @script_tag ||= @native.script_tag(Support::Html.compact_script(SCRIPT)).freeze
    end
  end
end
