# frozen_string_literal: true

module ScopedCss
  module Csp
    # In development, logs a policy that will block our styles.
    module BlockedStyles
      MARKED_HTML = "scoped_css.marked_html"
      NO_NONCE = "it allows no inline style without a nonce. Set config.content_security_policy_nonce_generator and " \
                 "add %<directive>s to config.content_security_policy_nonce_directives, or set " \
                 "config.scoped_css.stylesheet = true, which serves the CSS of templates as a file"
      OTHER_NONCE = "they lack its nonce. Set config.scoped_css.nonce to a callable that takes the request and " \
                    "returns that nonce"

      class << self
        # The block gives the response's HTML with our styles marked. It runs only under a strict policy.
        def watch(request, &marked_html) = request&.set_header(MARKED_HTML, marked_html)

        def check(env, headers)
          marked_html = env[MARKED_HTML] or return
          strict = Policy.in(headers, Policy::ENFORCED, Policy::STYLE).reject(&:allows?)
          nonces = strict.empty? ? [] : nonces_in(marked_html.call)
          blocking = strict.find { |policy| !nonces.all? { |nonce| policy.allows?(nonce) } } or return
          advice = blocking.nonces.empty? ? format(NO_NONCE, directive: blocking.directive) : OTHER_NONCE
          Support::Environment.warn("scoped_css: the Content Security Policy of #{env["ORIGINAL_FULLPATH"]} " \
                                    "(#{blocking}) will block its scoped styles, because #{advice}.")
        end

        private

        def nonces_in(html) = html.b.scan(/<style data-scoped-css="1 [^>]*/).map { _1[/\snonce=["']?([^"'\s]+)/i, 1] }
      end
    end
  end
end
