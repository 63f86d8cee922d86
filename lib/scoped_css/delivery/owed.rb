# frozen_string_literal: true

module ScopedCss
  module Delivery
    # The sheets that a view has used and not yet printed, in order.
    class Owed
      DOCUMENT_END = %r{</body>\s*</html>\s*(?:<!--[^>]*-->\s*)*\z}i
      MAX_END_BYTES = 1024

      def initialize(ledger)
        @ledger = ledger
        @sheets = []
      end

      def size = @sheets.size

      def <<(sheet) = @sheets << sheet

      # Those from `first` on.
      def from(first) = @sheets.drop(first)

      # Their CSS. They are then owed no more.
      def take(first)
        @ledger.has_inline = true if size > first
        Support::Html.safe(@sheets.pop([size - first, 0].max).map(&:css).join)
      end

      def move_to(other) = other.sheets.concat(@sheets).then { @sheets.clear }

      # `html` with that CSS at its end, or at the end of its body.
      def add_to(html, first)
        at = html.bytesize - (html.b[-MAX_END_BYTES..] || html.b)[DOCUMENT_END].to_s.bytesize
        Support::Html.like(html, "#{html.byteslice(0, at)}#{take(first)}#{html.byteslice(at..)}")
      end

      protected

      attr_reader :sheets
    end
  end
end
