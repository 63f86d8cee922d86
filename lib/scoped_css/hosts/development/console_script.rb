# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For controllers, in development. Adds the scripts of the console and of live updates once the
    # action's callbacks have run, so that no cache stores them.
    module ConsoleScript
      private

      def process_action(...)
        super.tap do
          add_scoped_css_scripts if (CONFIGURATION.console || CONFIGURATION.live_updates) && scoped_css_whole_page?
        end
      end

      def add_scoped_css_scripts
        return if MailPreview.controller?(self)

        page = Console::Page.new(response.body, Assembly.current.console_rules, Assembly.current.registry)
        scripts = { console: CONFIGURATION.console && page.needs_console?, live: scoped_css_live_state(page) }
        return if scripts.values.none?

        nonce = Assembly.current.nonces(request, response).to_h[:script_nonce]
        replace_scoped_css_body(page.with_scripts(request.script_name, nonce, **scripts))
      end

      def replace_scoped_css_body(html)
        response.body = html
        response.headers["Content-Length"] &&= html.bytesize.to_s
      end

      # An app's page for errors is rendered as a GET, whatever the browser sent.
      def scoped_css_live_state(page)
        return unless CONFIGURATION.live_updates && Support::Environment.reloading? && page.needs_live_updates?

        { version: Assembly.current.live_updates.version_of(response.body),
          method: request.get_header("action_dispatch.original_request_method") || request.method }
      end

      # True unless the response is a stream, a download or the answer to a Turbo frame's request.
      def scoped_css_whole_page?
        [String, Array].any? { response_body.is_a?(_1) } && !is_a?(::ActionController::Live) &&
          response.media_type == "text/html" && !response.headers["Content-Transfer-Encoding"] &&
          !request.get_header("HTTP_TURBO_FRAME")
      end
    end
  end
end
