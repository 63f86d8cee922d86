# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # Builds the app's one stylesheet, or finds the one that was precompiled.
    class Builder
      def initialize(sources, assets)
        @sources = sources
        @assets = assets
        @index = @bundle = @has_published = nil
      end

      def index
        return Support::Memo.once(self) { rebuilt } if Support::Environment.reloading?

        @index ||= precompiled || published(build(@sources.tree))
      end

      # Has the gem's own server offer the stylesheet and the files beside CSS.
      def publish
        return index if CONFIGURATION.stylesheet
        return if @has_published && !Support::Environment.reloading?

        @has_published = Bundle.new(@sources.tree, @assets.pipeline, whole: false) && true
      end

      private

      # There is no lock: building loads classes, and two threads that both build get the same.
      def rebuilt
        tree = @sources.tree
        bundle = @bundle
        bundle = @bundle = build(tree) unless bundle&.tree.equal?(tree) && !bundle.outdated?
        published(bundle)
      end

      def build(tree)
        Bundle.new(tree, @assets.pipeline).tap do |bundle|
          bundle.problems.each_value { |problem| Support::Environment.warn("scoped_css: #{problem}") }
        end
      end

      def published(bundle) = @assets.publish(bundle.file).then { bundle.index }

      # An app may keep only the manifest on its servers. The same sources then give the same file.
      def precompiled
        pipeline = @assets.pipeline
        name = pipeline.precompiled(Index::INDEX_NAME) or return
        file = File.join(pipeline.output_folder, name)
        Index.parse(File.read(file)) if File.file?(file)
      end
    end
  end
end
