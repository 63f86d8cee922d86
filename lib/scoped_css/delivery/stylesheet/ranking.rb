# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # An `Order` as indexes into the parts. Ordering reads every template, and most edits change nothing
    # that it goes by, so the bundles after such edits share one ranking.
    class Ranking
      attr_reader :order, :in_file, :outermost_first

      def initialize(parts, tree)
        @parts = parts
        @tree = tree
        @order = Order.new(parts, tree.graph)
        indexes = parts.each_with_index.to_h
        @in_file, @outermost_first = [@order.in_file, @order.outermost_first].map { _1.map(&indexes) }
      end

      # Itself if these parts have the same order, and otherwise nil.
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

      # All that `Order` asks about a part. Whether one passes a shared file's classes depends on both.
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
