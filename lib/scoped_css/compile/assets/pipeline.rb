# frozen_string_literal: true

module ScopedCss
  module Compile
    # Where an app's assets are and how they are named. This one is for an app without Propshaft or Sprockets.
    class Pipeline
      def initialize(application, from_sources:)
        @application = application
        @from_sources = from_sources
      end

      # The folders that hold the app's assets.
      def folders = [@application.root.join("app/assets").to_s, *settings&.paths&.map(&:to_s)]

      # The name, within `prefix`, under which the pipeline serves this asset.
      def digested(_logical_name) = nil

      # Like `digested`, but nil unless `assets:precompile` wrote the asset and the app uses the precompiled assets.
      def precompiled(_logical_name) = nil

      def prefix = File.join("/", settings&.prefix || "assets", "/")

      def output_folder = File.join(@application.paths["public"].first, prefix)

      def public_file?(path) = File.file?(File.join(@application.paths["public"].first, path))

      def path(name) = prefix + name.split("/").map { ::ERB::Util.url_encode(_1) }.join("/")

      def address(name, host:)
        local = File.join(root, path(name))
        host ? "#{asset_host(local)}#{local}" : local
      end

      # Returns `address` without its asset host, or nil if the `address` method could not have made it.
      def without_host(address)
        local = address[/#{Regexp.escape(File.join(root, prefix))}.*/]
        local if local && address == "#{asset_host(local)}#{local}"
      end

      private

      def root = @application.config.then { _1.action_controller.relative_url_root || _1.relative_url_root }.to_s

      def settings = @application.config.try(:assets)

      # CSS is compiled once for all requests, so a host that depends on the request is left out.
      def asset_host(local)
        ::ActionController::Base.helpers.compute_asset_host(local)&.chomp("/")
      rescue ArgumentError, NoMethodError
        nil
      end
    end
  end
end
