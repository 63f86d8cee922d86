# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # In development, logs where a page is not what the stylesheet was built for.
    class LinkWarnings
      NO_LINK = "a page has no scoped_css_tags, so its CSS is sent inline, and frames and streams that arrive in it " \
                "may be unstyled. Put <%= scoped_css_tags %> in the <head> of its layout."
      WRONG_ORDER = "%<outer>s styles elements of %<inner>s, but comes before it in the stylesheet, and so loses to " \
                    "its rules. Put /* scoped_css:after %<inner>s */ in the CSS of %<outer>s. If each of the two " \
                    "renders the other, make the selector more specific instead."

      def initialize(stylesheet, log)
        @stylesheet = stylesheet
        @log = log
      end

      def check(html, sees_link)
        return if @log.sheets.none? { @stylesheet.include?(_1) }
        return check_order(html) if sees_link

        say(NO_LINK) if html.include?("<head")
      end

      private

      def check_order(html)
        Native.overrides(html, @log.events, @log.sheets.select(&:deep?).map(&:prefix)).each do |pair|
          next unless @stylesheet.before?(*pair)

          outer, inner = pair.map { |prefix| @stylesheet.paths&.[](prefix) || prefix }
          say(format(WRONG_ORDER, outer:, inner:))
        end
      end

      def say(message) = Support::Environment.warn("scoped_css: #{message}")
    end
  end
end
