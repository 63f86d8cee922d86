# frozen_string_literal: true

module ScopedCss
  module Hosts
    # The run of a layout under `render stream: true`. A styled one writes to a buffer, which is
    # stamped and sent whenever the layout waits for its view.
    class StreamedLayout
      # The layout must write to this, in place of the stream.
      attr_reader :buffer

      def initialize(render, writer, stream)
        @render = render
        @writer = writer
        @stream = stream
        @buffer = writer.is_styled ? ::ActionView::OutputBuffer.new : ::ActionView::StreamingBuffer.new(method(:take))
        @unsent = Support::Html.text(@buffer) || +""
        @waiting_bytes = 0
        render.view.instance_variable_set(:@_scoped_css_stream, self)
      end

      # The block runs the layout.
      def run
        @render.stamping(@writer) do
          @render.sheets.around(@writer, @buffer, :other) do
            announce_layers
            yield
          end
          send_bytes(@unsent.bytesize)
        end
        @stream.safe_concat(@render.sheets.printing.rest(0)) if @render.sheets.unsent.any?
        @stream
      end

      # Sends the buffered HTML, up to a tag or a raw-text element such as `<script>` that is still open.
      def flush = send_bytes(Native.complete_length(@unsent))

      private

      # The layout's CSS is sent last, but its order of layers has to go out before its children's.
      def announce_layers
        @writer.all_sheets.each { |sheet| @render.log.printed(sheet) if sheet.layers }
      end

      def send_bytes(count)
        return if count.zero?

        html = @unsent.byteslice(0, count).html_safe
        html = @writer.stamp(html, @render.page, is_loose: false) if @writer.is_styled
        @unsent.replace(@unsent.byteslice(count..).html_safe)
        @stream.safe_concat(@render.page.settle(html))
        nil
      end

      # Whether a mark stays depends on the HTML around it, so an unfinished script or tag is held back until it ends.
      # The held text is read again only when it has doubled, which keeps the time linear.
      def take(html)
        return if (@unsent << html).bytesize < 2 * @waiting_bytes

        flush
        @waiting_bytes = @unsent.bytesize
      end
    end
  end
end
