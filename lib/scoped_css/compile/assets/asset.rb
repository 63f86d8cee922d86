# frozen_string_literal: true

require "openssl"

module ScopedCss
  module Compile
    # A file that the gem publishes among the app's assets, under a name that changes with its bytes.
    class Asset
      # Every name starts with this.
      NAMESPACE = "scoped_css"
      DIGEST_LENGTH = 16
      ALGORITHMS = %w[sha256 sha384 sha512].freeze

      attr_reader :logical_name, :name, :digest, :bytes

      def initialize(logical_name, bytes)
        @logical_name = logical_name
        @bytes = bytes
        @digest = OpenSSL::Digest.hexdigest("sha256", bytes)[0, DIGEST_LENGTH]
        @name = logical_name.sub(/(?=\.\w+\z)/, "-#{@digest}")
      end

      # By algorithm, the value of an `integrity` attribute. Each is computed when it is first asked for.
      def integrity
        @integrity ||= Hash.new do |all, name|
          all[name] = "#{name}-#{OpenSSL::Digest.base64digest(name, bytes)}" if ALGORITHMS.include?(name)
        end
      end
    end
  end
end
