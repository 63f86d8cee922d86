# frozen_string_literal: true

require_relative "../templates/bundling"

module ScopedCss
  module Delivery
    # Records the sheets that one view's templates use, and decides after which template their CSS is printed.
    class Printing
      def initialize(state, view)
        @state = state
        @view = view
        @ledger = state.ledger
        # The role of the template that is running, :silent if that prints no CSS, or nil if there is none.
        @role = nil
        # How many of the sheets that are owed belong to the templates around that one.
        @first = 0
      end

      # The block runs the writer's template. Returns its output, with the CSS that is due.
      def around(writer, buffer, role = writer.plan.role, &)
        outer = @role
        outer_first = @first
        @role = role || :silent
        @first = outer.nil? || outer == :silent ? 0 : @state.owed.size
        output = logged(writer, &)
        role && @state.owed.size > @first ? with_css(output, outer, buffer) : output
      ensure
        @role = outer
        @first = outer_first
      end

      # The CSS to print now, where a document or an image ends.
      def css(writer)
        [*writer.sheets, *writer.plan.css_files&.sheets].each { @state.owe(_1) }
        defer if @role == :page && @first.zero?
        Support::Html.safe(@state.owed.take(@first))
      end

      private

      def logged(writer, &)
        files = writer.plan.css_files
        files ? inside_files(writer, files.sheets, &) : inside_template(writer, &)
      end

      def inside_template(writer)
        @ledger.enter
        output = yield
        writer.sheets.each { @state.owe(_1) }
        output
      ensure
        @ledger.leave
      end

      # Each file encloses the one before, so that a subclass's CSS follows its parent's.
      def inside_files(writer, sheets, &)
        return inside_template(writer, &) if sheets.empty?

        @ledger.nest do
          output = inside_files(writer, sheets[...-1], &)
          # A component that did not render needs no CSS.
          @state.owe(sheets.last) if @role != :component || markup?(output)
          output
        end
      end

      def with_css(output, outer, buffer)
        return with_due_css(output, buffer) unless outer.nil? || outer == :silent

        defer if @role == :page && outer.nil?
        html = Support::Html.string(output) if @state.owed.size.positive?
        html && (%i[page image].include?(@role) || markup?(html)) ? @state.owed.add_to(html, 0) : output
      end

      # CSS waits for an enclosing template if this one printed no element, since a blank partial
      # must stay blank. Under attribute scoping it always waits, so that no `<style>` comes
      # between elements, and so it does if the stylesheet has it.
      def with_due_css(output, buffer)
        owed = @state.owed
        sheets = owed.from(@first).reject(&:mark)
        return output if sheets.empty? || linked?(sheets) || !markup?(output)

        is_appended = output.equal?(buffer) && !Native.end_of_body(Support::Html.text(output))
        is_appended ? output.safe_concat(owed.take(@first)) : owed.add_to(Support::Html.string(output), @first)
      end

      def linked?(sheets)
        stylesheet = Templates::Bundling.stylesheet if CONFIGURATION.stylesheet
        sheets.all? { stylesheet&.include?(_1) }
      end

      # A page's CSS is left to the response, which knows whether the layout links to the stylesheet.
      def defer
        deferred = @ledger.deferred
        @state.owed.move_to(deferred) if deferred && @state.owed.size.positive? && linked?(@state.owed.from(0))
      end

      # A component has no format of its own, and may give text, JSON or XML.
      def markup?(output)
        html = Support::Html.text(output)
        return false unless html && output.html_safe? && Native.start_tag?(html)

        @role != :component || Support::Html.format?(@view.lookup_context.formats.first) || html.b.match?(/\A\s*<[^?]/)
      end
    end
  end
end
