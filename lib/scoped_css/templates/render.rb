# frozen_string_literal: true

require_relative "bundling"
require_relative "writer"

module ScopedCss
  module Templates
    # One render of a template. When it ends, its HTML gets its marks, and the CSS that is due.
    class Render < Writer
      attr_reader :files

      # `role` is :page, :partial, :image, :streamed, or nil for a template that is not HTML.
      def initialize(view, path, role)
        super(view, path)
        @role = role
        @state = @files = @sheets = nil
      end

      def use_files(files)
        @files = files
        files.marks.each { claim!.add(_1) }
      end

      # For a `<style scoped>`.
      def use(sheet, mark)
        (@sheets ||= []) << sheet
        claim!.add(mark) if mark
      end

      # The block renders. Returns its output, which is replaced only if it has to change.
      def run(state, values = nil, &)
        @state = state
        start(Writer.current, values)
        @first_owed = outermost? ? 0 : state.owed.size
        output = nested(@files ? @files.sheets.size : 0) { Writer.as(self, &) }
        html = Support::Html.text(output) or return output
        finished = complete(html.equal?(output) || !changes? ? html : html.html_safe)
        parent&.claim&.disown(finished)
        finished.equal?(html) ? output : finished
      end

      # The CSS to print now, where a document or an image ends.
      def css
        [*@sheets, *@files&.sheets].each { @state.owe(_1) }
        defer
        @state.owed.take(@first_owed)
      end

      def rewritten(html, sheets, is_foreign)
        sheets.each { |sheet| @state.owed << sheet } if @state
        super
      end

      protected

      # Whether it will print the CSS that the templates inside it leave.
      def prints_for?(state) = @state.equal?(state) && @role && @role != :streamed

      private

      def changes? = @claim || @state.owed.size > @first_owed

      def outermost? = !(parent.is_a?(Render) && parent.prints_for?(@state))

      # Each file encloses the one before, so that a subclass's CSS follows its parent's.
      def nested(file_count, &)
        @state.ledger.nest do
          output = file_count.zero? ? yield : nested(file_count - 1, &)
          file_count.zero? ? @sheets&.each { @state.owe(_1) } : owe_file(@files.sheets[file_count - 1], output)
          output
        end
      end

      def owe_file(sheet, _output) = @state.owe(sheet)

      def complete(html)
        html = finish(html)
        defer
        due?(html) ? @state.owed.add_to(html, @first_owed) : html
      end

      # CSS waits for an enclosing template if this one printed no element, since a blank partial
      # must stay blank. Under attribute scoping it always waits, so that no `<style>` comes
      # between elements, and so it does if the stylesheet has it.
      def due?(html)
        return false unless @role && @state.owed.size > @first_owed
        return markup?(html) || @role != :partial if outermost?

        @state.owed.from(@first_owed).any? { !_1.attribute? && !Bundling.stylesheet&.include?(_1) } && markup?(html)
      end

      # A page's CSS is left to the response, which knows whether the layout links to the stylesheet.
      def defer
        deferred = @state.ledger.deferred if @role == :page && parent.nil?
        stylesheet = Bundling.stylesheet if deferred && @state.owed.size.positive?
        @state.owed.move_to(deferred) if stylesheet && @state.owed.from(0).all? { stylesheet.include?(_1) }
      end

      def markup?(html) = html.html_safe? && Native.start_tag?(html)
    end
  end
end
