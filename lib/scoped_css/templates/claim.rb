# frozen_string_literal: true

require_relative "../support/html"

module ScopedCss
  module Templates
    # One render's marks, the classes passed to it, and the HTML in its output that is not its own.
    class Claim
      NONE = [].freeze

      attr_reader :marks
      # By mark, the classes that callers passed. Shared with children, so never changed in place.
      attr_accessor :passed

      # `outer` is the caller's claim. Either it or `mark` may be nil.
      def initialize(view, outer, mark)
        @view = view
        @passed = outer&.passed
        @marks = mark ? mark.alone : NONE
        @pieces = @block_start = nil
        @is_awake = mark || @passed
      end

      def add(outer, mark)
        pass(outer.passed) if outer
        return unless mark

        @marks |= mark.alone
        wake
      end

      # Until then it keeps no pieces, as it has nothing to mark.
      def wake = @is_awake = true

      def receive(arguments)
        pass(arguments.classes)
        arguments.html&.each do |html, marked|
          wake if marked
          (@pieces ||= Native::Pieces.new).add(html, marked, nil, nil)
        end
      end

      # Notes that another wrote `output`, if that is HTML. `marked` is the same with that writer's marks.
      def disown(output, marked = nil)
        wake if marked
        (@pieces ||= Native::Pieces.new).add(output, marked, @view.output_buffer, @block_start) if @is_awake
      end

      # For `marked`, to say which HTML was made after this moment.
      def count = @pieces ? @pieces.count : 0

      # `html` with our marks, or nil if it gets none.
      def marked(html, since = count)
        Native.claim(html, @pieces, since, @marks, @passed)&.html_safe if @is_awake && html.html_safe?
      end

      # All of a render's output, marked. Its `own_buffer` is changed in place, which spares making another.
      def finish(output, own_buffer = nil)
        return output unless @is_awake && output
        return Native.claim_in_place(output, @pieces, @marks, @passed) if output.equal?(own_buffer)

        Support::Html.string(output)&.then { |html| marked(html, 0) } || output
      end

      # While a block is captured, offsets count from its start.
      def in_block
        outer = @block_start
        @block_start ||= Native.bytesize(@view.output_buffer)
        yield
      ensure
        @block_start = outer
      end

      private

      def pass(classes)
        return unless classes

        @passed = @passed ? @passed.merge(classes) { |_mark, old, new| old | new } : classes
        wake
      end
    end
  end
end
