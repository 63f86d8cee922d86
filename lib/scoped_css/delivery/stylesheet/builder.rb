# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # Builds the app's one stylesheet, or finds the one that was precompiled.
    class Builder
      def initialize(sources, assets, configuration)
        @configuration = configuration
        @sources = sources
        @assets = assets
        @index = @bundle = @logged = @has_published = nil
      end

      def index
        return index_of(bundle) if Support::Environment.reloading?

        @index ||= precompiled || index_of(build(@sources.tree))
      end

      # The stylesheet as the sources are now, while templates reload. There is no lock: building loads
      # classes, and two threads that both build get the same.
      def bundle
        Support::Memo.once(self) do
          tree = @sources.tree
          last = @bundle
          last&.tree.equal?(tree) && !last.outdated? ? last : @bundle = build(tree, last)
        end
      end

      def last_bundle = @bundle

      # Lets the gem's own server serve the stylesheet, and the images and fonts that lie beside CSS files.
      def publish
        return (Support::Environment.reloading? ? bundle : index) if @configuration.stylesheet
        return if @has_published && !Support::Environment.reloading?

        @has_published = Bundle.new(@sources.tree, @assets.pipeline, whole: false) && true
      end

      private

      def build(tree, earlier = nil) = Bundle.new(tree, @assets.pipeline, earlier:).tap { @assets.publish(_1.file) }

      # Problems are logged when a page needs the stylesheet, and not when live updates ask for it.
      def index_of(bundle)
        bundle.problems.each_value { Support::Environment.warn("scoped_css: #{_1}") } unless @logged.equal?(bundle)
        (@logged = bundle).index
      end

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
