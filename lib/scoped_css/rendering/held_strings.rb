# frozen_string_literal: true

module ScopedCss
  module Rendering
    # Strings that the app was given during a render, and that the gem may have to change in place later.
    class HeldStrings
      # Past this many bytes, strings are held weakly. A string that outlives a few garbage collections is freed only by
      # a full one, so holding each level of a large page would make the process grow.
      MAX_BYTES = 256 << 10
      # This many of the latest strings are held strongly even past `MAX_BYTES`, unless they are large.
      LATEST = 32

      def initialize
        @strings = {}.compare_by_identity
        @bytes = 0
        @weak = @recent = nil
      end

      # Returns `html`. The caller must keep its own reference to `marks`, since they may be held only weakly here.
      def add(html, marks = Plan::EMPTY)
        (@bytes += html.bytesize) > MAX_BYTES ? add_weakly(html, marks) : @strings[html] = marks
        html
      end

      # The strings that were added last, and `html` if it is held at all, each with its marks.
      def latest(html)
        strings = [*@strings.keys.last(LATEST), *@recent].last(LATEST) << html
        strings.map { [_1, @weak&.[](_1) || @strings[_1]] }.select(&:last)
      end

      # Yields each string that can still be changed, with its marks, and forgets them all.
      def drain
        return if @strings.empty? && !@weak

        @weak&.each_pair { |html, marks| @strings[html] = marks }
        @strings.each { |html, marks| yield html, marks unless html.frozen? }
        clear
      end

      def clear
        @strings.clear
        @bytes = 0
        @weak = @recent = nil
      end

      private

      def add_weakly(html, marks)
        (@weak ||= ObjectSpace::WeakMap.new)[html] = marks
        @recent.shift if @recent&.size == LATEST
        (@recent ||= []) << html if html.bytesize < MAX_BYTES / LATEST
      end
    end
  end
end
