# frozen_string_literal: true

module ScopedCss
  module Marking
    # For writers that append to one buffer, as Phlex's components and their callers' blocks do.
    # It notes where each one's turn starts, and stamps them all when the first of them ends.
    class Turns
      def initialize(writers)
        @writers = writers
        @buffer = @writer = @turns = nil
      end

      # The block runs as `writer`, who owns what it appends to `buffer`.
      def take(buffer, writer, &)
        buffer.equal?(@buffer) ? take_next(writer, &) : take_first(buffer, writer, &)
      end

      # The block may empty `buffer`, so what is in it is stamped first.
      def flushing(buffer)
        return yield unless buffer.equal?(@buffer)

        Native.stamp_turns(buffer, @turns)
        yield.tap { @turns = [buffer.bytesize, @writer] }
      end

      private

      def take_first(buffer, writer, &)
        outer = [@buffer, @writer, @turns]
        @buffer = buffer
        @writer = writer
        @turns = [buffer.bytesize, writer]
        @writers.as(writer, &)
      ensure
        Native.stamp_turns(buffer, @turns)
        @buffer, @writer, @turns = outer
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
