# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # Serves the stylesheet and the files beside CSS, where they have not been precompiled.
    class Server
      CACHING = "public, max-age=31536000, immutable"
      NAME = %r{\A#{Compile::Asset::NAMESPACE}(?:/\h{8}/.*)?-\h{#{Compile::Asset::DIGEST_LENGTH}}\.\w+\z}

      # `publish` builds the files and offers them to `assets`.
      def initialize(app, assets, publish)
        @app = app
        @assets = assets
        @publish = publish
      end

      def call(env)
        asset = env["PATH_INFO"].include?(Compile::Asset::NAMESPACE) && requested(env)
        asset ? respond(asset, env) : @app.call(env)
      end

      private

      # Builds the files if the asset is unknown, since another process may have rendered the page that links to it.
      def requested(env)
        path = String.new(::Rack::Utils.unescape_path(env["PATH_INFO"]), encoding: Encoding::UTF_8).scrub
        name = path.delete_prefix(@assets.pipeline.prefix)
        return unless name.match?(NAME) && %w[GET HEAD].include?(env["REQUEST_METHOD"])

        @assets.published(name) || (after_building(name) unless precompiled?(name))
      end

      def precompiled?(name) = File.file?(File.join(@assets.pipeline.output_folder, name))

      def after_building(name)
        @publish.call
        @assets.published(name)
      end

      def respond(asset, env)
        headers = { "Cache-Control" => CACHING, "ETag" => %("#{asset.digest}") }
        return [304, cased(headers), []] if env["HTTP_IF_NONE_MATCH"]&.include?(asset.digest)

        headers.merge!("Content-Type" => content_type(asset), "Content-Length" => asset.bytes.bytesize.to_s)
        [200, cased(headers), env["REQUEST_METHOD"] == "HEAD" ? [] : [asset.bytes]]
      end

      def content_type(asset)
        extension = File.extname(asset.name)
        extension == ".css" ? "text/css; charset=utf-8" : ::Rack::Mime.mime_type(extension)
      end

      def cased(headers) = ::Rack.release < "3" ? headers : headers.transform_keys(&:downcase)
    end
  end
end
