# frozen_string_literal: true

module ScopedCss
  module Rendering
    # Tracks writers that append to one buffer, as Phlex's components and their callers' blocks do. A turn is the
    # stretch that one writer appended. All turns are stamped together when the outermost writer ends.
    class Turns
      def initialize(render)
        @render = render
        @buffer = @writer = nil
        # Two entries for each turn: where it starts in the buffer, and its writer.
        @turns = Plan::EMPTY
        @is_loose = false
      end

      # Runs the block as `writer`, which owns what the block appends to `buffer`. This is for the code of a block or a
      # method, whose HTML can end up anywhere.
      def take(buffer, writer, &)
        @render.page.key_for(writer.marks)
        buffer.equal?(@buffer) ? take_next(writer, &) : take_first(buffer, writer, true, &)
      end

      # Like `take`, for a component's template.
      def take_for_template(buffer, writer, &)
        @render.page.key_for(writer.marks)
        buffer.equal?(@buffer) ? take_next(writer, &) : take_first(buffer, writer, false, &)
      end

      # The block may empty `buffer`, so what is in it is stamped first.
      def flushing(buffer)
        return yield unless buffer.equal?(@buffer)

        stamp(buffer)
        yield.tap { @turns = [buffer.bytesize, @writer] }
      end

      # Stamps what has been written, with the marks that its writers have now. Offsets then stay as they are.
      def flush = (flushing(@buffer) { nil } if @buffer)

      private

      def stamp(buffer) = Native.stamp_turns(buffer, @turns, @render.page.key, @is_loose)

      def take_first(buffer, writer, is_loose, &)
        outer = [@buffer, @writer, @turns, @is_loose]
        @is_loose = is_loose
        @buffer = buffer
        @writer = writer
        @turns = [buffer.bytesize, writer]
        @render.as(writer, &)
      ensure
        stamp(buffer)
        @buffer, @writer, @turns, @is_loose = outer
      end

      def take_next(writer, &)
        outer = @writer
        start = @buffer.bytesize
        @writer = writer
        @turns << start << writer
        @render.as(writer, &)
      ensure
        @writer = outer
        # A call that prints nothing may stand in the middle of its caller's tag.
        @buffer.bytesize == start && @turns.size > 2 ? @turns.pop(2) : @turns << @buffer.bytesize << outer
      end
    end
  end
end
