# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # Says whether the browser will have the stylesheet when it shows a controller's HTML. If so, the
    # CSS that is in the stylesheet need not be sent inline.
    class Linking
      STREAM = "text/vnd.turbo-stream.html"
      DOCTYPE = /\A(?:\xEF\xBB\xBF)?(?>\s|<!--.*?-->)*<!doctype/imn
      MAX_START_BYTES = 2048
      CHOICES = %i[linked inline].freeze

      # The value of `render`'s option `scoped_css:`, or :automatic.
      def self.choice(option)
        return option || :automatic if option.nil? || CHOICES.include?(option)

        raise Error, "render takes scoped_css: :linked or :inline, not #{option.inspect}."
      end

      def initialize(stylesheet, controller, log)
        @controller = controller
        @log = log
        @stylesheet = stylesheet
        @sees_link = false
      end

      # Whether the page needs nothing but the link.
      def enough?(html)
        return false if !@stylesheet || @log.has_inline || !sees_link?(html)

        !Native.signed?(html) && !Native.shadow_root?(html) && (!@log.has_stored_html || covers_marks?(html))
      end

      # What the pass must know of the link, for a page or for each of its chunks in turn.
      def for_page(html) = link(html, @stylesheet && sees_link?(html))

      # A string may be shown anywhere, so it keeps its CSS unless the app says otherwise. Only its
      # Turbo Stream actions, which always land in one of the app's pages, rely on the link.
      def for_text(html) = link(html, @stylesheet && @log.choice == :linked)

      # Whether a js.erb response runs in one of the app's pages. A `<script src>` may be a widget on another site.
      def runs_in_a_page?
        chosen { @stylesheet.is_linked && (request.xhr? || !request.get? || ScriptRequest.own?(request)) }
      end

      # Whether the request's headers decide if this HTML gets inline CSS, so that the response needs a `Vary` header.
      def varies?(html)
        @stylesheet&.is_linked && @log.choice == :automatic && !stream? && part?(html) && !link_in?(html)
      end

      def warn(html) = (LinkWarnings.new(@stylesheet, @log).check(html, sees_link?(html)) if @stylesheet)

      private

      def link(html, in_document)
        return {} if @log.choice == :inline && !in_document

        @stylesheet && (in_document || @stylesheet.is_linked) ? @stylesheet.link(html, @log, in_document:) : {}
      end

      def sees_link?(html) = @sees_link ||= chosen { link_in?(html) || (@stylesheet.is_linked && joins_a_page?(html)) }

      def chosen = @log.choice == :automatic ? yield : @log.choice == :linked

      # The stylesheet's name is public, so a user's text may have it. Only a real `<link>` tag counts.
      def link_in?(html) = Native.links_with(html, @stylesheet.name).any?

      # A sheet may have left the stylesheet since a fragment with its mark was stored.
      def covers_marks?(html)
        !@stylesheet.leaves_some_inline || Native.marked_prefixes(html).all? { @stylesheet.rank(_1) }
      end

      # Turbo puts a stream or a bare frame into a page that is already open, and so does the app's own script
      # with what it fetches. A frame that comes with a whole layout is judged by whether that layout has the link.
      def joins_a_page?(html)
        return true if stream?
        return false unless request

        request.has_header?("HTTP_TURBO_FRAME") ? !doctype?(html) : ScriptRequest.own?(request) && part?(html)
      end

      def stream?
        (@controller.response.media_type || @controller.__send__(:rendered_format).to_s) == STREAM
      end

      def part?(html) = !doctype?(html) && !Native.end_of_body(html)

      def doctype?(html) = html.byteslice(0, MAX_START_BYTES).b.match?(DOCTYPE)

      def request = @controller.request
    end
  end
end
