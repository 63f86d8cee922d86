# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # Tells whether a script on one of the app's own pages made a request. A visit or another site's request is not one.
    module ScriptRequest
      # The headers that `own?` reads, for the response's `Vary`.
      HEADERS = %w[Accept Origin Sec-Fetch-Dest Sec-Fetch-Site X-Requested-With HX-Request Turbo-Frame].freeze

      class << self
        def own?(request)
          site = request.get_header("HTTP_SEC_FETCH_SITE")
          return site == "same-origin" && (says_so?(request) || fetch?(request)) if site

          # Browsers send `Sec-Fetch-Site` only over HTTPS and to localhost. Another site's script sends `Origin`.
          says_so?(request) && [nil, request.base_url].include?(request.get_header("HTTP_ORIGIN"))
        end

        private

        def says_so?(request) = request.xhr? || request.has_header?("HTTP_HX_REQUEST")

        # Turbo Drive and service workers also fetch whole pages, and ask for XHTML as a browser does.
        def fetch?(request)
          request.get_header("HTTP_SEC_FETCH_DEST") == "empty" &&
            !request.get_header("HTTP_ACCEPT").to_s.include?("application/xhtml+xml")
        end
      end
    end
  end
end
