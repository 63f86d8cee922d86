# frozen_string_literal: true

module ScopedCss
  module Compile
    # The marks that a writer gives to other writers' elements, for its `:slotted()` and its `:child()`.
    # Each of the two lists is nil where no sheet asks for it.
    GuestMarks = Struct.new(:slotted, :child) do
      # Nil if the sheets of these marks have neither.
      def self.of(marks)
        return if marks.none?(&:guests?)

        new(marks.filter_map(&:for_slotted).presence, marks.filter_map(&:for_child).presence).freeze
      end
    end
  end
end
