# frozen_string_literal: true

require_relative "printing"
require_relative "writer"

module ScopedCss
  module Templates
    # One render of a template. When it ends, its HTML gets its marks, and the CSS that is due.
    #
    # There is one for every partial with CSS, and each Ruby call on its way shows in the benchmark.
    class Render < Writer
      include Printing

      # `role` is :page, :partial, :image, :streamed, or nil for a template that is not HTML.
      # `marks` are its own, or nil. `buffer` is one that only this render writes to.
      def initialize(view, path, role, files, marks, sheet = nil, buffer = nil) # rubocop:disable Lint/MissingSuper
        @view = view
        @path = path
        @role = role
        @files = files
        @marks = @is_awake = marks
        @sheet = sheet
        @buffer = buffer
        # Objects that all have one shape are quicker to read.
        @parent = @passed = @pieces = @block_start = @lenders = nil
        @state = @prints_for = @first_owed = @more_sheets = nil
      end

      # For a component, which may run several templates with a `<style scoped>`.
      def use(renamer)
        (@more_sheets ||= []) << renamer.css.sheet
        claim([renamer.mark]) if renamer.mark
      end

      # The block renders, to the buffer that it is given. Returns its output, which is replaced
      # only if it has to change.
      def run(state, parent, values = nil, &)
        @state = state
        @prints_for = state if @role && @role != :streamed
        @first_owed = parent&.prints_for == state ? state.owed.size : 0
        start(parent, values)
        complete(@files ? inside_files(@files.sheets.size, &) : write(&))
      end

      # The same for a plain template inside this render. `sheet` is its prefixed one, or nil.
      # Most templates come here, so `Ledger#nest` is written out.
      def host(sheet, buffer)
        log = @state.ledger.log
        log << :enter if log
        return yield unless sheet

        first = @state.owed.size
        output = yield
        @state.owe(sheet)
        @state.owed.size > first ? with_due_css(output, first, buffer) : output
      ensure
        (log[-1] == :enter ? log.pop : log << :leave) if log
      end

      def rewritten(html, sheets, is_foreign)
        sheets.each { |sheet| @state.owed << sheet } if @state
        super
      end

      private

      def own_sheets = [*@sheet, *@more_sheets, *@files&.sheets]

      # `Ledger#nest` and `Writer.as` in one, without their blocks.
      def write
        log = @state.ledger.log
        log << :enter if log
        (thread = Thread.current)[CURRENT] = self
        output = yield @buffer
        @state.owe(@sheet) if @sheet
        @more_sheets&.each { @state.owe(_1) }
        output
      ensure
        thread[CURRENT] = @parent
        (log[-1] == :enter ? log.pop : log << :leave) if log
      end

      # Each file encloses the one before, so that a subclass's CSS follows its parent's.
      def inside_files(count, &)
        return write(&) if count.zero?

        @state.ledger.nest { inside_files(count - 1, &).tap { owe_file(@files.sheets[count - 1], _1) } }
      end

      def owe_file(sheet, _output) = @state.owe(sheet)

      def complete(output)
        if @is_awake && output
          # Its own buffer is changed in place, which spares making another.
          output = output.equal?(@buffer) ? Native.claim_in_place(output, @pieces, @marks, @passed) : finish(output)
        end
        output = with_css(output) if @state.owed.size > @first_owed
        @parent&.disown(output)
        output
      end
    end
  end
end
