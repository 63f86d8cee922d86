# frozen_string_literal: true

require "json"

module ScopedCss
  module Console
    # Serves the scripts and what they ask for. As files, they pass `script-src 'self'`. It stands before
    # Rails' logger, so its requests leave nothing in the log.
    class Server
      CONSOLE_SCRIPT = "/scoped_css/console.js"
      LIVE_SCRIPT = "/scoped_css/live.js"
      # The page of a mounted engine asks under that engine's path.
      PATH = %r{/scoped_css/(console|live)\.(js|json)\z}
      HEADERS = { "Cache-Control" => "no-store", "Cross-Origin-Resource-Policy" => "same-origin",
                  "X-Content-Type-Options" => "nosniff" }.freeze

      def initialize(app, rules, live_updates, reloader)
        @app = app
        @rules = rules
        @live_updates = live_updates
        @reloader = reloader
      end

      def call(env)
        feature, extension = env["PATH_INFO"].b.match(PATH)&.captures
        return @app.call(env) unless feature && env["REQUEST_METHOD"] == "GET" && on?(feature)
        return respond(403, "text/plain", "") if from_elsewhere?(env)
        return respond(200, "text/javascript", File.read(File.join(__dir__, "#{feature}.js"))) if extension == "js"

        answer(feature, env["QUERY_STRING"].b.split("&"))
      end

      private

      def on?(feature) = feature == "live" ? CONFIGURATION.live_updates : CONFIGURATION.console

      # The answers show the app's paths and CSS, and a middleware for CORS may allow every origin.
      def from_elsewhere?(env)
        site = env["HTTP_SEC_FETCH_SITE"]
        return !%w[same-origin none].include?(site) if site

        env.key?("HTTP_ORIGIN") && env["HTTP_ORIGIN"] != ::Rack::Request.new(env).base_url
      end

      # Reloading runs the app's code, which may be half edited. An error that left here would be logged.
      def answer(feature, words)
        data = @reloader.wrap do
          Support::Memo.with({}) { feature == "live" ? @live_updates.since(words[0].to_s, words[1]) : @rules.of(words) }
        end
        respond(200, "application/json", JSON.generate(data))
      rescue StandardError, ScriptError => e
        respond(500, "text/plain", "#{e.class}: #{e.message}")
      end

      def respond(status, type, body)
        headers = { "Content-Type" => "#{type}; charset=utf-8", **HEADERS }
        [status, ::Rack.release < "3" ? headers : headers.transform_keys(&:downcase), [body]]
      end
    end
  end
end
