# frozen_string_literal: true

require_relative "bundling/bundle"

module ScopedCss
  module Templates
    # The app's one stylesheet.
    module Bundling
      @stylesheet = @bundle = @has_published = nil

      class << self
        # While templates reload, what the stylesheet was last built from.
        attr_reader :bundle

        # Nil unless the setting is on.
        def stylesheet
          return unless CONFIGURATION.stylesheet && Support::Environment.application
          return Delivery::Ledger.once(:stylesheet) { rebuilt } if Support::Environment.reloading?

          @stylesheet ||= precompiled || published(build(Sources::Tree.current))
        end

        # Has the gem's own server offer the stylesheet and the files beside CSS.
        def publish
          return stylesheet if CONFIGURATION.stylesheet
          return if @has_published && !Support::Environment.reloading?

          @has_published = Bundle.new(Sources::Tree.current, Assets.pipeline, whole: false) && true
        end

        def forget = @stylesheet = @bundle = @has_published = nil

        private

        # There is no lock: building loads classes, and two threads that both build get the same.
        def rebuilt
          tree = Sources::Tree.current
          bundle = @bundle
          bundle = @bundle = build(tree) unless bundle&.tree.equal?(tree) && !bundle.outdated?
          published(bundle)
        end

        def build(tree)
          Bundle.new(tree, Assets.pipeline).tap do |bundle|
            bundle.problems.each_value { |problem| Support::Environment.warn("scoped_css: #{problem}") }
          end
        end

        def published(bundle) = Assets.publish(bundle.file).then { bundle.stylesheet }

        # An app may keep only the manifest on its servers. The same sources then give the same file.
        def precompiled
          pipeline = Assets.pipeline
          name = pipeline.precompiled(Delivery::Stylesheet::INDEX_NAME) or return
          index = File.join(pipeline.output_folder, name)
          Delivery::Stylesheet.parse(File.read(index)) if File.file?(index)
        end
      end
    end
  end
end
