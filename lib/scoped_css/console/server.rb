# frozen_string_literal: true

require "json"

module ScopedCss
  module Console
    # Serves the script, and the rules that it asks for. As a file, it passes `script-src 'self'`.
    class Server
      SCRIPT = "/scoped_css/console.js"
      RULES = "/scoped_css/console.json"

      def initialize(app, rules, reloader)
        @app = app
        @rules = rules
        @reloader = reloader
      end

      # The page of a mounted engine asks under that engine's path.
      def call(env)
        path = env["PATH_INFO"]
        return @app.call(env) unless CONFIGURATION.console && env["REQUEST_METHOD"] == "GET"
        return respond("text/javascript", File.read(File.join(__dir__, "script.js"))) if path.end_with?(SCRIPT)
        return @app.call(env) unless path.end_with?(RULES)

        respond("application/json", JSON.generate(@reloader.wrap { @rules.of(env["QUERY_STRING"].b.split("&")) }))
      end

      private

      def respond(type, body)
        headers = { "Content-Type" => "#{type}; charset=utf-8", "Cache-Control" => "no-store" }
        [200, ::Rack.release < "3" ? headers : headers.transform_keys(&:downcase), [body]]
      end
    end
  end
end
