# frozen_string_literal: true

module ScopedCss
  module Sources
    # Which unit renders which, by the names that their code gives.
    class Graph
      def initialize(units, helpers, ancestry)
        @ancestry = ancestry
        @helpers = helpers
        @units = units
        @by_name = units.group_by(&:name)
        @by_last_part = units.group_by { |unit| File.basename(unit.name) }
        @children = {}.compare_by_identity
        @renders = {}.compare_by_identity
        @helpers_renders = {}.compare_by_identity
        @overrides = {}.compare_by_identity
        @components = {}
      end

      def children(unit) = @children[unit] ||= named_in(renders(unit), unit) | method_calls.helpers_of(unit)

      # The templates that are rendered by the helpers which `unit` calls.
      def through_helpers(unit) = named_in(helpers_renders(unit), unit)

      # The partials that some requests may render in place of the children of `unit`, such as a theme's copies.
      def overrides(unit)
        @overrides[unit] ||= begin
          @all_overrides ||= Overrides.new(@units, @ancestry.view_folders)
          folders = nil
          found = renders(unit).flat_map(&:partials).uniq.flat_map do |name|
            @all_overrides.of(name) { folders ||= with_all_callers([unit]).map { File.dirname(_1.name) }.uniq }
          end
          found.uniq - children(unit) - [unit]
        end
      end

      def method_calls = @method_calls ||= MethodCalls.new(@units, @helpers)

      # Whether `unit`, or a helper that it calls, renders something by a computed name.
      def computes?(unit) = renders(unit).any?(&:computed)

      def descendants(unit) = reachable(unit) { children(_1) }

      # The units, and all that render one of them.
      def with_all_callers(units) = reachable(nil) { _1 ? callers(_1) : units }

      # Maps each unit that renders one of `units`, at any depth, to the nearest one that it renders.
      def nearest_below(units)
        pending = units.map { [_1, _1] }
        nearest = {}
        while (unit, origin = pending.shift)
          callers(unit).each { pending << [_1, nearest[_1] = origin] unless nearest.key?(_1) || _1 == origin }
        end
        nearest
      end

      def callers(unit)
        @callers ||= @units.flat_map { |it| children(it).map { [_1, it] } }.group_by(&:first)
        @callers.fetch(unit, []).map(&:last)
      end

      # The units, and all that they render or inherit from.
      def with_all_used(units) = reachable(nil) { _1 ? children(_1) + overrides(_1) + parents(_1) : units }

      # A component's ancestors and subclasses, which share templates and CSS files with it.
      def family(unit)
        @subclasses ||= @units.flat_map { |it| parents(it).map { [_1, it] } }.group_by(&:first)
        reachable(unit) { parents(_1) } | reachable(unit) { @subclasses.fetch(_1, []).map(&:last) }
      end

      private

      def renders(unit) = @renders[unit] ||= unit.renders + helpers_renders(unit)

      def helpers_renders(unit) = @helpers_renders[unit] ||= @helpers.renders_for(unit.sources)

      def named_in(all_renders, unit)
        all_renders.flat_map do |renders|
          renders.partials.flat_map { partials(_1, unit) } + renders.components.flat_map { components(_1) }
        end.uniq - [unit]
      end

      def parents(unit) = unit.superclasses.flat_map { components(_1) }

      def reachable(start)
        seen = Set[start]
        pending = [start]
        pending.concat(yield(pending.shift).select { seen.add?(_1) }) until pending.empty?
        seen.drop(1)
      end

      # Rails looks for a bare name in the folders of whichever controller is rendering.
      def partials(name, unit)
        folder, last = File.split(name.delete("\0").delete_prefix("/"))
        return @by_name["#{folder}/_#{last}"] || @by_name[name] || [] if name.include?("/")

        @by_name["#{File.dirname(unit.name)}/_#{name}"] || @by_last_part["_#{name}"] || []
      end

      # A constant may be written without its namespace. Phlex's folders have one that is not in a unit's name.
      def components(constant)
        @components[constant] ||= begin
          name = constant.delete_prefix("::").underscore
          named = @by_last_part.fetch(File.basename(name), []).select(&:ruby)
          named.select { _1.ruby.stem.end_with?("/#{name}") }.presence || named.select { name.end_with?("/#{_1.name}") }
        end
      end
    end
  end
end
