# frozen_string_literal: true

require "set"

module ScopedCss
  module Templates
    # What a call hands to a partial, a component or a slot that stays the caller's: classes and HTML.
    class Arguments
      CLASS_KEY = /(?:\A|_|-)[ck]lass(?:es|_?names?)?\z/i
      # What is deeper or larger is data, and reading it for every call would not be linear.
      MAX_DEPTH = 5
      MAX_ENTRIES = 256
      MAX_CLASS_BYTES = 2048

      # By native mark, the classes that are passed. Nil if there are none.
      attr_reader :classes

      # Pairs of HTML and the same with the caller's marks. Nil if there are none.
      attr_reader :html

      # `claim` is the caller's, or nil if it has nothing to mark.
      def initialize(values, claim)
        @claim = claim
        @classes = @html = nil
        read(values, false, 0)
        @claim = nil
      end

      private

      def read(value, names_classes, depth)
        case value
        when String then read_text(value, names_classes)
        when Symbol then read_classes(value.name, names_classes)
        when Hash, Array, Set then read_all(value, names_classes, depth + 1) if small?(value, depth)
        end
      end

      def small?(values, depth) = depth < MAX_DEPTH && values.size <= MAX_ENTRIES

      def read_all(values, names_classes, depth)
        return values.each { read(_1, names_classes, depth) } unless values.is_a?(Hash)

        values.each do |key, value|
          read(key, true, depth) if names_classes && value
          read(value, names_classes || class_key?(key), depth)
        end
      end

      def class_key?(key) = (key.is_a?(Symbol) || (key.is_a?(String) && key.ascii_only?)) && CLASS_KEY.match?(key)

      def read_text(text, names_classes)
        return read_classes(text, names_classes) unless text.html_safe? && Native.start_tag?(text)

        (@html ||= []) << [text, @claim&.marked(text)]
      end

      def read_classes(text, names_classes)
        return unless @claim && text.bytesize <= MAX_CLASS_BYTES && text.valid_encoding?

        @claim.marks.each do |mark|
          names = names_classes ? named_in(text, mark) : mark.passed_in(text)
          add(mark, names) if names&.any?
        end
      end

      def add(mark, names) = ((@classes ||= {})[mark.native] ||= []).concat(names).uniq!

      # Stored HTML must also suit a rule that is written later.
      def named_in(text, mark)
        names = (text.html_safe? ? Native.unescape(text) : text).split
        Delivery::Ledger.current&.storing? ? names : names.select { mark.class?(_1) }
      end
    end
  end
end
