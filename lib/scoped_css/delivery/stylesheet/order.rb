# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # Orders the stylesheet so that CSS that reaches into another template comes after that
    # template's own.
    class Order
      # `parts` has one for every unit, in the order of their paths.
      def initialize(parts, graph)
        @parts = parts
        @graph = graph
        @by_unit = parts.to_h { [_1.unit, _1] }
        @by_path = parts.flat_map { |part| part.unit.files.map { [_1.path, part] } }.to_h
        @children = children(graph)
        @reaching = parts.select(&:reaches?).to_set.merge(overriding_callers)
        @users = shared.each { |part, users| share(part, users) }
        parts.each { add_overrides(_1) }
        place_all
      end

      # CSS that keeps to its own elements can go first, whoever renders it.
      def in_file = @parts.sort_by { |part| [@reaching.include?(part) ? 1 : 0, *@places[part]] }

      def outermost_first = @parts.sort_by { |part| @places[part] }.reverse

      # Whether `scoped_css:after` in the first file would put it after the second, and displace no child.
      def can_follow?(path, other_path) = !with_all_below(@by_path[other_path]).include?(@by_path[path])

      # Whether the shared file at `path` is meant to come before `other_path`. That is so if `other_path` is the own
      # CSS of a template that uses the shared file, or is another shared file of that template.
      def shared_before?(path, other_path)
        part, other = @by_path.values_at(path, other_path)
        @users.fetch(part, []).intersect?([other, *@users[other]])
      end

      private

      # The parts that each part must follow. A `scoped_css:after` comment outweighs a `render` in the other direction.
      def children(graph)
        told = @parts.to_h { |part| [part, @by_path.values_at(*part.follows).compact] }
        told.to_h do |part, followed|
          rendered = @by_unit.values_at(*graph.children(part.unit))
          [part, followed | rendered.reject { |child| told[child].include?(part) }]
        end
      end

      # A caller wins a tie on its own element that a child's `:slotted()` styles, and on what the methods of a
      # component or a helper print for it. So it must follow that child, as if it had passed a class.
      def overriding_callers
        callers = @parts.flat_map { |part| @graph.callers(part.unit).select { shares_elements?(part, _1) } }
        slotted = shared.select { |part, _users| part.slotted? }.values.flatten
        callers += slotted.flat_map { @graph.callers(_1.unit) }
        computing = @parts.any?(&:slotted?) ? @parts.select { @graph.computes?(_1.unit) } : []
        @by_unit.values_at(*callers) + computing
      end

      def shares_elements?(part, caller)
        (part.sheets.any? || part.unit.shared.any?) && (part.slotted? || @graph.method_calls.calls?(caller, part.unit))
      end

      # For each part that has a shared file, the parts that use it.
      def shared
        by_file = @parts.flat_map { |part| part.sheets.keys.map { [_1.file, part] } }.to_h
        uses = @parts.flat_map { |user| by_file.values_at(*user.unit.shared).compact.map { [_1, user] } }
        uses.group_by(&:first).transform_values { _1.map(&:last) }
      end

      # A shared file comes before the templates that use it. It comes after the templates that they render, except for
      # those that use the file too, or render a template that does.
      def share(part, users)
        around = @by_unit.values_at(*@graph.with_all_callers(users.map(&:unit)))
        @children[part] = (@children[part] | users.flat_map { @children[_1] }) - around - [part]
        users.each { @children[_1] |= [part] }
        return unless @reaching.include?(part) || users.any? { _1.passes_classes?(part.sheets.values) }

        @reaching.merge([part, *users])
      end

      # An override, such as a theme's copy of a partial, is a child only on some pages. It is left out where it would
      # make a cycle.
      def add_overrides(part)
        @by_unit.values_at(*@graph.overrides(part.unit)).each do |override|
          below = with_all_below(override)
          @children[part] |= [override] if !below.include?(part) && below.intersect?(@reaching)
        end
      end

      def with_all_below(part)
        found = Set[part]
        pending = [part]
        pending.concat(@children[pending.pop].select { found.add?(_1) }) until pending.empty?
        found
      end

      def place_all
        @places = {}.compare_by_identity
        indexes = @parts.each_with_index.to_h
        Native.children_first(@parts.map { |part| @children[part].map(&indexes) }).each { place(@parts[_1]) }
      end

      # A child has no place yet if it closes a circle of templates that render each other.
      def place(part)
        tier = [part.tier(@graph), *@children[part].filter_map { |child| @places[child]&.first }].max
        @places[part] = [tier, @places.size]
      end
    end
  end
end
