# frozen_string_literal: true

require_relative "bundling"
require_relative "writer"

module ScopedCss
  module Templates
    # One render of a template. When it ends, its HTML gets its marks, and the CSS that is due.
    #
    # There is one for every partial with CSS, and each Ruby call on its way shows in the benchmark.
    class Render < Writer
      # `role` is :page, :partial, :image, :streamed, or nil for a template that is not HTML.
      # `buffer` is one that only this render writes to.
      def initialize(view, path, role, files, buffer = nil) # rubocop:disable Lint/MissingSuper
        @view = view
        @path = path
        @role = role
        @files = files
        @buffer = buffer
        @parent = @claim = @unread = @lenders = @prints_for = @state = @sheet = @more_sheets = @first_owed = nil
        files&.marks&.each { claim!(nil, _1) }
      end

      # For a component, which may run several templates with a `<style scoped>`.
      def use(renamer)
        (@more_sheets ||= []) << renamer.css.sheet
        claim!(nil, renamer.mark) if renamer.mark
      end

      # The block renders. Returns its output, which is replaced only if it has to change.
      def run(state, parent, values = nil, renamer = nil, &)
        @state = state
        @prints_for = state if @role && @role != :streamed
        @first_owed = parent&.prints_for == state ? state.owed.size : 0
        @sheet = renamer&.css&.sheet
        start(parent, values, renamer&.mark)
        complete(@files ? inside_files(@files.sheets.size, &) : write(&))
      end

      # The same for a plain partial inside this render, with a prefixed `sheet`.
      def host(sheet)
        first = @state.owed.size
        output = @state.ledger.nest do
          html = yield
          @state.owe(sheet)
          html
        end
        @state.owed.size > first ? with_due_css(output, first) : output
      end

      # The CSS to print now, where a document or an image ends.
      def css
        own_sheets.each { @state.owe(_1) }
        defer if @role == :page
        @state.owed.take(@first_owed)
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
        output = yield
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

        @state.ledger.nest { inside_files(count - 1, &).tap { |output| owe_file(@files.sheets[count - 1], output) } }
      end

      def owe_file(sheet, _output) = @state.owe(sheet)

      def complete(output)
        output = @claim.finish(output, @buffer) if @claim
        output = with_css(output) if @state.owed.size > @first_owed
        @parent&.claim&.disown(output)
        output
      end

      def with_css(output)
        return output unless @role
        return with_due_css(output, @first_owed) if @parent&.prints_for == @state

        defer if @role == :page
        html = Support::Html.string(output) if @state.owed.size.positive?
        html && (@role != :partial || markup?(html)) ? @state.owed.add_to(html, 0) : output
      end

      # CSS waits for an enclosing template if this one printed no element, since a blank partial
      # must stay blank. Under attribute scoping it always waits, so that no `<style>` comes
      # between elements, and so it does if the stylesheet has it.
      def with_due_css(output, first)
        html = Support::Html.string(output) if @state.owed.from(first).any? { !_1.mark && !linked?(_1) }
        html && markup?(html) ? @state.owed.add_to(html, first) : output
      end

      def linked?(sheet) = CONFIGURATION.stylesheet && Bundling.stylesheet&.include?(sheet)

      # A page's CSS is left to the response, which knows whether the layout links to the stylesheet.
      def defer
        deferred = @state.ledger.deferred unless @parent
        @state.owed.move_to(deferred) if deferred && @state.owed.from(0).all? { linked?(_1) }
      end

      def markup?(html) = html.html_safe? && Native.start_tag?(html)
    end
  end
end
