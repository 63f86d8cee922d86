# frozen_string_literal: true

require "pathname"

module ScopedCss
  module Compile
    # Turns the addresses in one file's CSS into those of digested assets.
    class AddressResolver
      # Propshaft teaches "/dots.svg" for an asset.
      FROM_ROOT = %r{\A/[^/\\]}
      # Anything with a scheme, from the root, or only a fragment or a query.
      NOT_RELATIVE = %r{\A(?:[a-z][a-z0-9+.-]*:|[/\\#?]|%23|\z)}i

      # The assets that the addresses led to: `Asset`s for files beside the CSS, and logical names from the pipeline.
      attr_reader :beside, :from_pipeline

      # `host` says whether addresses get the asset host. The stylesheet needs none, since it is served from that host.
      def initialize(assets, file, pipeline, host:)
        @assets = assets
        @file = file
        @pipeline = pipeline
        @host = host
        @beside = []
        @from_pipeline = []
      end

      # Maps each address in `css` that leads to an asset to the address of the digested asset.
      def replacements(css) = Native.addresses(css).to_h { |address| [address, resolve(address)] }.compact

      def without_host = @host ? AddressResolver.new(@assets, @file, @pipeline, host: false) : self

      def leads_nowhere?(address)
        return resolve(address).nil? if relative?(address)

        address.match?(FROM_ROOT) && !served?(address)
      end

      private

      def served?(address)
        path = ::Rack::Utils.unescape_path(address[/[^?#]*/]).scrub.delete("\0")
        @pipeline.public_file?(path) || [address, address.sub(@pipeline.prefix, "/")].any? { resolve(_1) }
      end

      def relative?(address) = !address.match?(NOT_RELATIVE)

      def resolve(address)
        path, separator, rest = address.partition(/[?#]/)
        path = String.new(::Rack::Utils.unescape_path(path), encoding: Encoding::UTF_8)
        name = (name_of(path) if path.valid_encoding? && !path.include?("\0")) or return
        "#{@pipeline.address(name, host: @host)}#{separator}#{rest}"
      end

      def name_of(path)
        clean = Pathname(path).cleanpath.to_s
        return name_beside(path) || name_in_pipeline(clean) if relative?(path)

        name_in_pipeline(clean.delete_prefix("/")) if path.match?(FROM_ROOT) && !@pipeline.public_file?(clean)
      end

      def name_beside(path)
        asset = BesideCss.find(path, @file, @pipeline.folders, @assets.paths) or return
        @beside << @assets.publish(asset)
        asset.name
      end

      def name_in_pipeline(logical_name)
        return if logical_name.start_with?("../") || %w[. ..].include?(logical_name)

        @pipeline.digested(logical_name)&.tap { @from_pipeline << logical_name }
      end
    end
  end
end
