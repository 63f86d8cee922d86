# frozen_string_literal: true

require_relative "writer"

module ScopedCss
  module Templates
    # Part of a template's output that is stored, and so needs its marks and its CSS before the
    # template ends.
    class Fragment
      CURRENT = :scoped_css_fragment
      FOREIGN = [Native::Mark.new(Native::FOREIGN, [], {})].freeze

      def self.current = Thread.current[CURRENT]

      def initialize(view)
        @state = Delivery::ViewState.of(view)
        @writer = Writer.current
        @since = @writer&.piece_count
      end

      # The block renders it. Classes that callers passed are marked when it is used, as the next
      # caller may be another.
      def record(&)
        outer = [Fragment.current, @writer&.passed]
        Thread.current[CURRENT] = self
        @writer&.passed = nil
        @state.storing(&)
      ensure
        Thread.current[CURRENT] = outer.first
        @writer&.passed = outer.last
      end

      def seal(html) = @state.seal(@writer&.marked(html, @since) || html)

      # For HTML that the app stores and prints itself. The template will take that for a helper's,
      # so what is not its own has to say so.
      def seal_alone(html)
        return seal(html) unless @writer&.marks&.any?

        @writer.marks.each { |mark| @state.owe(mark.sheet) }
        marked = @writer.marked(html, @since) || html
        @state.seal(Native.claim(marked, nil, 0, FOREIGN, nil)&.html_safe || marked)
      end
    end
  end
end
