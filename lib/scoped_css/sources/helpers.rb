# frozen_string_literal: true

module ScopedCss
  module Sources
    # What the app's helpers render, so that a template which calls one counts as rendering that.
    class Helpers
      COMMENT = /^[ \t]*#(?!\{).*/
      DEFINITION = /^[ \t]*(?:\w+[ \t]+)?def[ \t]+(?:self\.)?(\w+)/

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

      # The renders of each helper that the sources name, and of those that it calls.
      def renders_for(sources)
        return [] if renders.empty?

        seen = Set.new
        pending = sources.reject(&:css?).flat_map { names_in(_1.text) }
        while (name = pending.pop)
          pending.concat(calls[name]) if seen.add?(name)
        end
        renders.values_at(*seen.sort).compact
      end

      protected

      def stamps = files.map { [_1.file, _1.stamp] }

      private

      # By name. A method's text is taken to last until the next one begins.
      def bodies
        @bodies ||= files.flat_map { _1.text.gsub(COMMENT, "").split(DEFINITION).drop(1).each_slice(2).to_a }
                         .group_by(&:first).transform_values { |all| all.map { _1[1] }.join }
      end

      def renders = @renders ||= bodies.select { |_, it| it.include?("render") }.transform_values { Renders.guess(_1) }

      def calls = @calls ||= bodies.transform_values { names_in(_1) }

      def names_in(text) = text.scan(/\w+/).uniq.select { bodies.key?(_1) }
    end
  end
end
