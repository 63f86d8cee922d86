# frozen_string_literal: true

module ScopedCss
  module Sources
    # What a cache key needs besides Rails' digest, so that HTML which was cached before a template had CSS,
    # and so lacks its marks, is not used. Editing CSS does not change it.
    class CacheDigests
      # `assets:precompile` writes this, so that a server need not read any template.
      LOGICAL_NAME = "#{Compile::Asset::NAMESPACE}/cache_digests.json".freeze
      UNKNOWN_FILE = "unknown"

      def self.to_asset(tree)
        hidden = HiddenStyles.new(tree)
        digests = tree.files.reject(&:css?).to_h { [key(_1.path), hidden.digest(_1.file)] }
        Compile::Asset.new(LOGICAL_NAME, JSON.generate(digests.merge(UNKNOWN_FILE => hidden.digest(nil))))
      end

      # Assets are public, and the paths of an app's templates are not.
      def self.key(path) = Digest::SHA256.hexdigest(path)[0, 12]

      def initialize(reader, compiler)
        @reader = reader
        @compiler = compiler
        @digests = {}
        @hidden = @precompiled = nil
      end

      # For the template or the component in `file`. Nil if Rails' digest covers all the CSS that it may render.
      def of(file)
        return unless @compiler.configuration.scoping == :attribute
        return hidden_in(@reader.tree).digest(file) if Support::Environment.reloading?

        @digests.fetch(file) do
          @digests[file] = precompiled.empty? ? (@hidden || hidden_in(@reader.tree)).digest(file) : listed(file)
        end
      end

      private

      def hidden_in(tree) = @hidden.then { _1&.tree.equal?(tree) ? _1 : @hidden = HiddenStyles.new(tree) }

      def listed(file) = precompiled.fetch(CacheDigests.key(@compiler.paths.path(file)), precompiled[UNKNOWN_FILE])

      # An app may keep only the manifest on its servers. The same sources then give the same digests.
      def precompiled
        @precompiled ||= begin
          pipeline = @compiler.assets.pipeline if Support::Environment.application
          file = pipeline&.precompiled(LOGICAL_NAME)&.then { File.join(pipeline.output_folder, _1) }
          file && File.file?(file) ? JSON.parse(File.read(file)) : {}
        end
      end
    end
  end
end
