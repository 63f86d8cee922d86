# frozen_string_literal: true

module ScopedCss
  module Sources
    # Rails' digest of a template covers the partials that the template names. It does not see components,
    # what a helper renders, an override or a computed name. This tells which of those have CSS.
    class HiddenStyles
      attr_reader :tree

      def initialize(tree)
        @tree = tree
        @graph = tree.graph
        @styled = Hash.new { |all, unit| all[unit] = styled_paths(unit) }
        @digests = {}
      end

      # A digest of the paths of the CSS that Rails' digest of `file` misses, or nil if there is none. A file that is
      # not among the sources may render anything.
      def digest(file)
        unit = tree.unit_with(file) or return of_anything
        @digests.fetch(unit) { @digests[unit] = of_unit(unit) }
      end

      private

      def of_unit(unit)
        reached = @graph.with_all_used([unit])
        return of_anything if reached.any? { @graph.computes?(_1) }

        of_all(reached.select(&:ruby) + reached.flat_map { @graph.through_helpers(_1) + @graph.overrides(_1) })
      end

      def of_anything
        @digests.fetch(:anything) do
          @digests[:anything] = of_all(tree.units.select { _1.ruby || File.basename(_1.name).start_with?("_") })
        end
      end

      def of_all(units)
        paths = @graph.with_all_used(units).flat_map { @styled[_1] }
        Digest::SHA256.hexdigest(paths.sort.join("\0"))[0, 16] if paths.any?
      end

      def styled_paths(unit)
        unit.sources.select { styled?(_1) }.map(&:path) + unit.guest_kinds +
          unit.shared.map { "#{unit.name} #{tree.compiler.paths.path(_1)}" }
      end

      def styled?(source)
        source.css? ? tree.used?(source) : source.css
      rescue StandardError, ScriptError
        # The error is raised where this source is rendered. It must not break a page that does not render it.
        true
      end
    end
  end
end
