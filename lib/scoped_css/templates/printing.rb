# frozen_string_literal: true

require_relative "bundling"

module ScopedCss
  module Templates
    # The part of a `Render` that decides whether the CSS that its view owes is printed here.
    module Printing
      # The CSS to print now, where a document or an image ends.
      def css
        own_sheets.each { @state.owe(_1) }
        defer if @role == :page
        Support::Html.safe(@state.owed.take(@first_owed))
      end

      private

      def with_css(output)
        return output unless @role
        return with_due_css(output, @first_owed, @buffer) if @parent&.prints_for == @state

        defer if @role == :page
        html = Support::Html.string(output) if @state.owed.size.positive?
        html && (@role != :partial || markup?(html)) ? @state.owed.add_to(html, 0) : output
      end

      # CSS waits for an enclosing template if this one printed no element, since a blank partial
      # must stay blank. Under attribute scoping it always waits, so that no `<style>` comes
      # between elements, and so it does if the stylesheet has it.
      def with_due_css(output, first, buffer)
        sheets = @state.owed.from(first).reject(&:mark)
        return output if sheets.empty? || linked?(sheets) || !markup?(output)

        owed = @state.owed
        is_appended = output.equal?(buffer) && !Native.end_of_body(Support::Html.text(output))
        is_appended ? output.safe_concat(owed.take(first)) : owed.add_to(Support::Html.string(output), first)
      end

      def linked?(sheets)
        stylesheet = Bundling.stylesheet if CONFIGURATION.stylesheet
        sheets.all? { stylesheet&.include?(_1) }
      end

      # A page's CSS is left to the response, which knows whether the layout links to the stylesheet.
      def defer
        deferred = @state.ledger.deferred unless @parent
        @state.owed.move_to(deferred) if deferred && @state.owed.size.positive? && linked?(@state.owed.from(0))
      end

      def markup?(output) = Support::Html.text(output)&.then { output.html_safe? && Native.start_tag?(_1) }
    end
  end
end
