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
        @children = children(graph)
        @places = {}.compare_by_identity
        indexes = parts.each_with_index.to_h
        ordered = Native.children_first(parts.map { |part| @children[part].map(&indexes) })
        ordered.each { |index| place(parts[index]) }
      end

      # CSS that keeps to its own elements can go first, whoever renders it.
      def in_file = @parts.sort_by { |part| [part.reaches? ? 1 : 0, *@places[part]] }

      def outermost_first = @parts.sort_by { |part| @places[part] }.reverse

      private

      # What a comment in the CSS says outweighs a `render` in the other direction.
      def children(graph)
        by_unit = @parts.to_h { |part| [part.unit, part] }
        by_path = @parts.flat_map { |part| part.unit.files.map { [_1.path, part] } }.to_h
        told = @parts.to_h { |part| [part, by_path.values_at(*part.follows).compact] }
        told.to_h do |part, followed|
          rendered = by_unit.values_at(*graph.children(part.unit))
          [part, followed | rendered.reject { |child| told[child].include?(part) }]
        end
      end

      # A child has no place yet if it closes a circle of templates that render each other.
      def place(part)
        tier = [part.tier(@graph), *@children[part].filter_map { |child| @places[child]&.first }].max
        @places[part] = [tier, @places.size]
      end
    end
  end
end
