# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # The sheets that one `Sources::Unit`, a view or a component, adds to the stylesheet, with the facts that `Order`
    # needs to place them.
    class Part
      # The kinds of unit, from earliest in the stylesheet to latest. A template may render another by a computed name,
      # and the other is then likely to be of an earlier kind: a layout renders pages, and a page renders partials.
      TIERS = %i[names_all_it_renders passes_classes computes_a_name page layout].each_with_index.to_h.freeze

      # `sheets` maps each of the unit's sources that has CSS to its sheet.
      attr_reader :unit, :sheets

      def initialize(unit, sheets)
        @unit = unit
        @sheets = sheets
      end

      # The paths in the `/* scoped_css:after PATH */` comments of the unit's CSS. This part must come after those
      # files.
      def follows = @follows ||= sheets.values.flat_map(&:follows)

      # Whether the unit's CSS can apply to another template's elements.
      def reaches? = sheets.any? && (follows.any? || passes_classes? || sheets.values.any?(&:reaches?))

      def slotted? = sheets.values.any?(&:slotted_mark)

      # Whether the unit may pass a class from the sheets `of` to another template.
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

        # A class may be passed to a form builder or a presenter, and we cannot tell which partials those render.
        sheets.any? && passes_classes? ? :passes_classes : :names_all_it_renders
      end
    end
  end
end
