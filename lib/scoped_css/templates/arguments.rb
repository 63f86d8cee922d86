# frozen_string_literal: true

module ScopedCss
  module Templates
    # What a call hands to a partial, a component or a slot that stays the caller's: classes and HTML.
    class Arguments
      # Nil if it hands over neither. `giver` is the writer that makes the call.
      def self.read(values, giver)
        texts = Native.argument_texts(values, giver.marks)
        new(texts, giver) if texts
      end

      # By mark, the classes that are passed. Nil if there are none.
      attr_reader :classes

      # Pairs of HTML and the same with the caller's marks. Nil if there are none.
      attr_reader :html

      def initialize(texts, giver)
        @classes = @html = nil
        texts.each do |text, kind|
          kind == :html ? (@html ||= []) << [text, giver.marked(text)] : read_classes(text, kind, giver.marks)
        end
      end

      private

      def read_classes(text, kind, marks)
        return unless text.valid_encoding?

        marks.each do |mark|
          names = kind == :classes ? named_in(text, mark) : mark.passed_in(text)
          ((@classes ||= {})[mark] ||= []).concat(names).uniq! if names&.any?
        end
      end

      # Stored HTML must also suit a rule that is written later.
      def named_in(text, mark)
        names = (text.html_safe? ? Native.unescape(text) : text).split
        Delivery::Ledger.current&.storing? ? names : names.select { mark.class?(_1) }
      end
    end
  end
end
