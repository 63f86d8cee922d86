# frozen_string_literal: true

module ScopedCss
  module Console
    # Tells an open page what has changed in the app's CSS since the version that it shows.
    class LiveUpdates
      # A page with an older version than these, or one from before a restart, gets a less exact answer.
      KEPT_SNAPSHOTS = 30

      def initialize(builder)
        @builder = builder
        @lock = Mutex.new
        @snapshots = {}
        @latest = nil
      end

      # The version of the CSS that a freshly rendered page shows. If it links to the last bundle, no file is read.
      def version_of(html)
        last = @builder.last_bundle
        snapshot_of(last && html.b.include?(last.file.name) ? last : @builder.bundle).version
      end

      # What changed since the version `shown`, or nil while the version is still `seen`. live.js describes the fields.
      def since(shown, seen)
        bundle = @builder.bundle
        now = snapshot_of(bundle)
        return if now.version == seen

        { version: now.version, name: (bundle.file.name if bundle.tree.compiler.configuration.stylesheet),
          **Difference.new(shown, @snapshots[shown], now, bundle.tree).to_h }
      end

      private

      def snapshot_of(bundle)
        @lock.synchronize do
          last_bundle, last = @latest
          next last if last_bundle.equal?(bundle)

          Snapshot.new(bundle, last).tap { keep(bundle, _1) }
        end
      end

      def keep(bundle, snapshot)
        @latest = [bundle, snapshot]
        @snapshots.delete(snapshot.version)
        @snapshots[snapshot.version] = snapshot
        @snapshots.shift if @snapshots.size > KEPT_SNAPSHOTS
      end
    end
  end
end
