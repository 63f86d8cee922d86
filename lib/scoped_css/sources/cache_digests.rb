# frozen_string_literal: true

module ScopedCss
  module Sources
    # Rails' digest of a template does not see into components, and HTML that was cached before one had
    # CSS lacks its marks. This gives what a cache key needs besides. Editing CSS does not change it.
    class CacheDigests
      def initialize(reader)
        @reader = reader
        @state = nil
      end

      # For the template or the component in `file`. Nil if no component that it may render has CSS.
      def of(file)
        return unless CONFIGURATION.scoping == :attribute

        tree, digests, styled = state
        digests.fetch(file) do
          paths = hidden_from_rails(tree, tree.unit_with(file)).flat_map { styled[_1] }
          digests[file] = (Digest::SHA256.hexdigest(paths.sort.join("\0"))[0, 16] if paths.any?)
        end
      end

      private

      def state
        return @state if @state && !Support::Environment.reloading?

        tree = @reader.tree
        return @state if @state&.first.equal?(tree)

        @state = [tree, {}, Hash.new { |all, unit| all[unit] = styled_paths(tree, unit) }]
      end

      def styled_paths(tree, unit)
        unit.sources.select { styled?(tree, _1) }.map(&:path) +
          unit.shared.map { "#{unit.name} #{tree.compiler.paths.path(_1)}" }
      end

      # The components that `unit` may render, and all that those render. That is any, if a name is computed.
      def hidden_from_rails(tree, unit)
        graph = tree.graph
        reached = unit ? graph.with_all_used([unit]) : []
        reached = tree.units if unit.nil? || reached.any? { graph.computes?(_1) }
        graph.with_all_used(reached.select(&:ruby))
      end

      def styled?(tree, source)
        source.css? ? tree.taken_up?(source) : source.css
      rescue StandardError, ScriptError
        # It raises where it is rendered, and must not where it is not.
        true
      end
    end
  end
end
