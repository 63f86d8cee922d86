# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For controllers, in development. Adds the console's script once the action's callbacks have run,
    # so that no cache stores it.
    module ConsoleScript
      private

      def process_action(...)
        super.tap { add_scoped_css_console if CONFIGURATION.console && scoped_css_whole_page? }
      end

      def add_scoped_css_console
        return if MailPreview.controller?(self)

        page = Console::Page.new(response.body, Assembly.current.console_rules)
        return unless page.needs_script?

        nonce = Csp::Nonces.new(request, response).to_h[:script_nonce]
        response.body = page.with_script(request.script_name, nonce)
        response.headers["Content-Length"] &&= response.body.bytesize.to_s
      end

      # Not a stream, a download or the answer to a frame.
      def scoped_css_whole_page?
        [String, Array].any? { response_body.is_a?(_1) } && !is_a?(::ActionController::Live) &&
          response.media_type == "text/html" && !response.headers["Content-Transfer-Encoding"] &&
          !request.get_header("HTTP_TURBO_FRAME")
      end
    end
  end
end
