# frozen_string_literal: true

module ScopedCss
  module Compile
    # Reads Sprockets' manifest and its environment, as sprockets-rails' own helpers do.
    class SprocketsPipeline < Pipeline
      def digested(logical_name)
        # Sprockets would take "dots" for dots.js.
        return if File.extname(logical_name).empty?

        precompiled(logical_name) || environment&.find_asset(logical_name)&.digest_path
      end

      def precompiled(logical_name)
        return if @from_sources || settings.resolve_with&.exclude?(:manifest)

        # A component can be compiled before Sprockets has read its manifest.
        (@application.assets_manifest || ::Sprockets::Railtie.build_manifest(@application)).assets[logical_name]
      end

      private

      # The Sprockets environment. An app that serves only precompiled assets has none, so `from_sources` builds one.
      def environment
        return @application.assets if @application.assets || !@from_sources

        @environment ||= ::Sprockets::Railtie.build_environment(@application)
      end
    end
  end
end
