# frozen_string_literal: true

require_relative "nonces"

module ScopedCss
  module Hooks
    # Decides whether and how the pass runs on what a controller rendered.
    class Response
      MEDIA_TYPES = [nil, "text/html", "text/vnd.turbo-stream.html"].freeze

      def initialize(controller, ledger)
        @controller = controller
        @ledger = ledger
      end

      def finish(body)
        if body.is_a?(String)
          ours?(body) && page? ? finish_page(body) : body
        else
          streamed?(body) && page? ? with_nonces(body) : body
        end
      end

      def finish_text(html)
        return html unless html.is_a?(String) && html.html_safe? && ours?(html)
        return html unless Delivery.html_format?(@controller.__send__(:rendered_format)&.to_sym)

        # A string may be kept for later requests, so only one for a live response gets this
        # request's nonce. The others are marked, to earn one where they are used.
        live = @controller.is_a?(::ActionController::Live) ? { **nonces.to_h, frame: } : {}
        deliver(Delivery.new(:text, mark: nonces.configured?, **live), html)
      end

      private

      def finish_page(html)
        finished = deliver(Delivery.new(:response, frame:, **nonces.to_h), html)
        headers["Content-Length"] &&= finished.bytesize.to_s
        headers["Vary"] = [*headers["Vary"], "Turbo-Frame"].join(", ") if html.include?("<turbo-frame")
        finished
      end

      def with_nonces(body)
        return body if nonces.to_h.values.none?

        delivery = Delivery.new(:chunk, **nonces.to_h)
        body.class.new do |write|
          body.each { |chunk| write.call(chunk.match?(/<style|<script/i) ? deliver(delivery, chunk) : chunk) }
        end
      end

      def deliver(delivery, html) = delivery.call(html, @ledger.log, beyond_original: @ledger.beyond_original)

      def ours?(html) = !@ledger.log.empty? || Native.marks?(html)

      # `send_data` sets this header on a file.
      def page? = MEDIA_TYPES.include?(@controller.response.media_type) && !headers["Content-Transfer-Encoding"]

      def streamed?(body)
        defined?(::ActionView::StreamingTemplateRenderer) && body.is_a?(::ActionView::StreamingTemplateRenderer::Body)
      end

      def frame = @controller.request&.get_header("HTTP_TURBO_FRAME")

      def headers = @controller.response.headers

      def nonces = @nonces ||= Nonces.new(@controller.request, @controller.response)
    end
  end
end
