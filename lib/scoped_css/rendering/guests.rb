# frozen_string_literal: true

module ScopedCss
  module Rendering
    # Writes the marks that `:slotted()` and `:child()` select. Only a writer whose CSS has one of the two needs this.
    #
    # While a receiver with `:slotted()` runs, its caller writes the slotted mark beside its own. Anything that the
    # caller writes in that time is in a block that it gave to the receiver, so ordinary stamping does the rest.
    class Guests
      def initialize(render)
        @render = render
        @recursive = {}.compare_by_identity
        @procs_writers = {}.compare_by_identity
      end

      # The block runs `writer`, which the running writer has called. `callers` may have written its blocks.
      def around(writer, callers = likely_callers(writer), &)
        caller = @render.writer
        @recursive[caller] = true if caller&.guests && (names(caller.own_marks) - names(writer.known_marks)).empty?
        lending(writer, callers, &)
      end

      # While the block runs, the elements that the `callers` write get the slotted marks of `receiver`.
      def lending(receiver, callers, &block)
        marks = receiver.guests&.slotted or return yield

        # A turn is stamped with the marks that its writer has at that moment, so earlier turns must be stamped first.
        @render.turns.flush
        run = -> { block.call.tap { @render.turns.flush } }
        callers.compact.uniq.reduce(run) { |inner, caller| -> { caller.with_marks(marks, &inner) } }.call
      end

      # Does the work of `Render#receive` for a receiver with guests. HTML that was stamped for another receiver lacks
      # this one's slotted mark, so `LargeContainers` is not used.
      def receive(receiver, values)
        @procs_writers[receiver.plan] = procs_in(values).map { @render.blocks.writer_of(_1, @render.writer) }
        arguments = Arguments.read(values, @render.writer) or return values
        arguments.passed(all: @render.log.storing?)&.then { receiver.receive(_1) }
        arguments.with_html { argument(_1, receiver) }
      end

      # An HTML argument for `receiver`, stamped by the running writer.
      def argument(html, receiver)
        marks = receiver.guests.slotted or return @render.stamp(html)

        caller = @render.writer
        page = @render.page
        others = caller.own_marks.empty? ? page.latest_of_others(caller, html) : Plan::EMPTY
        html = Native.mark_slotted(html, marks, caller.own_marks, others, page.key_for(marks))&.html_safe || html
        caller.with_marks(marks) { @render.stamp(html) }
      end

      # Returns `html`, which the running writer got from `render`, with the `:child()` marks on its outermost elements.
      def child(html, own = own_marks)
        marks = @render.writer&.guests&.child or return html

        page = @render.page
        marked = Support::Html.changed(html) { Native.mark_children(_1, marks, own, page.key_for(marks)) }
        marked.is_a?(String) ? page.hold(marked) : marked
      end

      # As `around` and `child` together, for a Phlex component that the block appends to `buffer`.
      def around_turn(writer, giver, buffer, &block)
        child_in(buffer) { around(writer, [giver || @render.writer], &block) }
      end

      private

      def child_in(buffer)
        marks = @render.writer&.guests&.child or return yield

        @render.turns.flush
        start = buffer.bytesize
        yield.tap do
          @render.turns.flush
          Native.mark_children_from(buffer, start, marks, own_marks, @render.page.key_for(marks))
        end
      end

      # The marks that tell the caller's own elements from a child's. A template that renders itself has the same marks
      # as its child, and so gets none here.
      def own_marks = @recursive.key?(@render.writer) ? Plan::EMPTY : @render.writer&.own_marks

      # A caller may give a block as a local or an argument. `values` are locals, or arguments and keywords.
      def procs_in(values)
        lists = values.is_a?(Array) ? values : [values].grep(Hash)
        lists.flat_map { _1.is_a?(Hash) ? _1.values : _1 }.grep(Proc)
      end

      def names(marks) = marks.map(&:attribute)

      # The writers that may have given `writer` a block. Until stamping starts, a partial with no CSS has no writer, so
      # the running writer may be a template further out than the real caller.
      def likely_callers(writer)
        giver = @render.blocks.latest_giver
        [giver, (@render.writer if @render.is_stamping || giver.nil?), *@procs_writers[writer.plan]]
      end
    end
  end
end
