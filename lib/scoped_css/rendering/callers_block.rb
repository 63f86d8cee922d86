# frozen_string_literal: true

module ScopedCss
  module Rendering
    # Wraps a block for an object that may call it without `capture`, as Phlex does. What the block appends to the
    # buffer then belongs to the block's writer, and not to the object.
    class CallersBlock
      # Answers as the caller's block does, since a component may choose what to yield by a block's arity.
      class Wrapper < Proc
        def describe(block) = tap { @block = block }

        def arity = @block.arity

        def parameters(...) = @block.parameters(...)

        def lambda? = @block.lambda?

        def source_location = @block.source_location

        def binding = @block.binding

        def curry(count = arity.negative? ? ~arity : arity) = super

        # Older versions of Ruby copy a Proc without its class or its instance variables.
        def dup = super.then { _1.is_a?(Wrapper) ? _1.describe(@block) : self }
      end

      # `host` tells which buffer is being written to, by `scoped_css_buffer`.
      def initialize(block, render, writer, host)
        @block = block
        @render = render
        @writer = writer
        @host = host
      end

      def to_proc
        callers = self
        Wrapper.new { |*values, &given| callers.run(self, values, given) }.describe(@block).tap(&:ruby2_keywords)
      end

      # `receiver` is this object, unless the block was given to `instance_exec`.
      def run(receiver, values, given)
        values.each { PublicMethods.wrap(_1.class, ::Phlex::SGML) if component?(_1) } unless @block.parameters.empty?
        buffer = @host.__send__(:scoped_css_buffer) || +""
        result = @render.turns.take(buffer, @writer) do
          equal?(receiver) ? @block.call(*values, &given) : run_on(receiver, values)
        end
        buffer.equal?(result) ? result : @render.leaving(result, @writer)
      end

      private

      # Whether `value` is a Phlex component whose writer is not the block's writer.
      def component?(value)
        return false unless Support::Environment.phlex?

        writer = case value when ::Phlex::SGML then value.__send__(:scoped_css_writer) end
        !writer.nil? && !writer.equal?(@writer)
      end

      # A block that runs with a component as its `self` writes its own elements with that component's methods.
      def run_on(receiver, values)
        return receiver.instance_exec(*values, &@block) unless component?(receiver)

        receiver.__send__(:scoped_css_writing_for, @writer) { receiver.instance_exec(*values, &@block) }
      end
    end
  end
end
