# frozen_string_literal: true

module ScopedCss
  module Marking
    # A block for an object that may call it without `capture`, as Phlex does. It runs as its own
    # writer, and stamps what it has printed.
    class CallersBlock
      def initialize(block, writers, view)
        @block = block
        @writers = writers
        @writer = writers.blocks.writer_of(block, writers.writer)
        @view = view
      end

      def to_proc
        callers = self
        return proc { callers.run(self) } if @block.arity.zero?

        proc { |*values, **options| callers.run(self, *values, **options) }
      end

      # `receiver` is another object than this if the block was given to `instance_exec`.
      ruby2_keywords def run(receiver, *values)
        buffer = Support::Html.text(@view.output_buffer)
        start = buffer&.bytesize
        result = @writers.as(@writer) do
          equal?(receiver) ? @block.call(*values) : receiver.instance_exec(*values, &@block)
        end
        @writer.stamp_from(buffer, start) if buffer
        result.equal?(buffer) ? result : @writers.leaving(result, @writer)
      end
    end
  end
end
