# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # Says whether the browser will have the stylesheet when it shows a controller's HTML. If so, the
    # CSS that is in the stylesheet need not be sent inline.
    class Linking
      STREAM = "text/vnd.turbo-stream.html"
      DOCTYPE = /\A(?:\xEF\xBB\xBF)?(?>\s|<!--.*?-->)*<!doctype/imn
      MAX_START_BYTES = 2048

      def initialize(stylesheet, controller, log)
        @controller = controller
        @log = log
        @stylesheet = stylesheet
        @sees_link = false
      end

      # Whether the page needs nothing but the link.
      def enough?(html)
        @stylesheet && !@log.has_inline && sees_link?(html) && !Native.signed?(html) && !Native.shadow_root?(html)
      end

      # What the pass must know of the link, for a page or for each of its chunks in turn.
      def for_page(html) = link(html, @stylesheet && sees_link?(html))

      # A string may be shown anywhere, so it keeps its CSS. Only its Turbo Stream actions, which
      # always land in one of the app's pages, rely on the link.
      def for_text(html) = link(html, false)

      def warn(html) = (LinkWarnings.new(@stylesheet, @log).check(html, sees_link?(html)) if @stylesheet)

      private

      def link(html, in_document)
        @stylesheet && (in_document || @stylesheet.is_linked) ? @stylesheet.link(html, @log, in_document:) : {}
      end

      # The stylesheet's name is public, so a user's text may have it. Only a real `<link>` tag counts.
      def sees_link?(html)
        @sees_link ||= Native.links_with(html, @stylesheet.name).any? || (@stylesheet.is_linked && joins_a_page?(html))
      end

      # Turbo puts a stream or a bare frame into a page that is already open. A frame that comes with a
      # whole layout is judged by whether that layout has the link.
      def joins_a_page?(html)
        return true if @controller.response.media_type == STREAM

        @controller.request&.has_header?("HTTP_TURBO_FRAME") && !html.byteslice(0, MAX_START_BYTES).b.match?(DOCTYPE)
      end
    end
  end
end
