# frozen_string_literal: true

module ScopedCss
  module Marking
    # For writers that append to one buffer, as Phlex's components and their callers' blocks do.
    # It notes where each one's turn starts, and stamps them all when the first of them ends.
    class Turns
      def initialize(writers)
        @writers = writers
        @buffer = @writer = @turns = nil
        @is_loose = false
      end

      # The block runs as `writer`, who owns what it appends to `buffer`. Unless the first turn
      # `is_template`, the buffer is a block's, and its HTML may end up anywhere.
      def take(buffer, writer, is_template: false, &block)
        @writers.page.key_for(writer.marks)
        buffer.equal?(@buffer) ? take_next(writer, &block) : take_first(buffer, writer, is_template, &block)
      end

      # The block may empty `buffer`, so what is in it is stamped first.
      def flushing(buffer)
        return yield unless buffer.equal?(@buffer)

        stamp(buffer)
        yield.tap { @turns = [buffer.bytesize, @writer] }
      end

      private

      def stamp(buffer) = Native.stamp_turns(buffer, @turns, @writers.page.key, @is_loose)

      def take_first(buffer, writer, is_template, &)
        outer = [@buffer, @writer, @turns, @is_loose]
        @is_loose = !is_template
        @buffer = buffer
        @writer = writer
        @turns = [buffer.bytesize, writer]
        @writers.as(writer, &)
      ensure
        stamp(buffer)
        @buffer, @writer, @turns, @is_loose = outer
      end

      def take_next(writer, &)
        outer = @writer
        start = @buffer.bytesize
        @writer = writer
        @turns.push(start, writer)
        @writers.as(writer, &)
      ensure
        @writer = outer
        # A call that prints nothing may stand in the middle of its caller's tag.
        is_empty = @buffer.bytesize == start && @turns.size > 2
        is_empty ? @turns.pop(2) : @turns.push(@buffer.bytesize, outer)
      end
    end
  end
end
