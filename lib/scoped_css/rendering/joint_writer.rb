# frozen_string_literal: true

module ScopedCss
  module Rendering
    # One call of a helper that has CSS, or of a ViewComponent's method. What it prints has its own marks and
    # its caller's. The HTML and the block that it is given stay the caller's alone.
    class JointWriter < Writer
      # An array of this class tells `Page` that the HTML with these marks belongs to the caller too.
      class Marks < Array; end

      attr_reader :origin, :guests

      # `own` is the writer of the helper or the component. With no `caller`, this only adds the marks of a
      # template that has not started yet.
      def initialize(own, caller = nil)
        super(Plan::NONE, own.passed)
        @own = own
        @origin = own.origin
        @marks = own.known_marks
        @guests = own.guests
        @is_styled = true
        join(caller) if caller
      end

      # Yields the arguments, the keywords and the block for the method. `host` tells which buffer is being written to.
      def call(render, host, values, block)
        arguments, keywords = render.receive(@own, values)
        giver = render.blocks.writer_of(block, render.writer) if block
        given = block && CallersBlock.new(block, render, giver, host).to_proc
        buffer = host.__send__(:scoped_css_buffer) || +""
        result = render.guests.lending(@own, [giver]) do
          render.turns.take(buffer, self) { yield arguments, keywords, given }
        end
        buffer.equal?(result) ? result : render.leaving(result, self)
      end

      private

      # A component's methods are called from its block, and what they print is not slotted into it.
      def join(caller)
        slotted = @guests&.slotted if @own.plan.role == :component
        callers = caller.marks.reject { |mark| slotted&.any? { _1.attribute == mark.attribute } }
        @marks = Marks.new((@marks + callers).uniq(&:attribute))
        @guests = Compile::GuestMarks.of(@marks)
        receive(caller.passed) if caller.passed
      end
    end
  end
end
