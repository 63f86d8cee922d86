# frozen_string_literal: true

module ScopedCss
  module Delivery
    # The sheets that a view has used and not yet printed, in order.
    class Owed
      # Every render asks for it twice, and an attribute costs less than a method.
      attr_reader :size

      def initialize(ledger)
        @ledger = ledger
        @sheets = []
        @size = 0
      end

      def <<(sheet)
        @size = (@sheets << sheet).size
        self
      end

      # Those from `first` on.
      def from(first) = @sheets.drop(first)

      # Their CSS. They are then owed no more.
      def take(first) = remove(first).join

      def move_to(other)
        @sheets.each { |sheet| other << sheet }.clear
        @size = 0
      end

      # `html` with that CSS at its end, or at the end of its body.
      def add_to(html, first)
        at = Native.end_of_body(html)
        parts = at ? [html.byteslice(0, at), *remove(first), html.byteslice(at..)] : remove(first).unshift(html)
        Support::Html.like(html, parts.join)
      end

      private

      def remove(first)
        return [] unless @size > first

        @ledger.has_inline = true
        @sheets.pop(@size - first).map!(&:css).tap { @size = first }
      end
    end
  end
end
