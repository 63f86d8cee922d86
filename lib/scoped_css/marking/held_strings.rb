# frozen_string_literal: true

module ScopedCss
  module Marking
    # Strings that the app was given during a render, and that we may have to change where they lie.
    class HeldStrings
      # Past this many bytes they are held weakly, so that a long export does not keep all of its rows.
      MAX_BYTES = 8 << 20

      def initialize
        @strings = {}.compare_by_identity
        @bytes = 0
        @weak = nil
      end

      # `marks` must be held elsewhere too. Returns `html`.
      def add(html, marks = Plan::EMPTY)
        @strings[html] = marks
        weaken if (@bytes += html.bytesize) > MAX_BYTES
        html
      end

      # Yields each string that can still be changed, with its marks, and forgets them all.
      def drain
        return if @strings.empty? && !@weak

        @weak&.each_pair { |html, marks| @strings[html] = marks }
        @strings.each { |html, marks| yield html, marks unless html.frozen? }
        @strings.clear
        @bytes = 0
        @weak = nil
      end

      private

      def weaken
        @weak ||= ObjectSpace::WeakMap.new
        @strings.each { |html, marks| @weak[html] = marks }.clear
        @bytes = 0
      end
    end
  end
end
