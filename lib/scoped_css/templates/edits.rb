# frozen_string_literal: true

module ScopedCss
  module Templates
    # Changes to a source by byte offset, applied all at once.
    class Edits
      # Ruby for this text, on one line and safe inside an ERB tag.
      def self.literal(text) = String.new(text, encoding: Encoding::UTF_8).dump.gsub("%>") { '%\x3E' }

      def initialize(bytes)
        @bytes = bytes
        @edits = []
      end

      def replace(range, text)
        @edits << [range.begin, range.end, @edits.size, text.b]
        self
      end

      def insert(offset, text) = replace(offset...offset, text)

      def wrap(range, before, after) = insert(range.begin, before).insert(range.end, after)

      def apply
        copied = 0
        result = @edits.sort.each_with_object("".b) do |(start, finish, _order, text), bytes|
          bytes << @bytes[copied...start] << text
          copied = finish
        end
        (result << @bytes[copied..]).force_encoding(Encoding::UTF_8)
      end
    end
  end
end
