# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # One unit's share of the stylesheet.
    class Part
      # What a template may render without naming it is likely to be of a lower tier.
      TIERS = %i[names_all_it_renders passes_classes computes_a_name page layout].each_with_index.to_h.freeze

      # `sheets` has the sheet of each source that has one.
      attr_reader :unit, :sheets

      def initialize(unit, sheets)
        @unit = unit
        @sheets = sheets
      end

      # The paths of the files that a comment in its CSS says that it must follow.
      def follows = @follows ||= sheets.values.flat_map(&:follows)

      # Whether its CSS can apply to another template's elements.
      def reaches? = sheets.any? && (follows.any? || passes_classes? || sheets.values.any?(&:reaches?))

      def slotted? = sheets.values.any?(&:slotted_mark)

      # Whether its templates may pass a class of these sheets to another.
      def passes_classes?(of = sheets.values)
        classes = of.flat_map { |sheet| sheet.styles.keys }
        unit.sources.any? { |source| source.erb? ? may_pass?(source, classes) : source.markup? || source.ruby? }
      end

      def tier(graph) = TIERS.fetch(kind(graph))

      private

      def may_pass?(source, classes)
        source.text.match?(/\bstyles\b/) || classes.any? { |name| source.rewriter.may_pass?(name) }
      rescue Error
        true
      end

      def kind(graph)
        return :names_all_it_renders if unit.files.all?(&:css?)

        unless unit.ruby || File.basename(unit.name).start_with?("_")
          return unit.name.match?(%r{(?:\A|/)layouts/}) ? :layout : :page
        end

        return :computes_a_name if graph.computes?(unit)

        # The class may go to a form builder or a presenter, whose renders are not known.
        sheets.any? && passes_classes? ? :passes_classes : :names_all_it_renders
      end
    end
  end
end
