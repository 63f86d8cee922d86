# frozen_string_literal: true

require "set"

module ScopedCss
  module Marking
    # A sheet under attribute scoping, as its template's elements and calls see it.
    class Mark < Native::Mark
      class << self
        # Until it is true, rendering does none of attribute scoping's work.
        def in_use? = @in_use || CONFIGURATION.scoping == :attribute

        # Nil for a sheet under prefix scoping. The block gives the classes that the template's
        # ERB passes in calls.
        def for(sheet)
          return unless sheet.attribute?

          @in_use = true
          new(sheet.mark, sheet.styles.values.flat_map(&:split), sheet.composed).tap { _1.stand_for(sheet, yield) }
        end
      end

      @in_use = false

      attr_reader :sheet

      def stand_for(sheet, passed_classes)
        @sheet = sheet
        @spelled_out = passed_classes.select { class?(_1) }.to_set
        @values = sheet.styles.values.to_set.compare_by_identity
      end

      # The classes in a value that is not under a key for classes. A helper can hand a class on
      # under any name, so one counts if the template passes it anywhere.
      def passed_in(text) = @values.include?(text) ? text.split : text.split.select { @spelled_out.include?(_1) }
    end
  end
end
