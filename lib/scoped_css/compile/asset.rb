# frozen_string_literal: true

module ScopedCss
  module Compile
    # A file that the gem publishes among the app's assets, under a name that changes with its bytes.
    class Asset
      # Every name starts with this.
      NAMESPACE = "scoped_css"
      DIGEST_LENGTH = 16

      attr_reader :logical_name, :name, :digest, :bytes

      def initialize(logical_name, bytes)
        @logical_name = logical_name
        @bytes = bytes
        @digest = Digest::SHA256.hexdigest(bytes)[0, DIGEST_LENGTH]
        @name = logical_name.sub(/(?=\.\w+\z)/, "-#{@digest}")
      end

      # By algorithm, the value of an `integrity` attribute.
      def integrity = [256, 384, 512].to_h { ["sha#{_1}", "sha#{_1}-#{Digest::SHA2.new(_1).base64digest(bytes)}"] }
    end
  end
end
