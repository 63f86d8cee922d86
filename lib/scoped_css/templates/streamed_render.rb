# frozen_string_literal: true

require_relative "render"

module ScopedCss
  module Templates
    # The render of a layout under `render stream: true`. One that needs marks writes to a buffer,
    # which is sent whenever the layout waits for its view.
    class StreamedRender < Render
      # What the layout is to write to.
      attr_reader :buffer

      def initialize(view, plan, stream)
        buffer = Mark.in_use? && plan.css? ? ::ActionView::OutputBuffer.new : stream
        super(view, plan.path, :streamed, plan.files, buffer)
        @stream = stream
        @unsent = Support::Html.text(@buffer)
      end

      def run(*)
        super do
          announce_layers
          yield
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
        @stream.safe_concat(@claim ? @claim.finish(html) : html)
        @unsent.replace(@unsent.byteslice(count..).html_safe)
      end
    end
  end
end
