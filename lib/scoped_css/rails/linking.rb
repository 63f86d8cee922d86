# frozen_string_literal: true

require_relative "../templates/bundling"
require_relative "link_warnings"

module ScopedCss
  module Rails
    # What the stylesheet spares one controller's HTML.
    class Linking
      STREAM = "text/vnd.turbo-stream.html"
      DOCTYPE = /\A(?:\xEF\xBB\xBF)?\s*(?:<!--.*?-->\s*)*<!doctype/imn
      MAX_START_BYTES = 2048

      def initialize(controller, ledger)
        @controller = controller
        @ledger = ledger
        @stylesheet = Templates::Bundling.stylesheet
        @sees_link = false
      end

      # Whether the page needs nothing but the link.
      def enough?(html)
        @stylesheet && !@ledger.has_inline && sees_link?(html) && !Native.signed?(html) && !Native.shadow_root?(html)
      end

      # The pass's settings for a page, and for each of its chunks in turn.
      def for_page(html) = link(html, @stylesheet && sees_link?(html))

      # A string may become anything, so only its stream actions go without their CSS.
      def for_text(html) = link(html, false)

      def warn(html) = (LinkWarnings.new(@stylesheet, @ledger).check(html, sees_link?(html)) if @stylesheet)

      private

      def link(html, in_document)
        @stylesheet && (in_document || @stylesheet.is_linked) ? @stylesheet.link(html, @ledger, in_document:) : {}
      end

      def sees_link?(html)
        @sees_link ||= html.include?(@stylesheet.name) || (@stylesheet.is_linked && joins_a_page?(html))
      end

      # A frame that comes with a whole layout shows for itself whether that has the link.
      def joins_a_page?(html)
        return true if @controller.response.media_type == STREAM

        @controller.request&.has_header?("HTTP_TURBO_FRAME") && !html.byteslice(0, MAX_START_BYTES).b.match?(DOCTYPE)
      end
    end
  end
end
