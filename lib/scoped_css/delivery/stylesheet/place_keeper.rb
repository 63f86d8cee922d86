# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # The script that keeps the link ahead of the stylesheets that follow it in the head, when Turbo renews it.
    module PlaceKeeper
      CODE = Support::Html.compact_script(File.join(__dir__, "keep_place.js")).freeze
      PRINTED = %r{\A<script(?: nonce="[^"<>]*")?>#{Regexp.escape(CODE)}</script>}
      STYLESHEET = /<style[\s>]|\srel=["']?stylesheet/i

      class << self
        # `rest` is the head after the link. Nil if no stylesheet is there, or a policy would block the script.
        def tag(rest, nonces)
          return unless rest.match?(STYLESHEET) && nonces.permit_script?

          nonce = nonces.to_h[:script_nonce]
          "<script#{%( nonce="#{CGI.escapeHTML(nonce)}") if nonce}>#{CODE}</script>"
        end

        # The size of the script that `rest` starts with. A page has one if it was stored or is delivered twice.
        def bytes_in(rest) = rest[PRINTED].to_s.bytesize
      end
    end
  end
end
