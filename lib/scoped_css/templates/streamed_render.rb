# frozen_string_literal: true

require_relative "render"

module ScopedCss
  module Templates
    # The render of a layout under `render stream: true`. One that needs marks writes to a buffer,
    # which is sent whenever the layout waits for its view.
    class StreamedRender < Render
      def initialize(view, path, files, marks, sheet, stream, has_css)
        buffer = Mark.in_use? && has_css ? ::ActionView::OutputBuffer.new : stream
        super(view, path, :streamed, files, marks, sheet, buffer)
        @stream = stream
        @unsent = Support::Html.text(@buffer)
        view.instance_variable_set(:@_scoped_css_stream, self)
      end

      def run(*)
        super do |buffer|
          announce_layers
          yield buffer
        end
        send_bytes(@unsent.bytesize) if @unsent
        @stream.safe_concat(@state.owed.take(0)) if @state.owed.size.positive?
        @stream
      end

      # Sends all but a tag or an element of raw text that is still open.
      def flush = (send_bytes(Native.complete_length(@unsent)) if @unsent)

      private

      def complete(output) = output

      # The layout's CSS is sent last, but its order of layers has to go out before its children's.
      def announce_layers
        own_sheets.each { |sheet| @state.ledger.log&.push(:printed, sheet) if sheet.layers }
      end

      def send_bytes(count)
        return if count.zero?

        html = @unsent.byteslice(0, count).html_safe
        @stream.safe_concat(finish(html))
        @unsent.replace(@unsent.byteslice(count..).html_safe)
      end
    end
  end
end
