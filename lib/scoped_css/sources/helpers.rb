# frozen_string_literal: true

module ScopedCss
  module Sources
    # What the app's helpers render, so that a template which calls one counts as rendering that.
    class Helpers
      def self.roots = Compile::Roots.engines.flat_map { _1.paths["app/helpers"].existent_directories }

      attr_reader :files

      def initialize(compiler)
        @files = Helpers.roots.flat_map do |root|
          Compile::Roots.files_in(root).filter_map do |file|
            Source.stamp(file)&.then { Source.new(compiler, file, root, _1) } if file.end_with?(".rb")
          end
        end
      end

      def ==(other) = other.is_a?(Helpers) && stamps == other.stamps

      # The usage of each helper that renders, among those that the sources call at any depth.
      def renders_for(sources)
        seen = Set.new
        pending = sources.filter_map(&:usage).flat_map(&:calls)
        while (name = pending.pop)
          pending.concat(usages[name].flat_map(&:calls)) if usages.key?(name) && seen.add?(name)
        end
        seen.sort.flat_map(&usages).select { _1.calls.any?(/render/) }
      end

      protected

      def stamps = files.map { [_1.file, _1.stamp] }

      private

      # By the method's name.
      def usages
        @usages ||= files.flat_map { Native::Usage.of_methods(_1.text) }
                         .group_by(&:first).transform_values { _1.map(&:last) }
      end
    end
  end
end
