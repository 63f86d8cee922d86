# frozen_string_literal: true

module ScopedCss
  module Marking
    # HTML whose blank marks are put off, because no styled writer is running. A page with no scoped
    # CSS never gets them. On another page, such HTML may reach a styled template in an instance
    # variable or a builder, so it is stamped where it lies before that template starts.
    class PutOff
      # Past this the HTML is stamped at once, so that a long export does not hold on to all of it.
      MAX_BYTES = 8 << 20

      # Gives blank marks to `html` itself.
      def self.stamp(html) = Native.stamp_in_place(html, Plan::EMPTY, nil, nil)

      def initialize
        @strings = []
        @bytes = 0
      end

      # `html` must be a string that the app does not share between renders. Returns it.
      def add(html)
        @strings << html
        stamp if (@bytes += html.bytesize) > MAX_BYTES
        html
      end

      def stamp
        return if @strings.empty?

        @strings.each { |html| PutOff.stamp(html) unless html.frozen? }
        @strings.clear
        @bytes = 0
      end
    end
  end
end
