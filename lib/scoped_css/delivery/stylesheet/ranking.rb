# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # An `Order`, kept as indexes into the list of parts. Ordering reads every template, and most edits do not affect
    # the order, so the bundles that are built after such edits share one ranking.
    class Ranking
      attr_reader :order, :in_file, :outermost_first

      def initialize(parts, tree)
        @parts = parts
        @tree = tree
        @order = Order.new(parts, tree.graph)
        indexes = parts.each_with_index.to_h
        @in_file, @outermost_first = [@order.in_file, @order.outermost_first].map { _1.map(&indexes) }
      end

      # Returns this ranking if the edited `parts` keep the same order, and otherwise nil.
      def for_edit(parts, tree)
        return unless same_files?(tree)

        edited = @parts.zip(parts).reject { |old, new| old.unit.files == new.unit.files && old.sheets == new.sheets }
        self if edited.all? { |old, new| same_place?(old, new, tree) }
      end

      private

      def same_files?(tree) = tree.same_app?(@tree) && tree.files.map(&:file) == @tree.files.map(&:file)

      # An edit of Ruby can change what other units inherit.
      def same_place?(old, new, tree)
        old.unit.ruby.equal?(new.unit.ruby) && deciding(old, @tree.graph) == deciding(new, tree.graph)
      end

      # Every fact about a part that `Order` depends on. Whether a part passes a shared file's classes depends on both
      # the template and the file, so `shared_classes` covers both.
      def deciding(part, graph)
        rendered = [graph.children(part.unit), graph.overrides(part.unit)].map { |units| units.map(&:name) }
        [rendered, part.tier(graph), part.reaches?, part.follows, part.unit.shared,
         part.sheets.keys.map(&:file), shared_classes(part), part.slotted?, methods_called(part.unit, graph)]
      end

      def methods_called(unit, graph) = graph.children(unit).map { graph.method_calls.calls?(unit, _1) }

      def shared_classes(part)
        return part.unit.files if part.unit.shared.any?

        part.sheets.filter_map { |source, sheet| sheet.styles.keys if source.css? && @tree.sharing(source).any? }
      end
    end
  end
end
