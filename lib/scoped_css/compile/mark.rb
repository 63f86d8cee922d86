# frozen_string_literal: true

require "set"

module ScopedCss
  module Compile
    # The attribute that a sheet's elements carry under attribute scoping, with the classes that the sheet defines.
    class Mark < Native::Mark
      # `passed_classes` are those that the sheet's templates spell out in calls.
      def self.for(sheet, passed_classes)
        mark = new(sheet.mark, sheet.classes, sheet.composed)
        mark.tap { _1.stand_for(sheet, sheet.mark, passed_classes) }.tap(&:add_guests)
      end

      attr_reader :sheet, :attribute

      # The marks that the sheet's `:slotted()` and `:child()` ask for, or nil. They have no classes.
      attr_reader :for_slotted, :for_child

      def add_guests
        @for_slotted, @for_child = [sheet.slotted_mark, sheet.child_mark].map do |attribute|
          attribute && Mark.new(attribute, [], {}).tap { _1.stand_for(sheet, attribute, []) }
        end
      end

      def guests? = !(@for_slotted || @for_child).nil?

      def for_guest? = @attribute != @sheet.mark

      def stand_for(sheet, attribute, passed_classes)
        @sheet = sheet
        @attribute = attribute
        @for_slotted = @for_child = nil
        @spelled_out = passed_classes.select { class?(_1) }.to_set
        @values = sheet.styles.values.to_set.compare_by_identity
      end

      # The passed classes in `text`, an argument that is not under a key such as `class:`. A helper can hand a class on
      # under any name, so a word counts if the template passes that class anywhere.
      def passed_in(text) = @values.include?(text) ? text.split : text.split.select { @spelled_out.include?(_1) }
    end
  end
end
