# frozen_string_literal: true

module ScopedCss
  module Marking
    # A block for an object that may call it without `capture`, as Phlex does. It takes a turn as its own writer.
    class CallersBlock
      # `host` tells which buffer is being written to, by `scoped_css_buffer`.
      def initialize(block, writers, writer, host)
        @block = block
        @writers = writers
        @writer = writer
        @host = host
      end

      def to_proc
        callers = self
        return proc { callers.run(self) } if @block.arity.zero?

        proc { |*values, **options| callers.run(self, *values, **options) }
      end

      # `receiver` is another object than this if the block was given to `instance_exec`.
      ruby2_keywords def run(receiver, *values)
        values.map! { YieldedComponent.for(_1, @writers, @writer) } if Support::Environment.phlex?
        buffer = @host.__send__(:scoped_css_buffer) || +""
        result = @writers.turns.take(buffer, @writer) do
          equal?(receiver) ? @block.call(*values) : receiver.instance_exec(*values, &@block)
        end
        result.equal?(buffer) ? result : @writers.leaving(result, @writer)
      end
    end
  end
end
