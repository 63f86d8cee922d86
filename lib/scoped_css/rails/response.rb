# frozen_string_literal: true

require_relative "blocked_styles"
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
        html.is_a?(String) && ours?(html) && page? ? finish_page(html) : body
      end

      # What has been sent cannot be moved, so a stream's styles stay where they are.
      def finish_stream(chunks)
        return chunks unless page?

        nonces.allow
        delivery = Delivery::Pass.new(:chunk, **nonces.to_h)
        affected = nonces.to_h.values.any? ? /<style|<script/i : /<style data-scoped-css|@layer/i
        finish = ->(chunk) { chunk.b.match?(affected) ? deliver(delivery, chunk) : chunk }
        return chunks.map(&finish) if chunks.is_a?(Array)

        chunks.class.new { |write| chunks.each { |chunk| write.call(finish.call(chunk)) } }
      end

      def finish_text(html)
        return html unless html.is_a?(String) && html.html_safe? && ours?(html)
        return html unless Support::Html.format?(@controller.__send__(:rendered_format)&.to_sym)

        # A string may be kept for later requests, so only one for a live response gets this
        # request's nonce. The others are marked, to earn one where they are used.
        live = @controller.is_a?(::ActionController::Live) ? { **nonces.to_h, frame: } : {}
        deliver(Delivery::Pass.new(:text, mark: nonces.configured?, **live), html).tap do |text|
          nonces.allow(text) unless live.empty?
        end
      end

      private

      def finish_page(html)
        finished = deliver(Delivery::Pass.new(:response, frame:, **nonces.to_h), html)
        nonces.allow(finished)
        watch_policy(finished) if Support::Environment.development?
        headers["Content-Length"] &&= finished.bytesize.to_s
        headers["Vary"] = [*headers["Vary"], "Turbo-Frame"].join(", ") if Native.turbo?(html)
        finished
      end

      def watch_policy(html)
        BlockedStyles.watch(@controller.request) { deliver(Delivery::Pass.new(:text, mark: true), html) }
      end

      def deliver(delivery, html) = delivery.call(html, @ledger.log, beyond_original: @ledger.beyond_original)

      def ours?(html) = !@ledger.log.empty? || Native.marks?(html)

      # `send_data` sets this header on a file.
      def page? = MEDIA_TYPES.include?(@controller.response.media_type) && !headers["Content-Transfer-Encoding"]

      def frame = @controller.request&.get_header("HTTP_TURBO_FRAME")

      def headers = @controller.response.headers

      def nonces = @nonces ||= Nonces.new(@controller.request, @controller.response)
    end
  end
end
