# frozen_string_literal: true

module ScopedCss
  module Templates
    # Part of a template's output that is stored, and so needs its marks and its CSS before the
    # template ends.
    class Fragment
      CURRENT = :scoped_css_fragment

      class << self
        def current = Thread.current[CURRENT]

        # Stored HTML as it goes into the page. `passed` are the classes that this caller passes.
        def read(html, state, passed)
          html = state.ledger.include_stored(html).html_safe
          return html unless Marking::Mark.in_use?

          state.writers.note_stored(Native.stored_sheets(html).map(&:first))
          html = Native.attach(html, passed)&.html_safe || html if passed
          state.writers.is_stamping ? state.writers.foreign(html) : html
        end

        # The next caller may be another, so the marks for `passed` classes are left out.
        def detach(html, passed) = (Native.detach(html, passed)&.html_safe if passed) || html
      end

      def initialize(view)
        @state = Delivery::ViewState.of(view)
        @writers = @state.writers
        @writer = @writers.writer
      end

      # The block renders it.
      def record(&)
        outer = Fragment.current
        Thread.current[CURRENT] = self
        @state.storing(&)
      ensure
        Thread.current[CURRENT] = outer
      end

      def seal(html)
        html = @writer.stamp(html) if @writer&.styled?
        @state.seal(Fragment.detach(@writers.cleaned(html), @writer&.passed))
      end

      # For HTML that the app stores and prints itself. The template will take that for a helper's,
      # so what is not its own keeps its blank marks.
      def seal_alone(html)
        return @state.seal(@writers.cleaned(html)) unless @writer&.marks&.any?

        @writer.marks.each { |mark| @state.owe(mark.sheet) }
        @state.seal(Fragment.detach(@writer.stamp(html), @writer.passed))
      end
    end
  end
end
