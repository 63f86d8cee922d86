# frozen_string_literal: true

require_relative "../support/html"
require_relative "arguments"

module ScopedCss
  module Templates
    # A writer's marks, the classes passed to it, and the HTML in its output that is not its own.
    #
    # This is a part of `Writer` and not an object beside it, because a second object for each
    # template shows in the benchmark.
    module Claim
      NO_MARKS = [].freeze

      # Nil while neither it nor a writer around it has any. It then claims nothing.
      attr_reader :marks
      # By mark, the classes that callers passed. Shared with children, so never changed in place.
      attr_accessor :passed

      # Even with no marks, it is then ready for some to come.
      def claim(marks = NO_MARKS)
        @marks = @marks ? @marks | marks : marks
        @is_awake = true
      end

      def receive(arguments)
        @marks ||= NO_MARKS
        pass(arguments.classes) if arguments.classes
        arguments.html&.each do |html, marked|
          @is_awake = true if marked
          (@pieces ||= Native::Pieces.new).add(html, marked, nil, nil)
        end
      end

      # Notes that another wrote `output`, if that is HTML. `marked` is the same with that writer's
      # marks. A claim that is not awake has nothing to mark, and so keeps no pieces.
      def disown(output, marked = nil)
        @is_awake = true if marked
        (@pieces ||= Native::Pieces.new).add(output, marked, @view.output_buffer, @block_start) if @is_awake
      end

      # For `marked`, to say which HTML was made after this moment.
      def piece_count = @pieces ? @pieces.count : 0

      # `html` with our marks, or nil if it gets none.
      def marked(html, since = piece_count)
        Native.claim(html, @pieces, since, @marks, @passed)&.html_safe if @is_awake && html.html_safe?
      end

      # All of a writer's output, marked.
      def finish(output) = (@is_awake && Support::Html.string(output)&.then { marked(_1, 0) }) || output

      private

      # While a block is captured, offsets count from its start.
      def in_block
        outer = @block_start
        @block_start ||= Native.bytesize(@view.output_buffer)
        yield
      ensure
        @block_start = outer
      end

      def pass(classes)
        @passed = @passed ? @passed.merge(classes) { |_mark, old, new| old | new } : classes
        @is_awake = true
      end
    end
  end
end
