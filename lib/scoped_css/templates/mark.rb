# frozen_string_literal: true

require "set"

module ScopedCss
  module Templates
    # A sheet under attribute scoping, as its template's elements and calls see it.
    class Mark < Native::Mark
      class << self
        # Until it is true, rendering does none of attribute scoping's work.
        def in_use? = @in_use || (CONFIGURATION.scoping == :attribute && begin_use)

        def on_first_use(&block) = @on_first_use = block

        # Nil for a sheet under prefix scoping. The block gives the classes that the template's
        # ERB passes in calls.
        def for(sheet)
          return unless sheet.attribute?

          begin_use unless @in_use
          new(sheet.mark, sheet.styles.values.flat_map(&:split), sheet.composed).tap { _1.stand_for(sheet, yield) }
        end

        private

        def begin_use
          @on_first_use&.call
          @in_use = true
        end
      end
      @in_use = false
      @on_first_use = nil

      attr_reader :sheet

      def stand_for(sheet, passed_classes)
        @sheet = sheet
        @spelled_out = passed_classes.select { class?(_1) }.to_set
        @values = sheet.styles.values.to_set.compare_by_identity
      end

      # The classes in a value that is not under a key for classes, or nil. A helper can hand a
      # class on under any name, so one counts if the template passes it anywhere.
      def passed_in(text)
        return text.split if @values.include?(text)

        text.split.select { @spelled_out.include?(_1) } unless @spelled_out.empty?
      end
    end
  end
end
