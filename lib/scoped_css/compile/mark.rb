# frozen_string_literal: true

require "set"

module ScopedCss
  module Compile
    # A sheet under attribute scoping, as its template's elements and calls see it.
    class Mark < Native::Mark
      # `passed_classes` are those that the sheet's templates spell out in calls.
      def self.for(sheet, passed_classes)
        mark = new(sheet.mark, sheet.classes, sheet.composed)
        mark.tap { _1.stand_for(sheet, passed_classes) }
      end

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
