# frozen_string_literal: true

require_relative "../support/html"

module ScopedCss
  module Templates
    # One render's marks, the classes passed to it, and the HTML in its output that is not its own.
    class Claim
      NONE = [].freeze

      attr_reader :marks

      # By native mark, the classes that callers passed. Shared with children, so never changed in place.
      attr_accessor :passed

      def initialize(view)
        @view = view
        @passed = nil
        @marks = @native_marks = NONE
        @pieces = @block_start = nil
        @is_idle = true
      end

      def add(mark)
        return if @marks.include?(mark)

        @marks += [mark]
        @native_marks += [mark.native]
        wake
      end

      # Until then it keeps no pieces, as it has nothing to mark.
      def wake = @is_idle = false

      def pass(classes)
        return unless classes

        @passed = @passed ? @passed.merge(classes) { |_mark, old, new| old | new } : classes
        wake
      end

      def receive(arguments)
        pass(arguments.classes)
        arguments.html&.each do |html, marked|
          wake if marked
          pieces.add(html, marked, nil, nil)
        end
      end

      # Notes that another wrote `html`. `marked` is the same with that writer's marks.
      def disown(html, marked = nil)
        wake if marked
        pieces.add(html, marked, buffer, @block_start) unless @is_idle
      end

      # For `marked`, to say which HTML was made after this moment.
      def count = @pieces ? @pieces.count : 0

      # `html` with our marks, or nil if it gets none.
      def marked(html, since = count)
        return if @is_idle || !html.html_safe?

        text = @pieces&.claim(html, since, @native_marks, @passed)
        text = Native.claim_all(html, @native_marks, @passed) unless @pieces
        text&.html_safe
      end

      # While a block is captured, offsets count from its start.
      def in_block
        outer = @block_start
        @block_start ||= buffer&.bytesize
        yield
      ensure
        @block_start = outer
      end

      private

      def pieces = @pieces ||= Native::Pieces.new

      def buffer = Support::Html.text(@view.output_buffer)
    end
  end
end
