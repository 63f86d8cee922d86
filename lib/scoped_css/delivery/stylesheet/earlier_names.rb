# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # Sends a browser that asks for an earlier deploy's stylesheet to the current one, if the earlier file is gone.
    # A page from the history or from a cache still names it. Marks depend on paths, so the new CSS fits that page.
    class EarlierNames
      NAME = /\A#{Compile::Asset::NAMESPACE}-\h{#{Compile::Asset::DIGEST_LENGTH}}\.css\z/

      # `current` gives the stylesheet's index, or nil if there is none.
      def initialize(app, assets, current)
        @app = app
        @assets = assets
        @current = current
      end

      # During a rolling deploy the name may belong to the next deploy, so the redirect must not be cached.
      def call(env)
        name = successor(env["PATH_INFO"].b) if for_link?(env)
        return @app.call(env) unless name

        headers = { "Location" => name, "Cache-Control" => "no-store", "Content-Type" => "text/plain" }
        [302, ::Rack.release < "3" ? headers : headers.transform_keys(&:downcase), []]
      end

      private

      # Only a browser that loads a stylesheet is redirected. Another client may be testing whether the file exists.
      def for_link?(env) = env["HTTP_ACCEPT"]&.start_with?("text/css") && env["REQUEST_METHOD"] == "GET"

      def successor(path)
        pipeline = @assets.pipeline
        asked = path.delete_prefix(pipeline.prefix.b)
        return if !asked.match?(NAME) || File.file?(File.join(pipeline.output_folder, asked))

        name = @current.call&.name
        name unless name == asked
      end
    end
  end
end
