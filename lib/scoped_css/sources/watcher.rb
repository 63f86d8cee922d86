# frozen_string_literal: true

module ScopedCss
  module Sources
    # While templates reload, keeps the tree until the app's `config.file_watcher` sees a change.
    class Watcher
      def initialize(configuration)
        @configuration = configuration
        @lock = Mutex.new
        @tree = @settings = @paths = @file_watcher = nil
      end

      # The block is given the last tree, or nil, and reads the next.
      def tree
        settings = [Compile::Roots.all | Helpers.roots | own_autoloaded, @configuration.scoping]
        @lock.synchronize do
          return @tree if settings == @settings && !@file_watcher.updated?

          @file_watcher&.execute
          @tree = yield(@tree)
          # A new watcher has missed any edit since the tree was read, so the next call reads the tree once more.
          @settings = (settings unless watch_anew?(settings.first))
          @tree
        end
      end

      private

      # The app's other autoloaded folders, where a new component may appear. A gem's folders do not change.
      def own_autoloaded = Compile::Roots.other_autoloaded.select { _1.start_with?("#{::Rails.root}/") }

      # Rails' watchers do not follow links, so they get real paths. The polling one sees a file
      # being renamed only by its folder's time, so folders also count as files.
      def watch_anew?(roots)
        files = @tree.files.map(&:file)
        folders = real(roots | files.map { File.dirname(_1) })
        paths = folders + real(files.select { File.symlink?(_1) })
        return false if paths == @paths

        @file_watcher = watcher_class.new(paths, outermost(folders).to_h { [_1, []] }) { nil }
        @paths = paths
        true
      end

      def outermost(folders)
        all = folders.to_set
        folders.reject { |folder| Pathname(folder).parent.ascend.any? { all.include?(_1.to_s) } }
      end

      def real(paths) = paths.filter_map { File.realpath(_1) if File.exist?(_1) }.uniq.sort

      def watcher_class = Support::Environment.application&.config&.file_watcher || ::ActiveSupport::FileUpdateChecker
    end
  end
end
