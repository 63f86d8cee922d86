# frozen_string_literal: true

require_relative "../templates/current_sheets"
require_relative "blocked_styles"
require_relative "linking"
require_relative "nonces"

module ScopedCss
  module Rails
    # Decides whether and how the pass runs on what a controller rendered.
    class Response
      MEDIA_TYPES = [nil, "text/html", "text/vnd.turbo-stream.html"].freeze

      def initialize(controller, ledger)
        @controller = controller
        @ledger = ledger
      end

      def finish(body)
        # `render turbo_stream:` takes an array of actions.
        html = body.is_a?(Array) && body.all?(String) ? body.join : body
        return body unless html.is_a?(String)
        return finish_page(html) if ours?(html) && page?

        deferred? ? with_deferred(html) : body
      end

      # What has been sent cannot be moved, so a stream's styles stay where they are.
      def finish_stream(chunks)
        return chunks unless page?

        nonces.allow
        return chunks.map { finish_chunk(_1) } if chunks.is_a?(Array)

        chunks.class.new { |write| chunks.each { |chunk| write.call(finish_chunk(chunk)) } }
      end

      def finish_text(html)
        return html unless html.is_a?(String) && html.html_safe? && ours?(html)
        return html unless Support::Html.format?(@controller.__send__(:rendered_format)&.to_sym)

        # A string may be kept for later requests, so only one for a live response gets this
        # request's nonce. The others are signed, so that a later pass can give them one.
        live = @controller.is_a?(::ActionController::Live) ? { **nonces.to_h, frame: } : {}
        Templates::CurrentSheets.note(html, @ledger)
        text = deliver(html, :text, sign: nonces.configured?, **live, **linking.for_text(html))
        live.empty? ? text : text.tap { nonces.allow(text) }
      end

      private

      def finish_page(html)
        finished = linking.enough?(html) ? html : with_styles(with_deferred(html))
        warn(finished) if Support::Environment.development?
        headers["Content-Length"] &&= finished.bytesize.to_s
        headers["Vary"] = [*headers["Vary"], "Turbo-Frame"].join(", ") if Native.turbo?(html)
        finished
      end

      def with_styles(html)
        Templates::CurrentSheets.note(html, @ledger)
        return html if @ledger.log.empty? && !Native.signed?(html)

        deliver(html, :response, frame:, **nonces.to_h, **linking.for_page(html)).tap { nonces.allow(_1) }
      end

      def deferred? = @ledger.deferred&.size&.positive?

      def with_deferred(html) = deferred? ? @ledger.deferred.add_to(html, 0) : html

      def finish_chunk(chunk)
        Templates::CurrentSheets.note_stored(chunk, @ledger)
        settings = { **nonces.to_h, **linking.for_page(chunk) }
        affected = settings.values.any? ? /<style|<script/i : /<style data-scoped-css|@layer/i
        chunk.b.match?(affected) ? deliver(chunk, :chunk, **settings) : chunk
      end

      def warn(html)
        linking.warn(html)
        BlockedStyles.watch(@controller.request) { deliver(html, :text, sign: true, **linking.for_page(html)) }
      end

      def deliver(html, destination, **settings)
        Delivery::Pass.new(destination, **settings).call(html, @ledger.log, beyond_original: @ledger.beyond_original)
      end

      def ours?(html)
        !@ledger.log.empty? || Native.signed?(html) || (Marking::Mark.in_use? && Native.marked_prefixes(html).any?)
      end

      # `send_data` sets this header on a file.
      def page? = MEDIA_TYPES.include?(@controller.response.media_type) && !headers["Content-Transfer-Encoding"]

      def frame = @controller.request&.get_header("HTTP_TURBO_FRAME")

      def headers = @controller.response.headers

      def linking = @linking ||= Linking.new(@controller, @ledger)

      def nonces = @nonces ||= Nonces.new(@controller.request, @controller.response)
    end
  end
end
