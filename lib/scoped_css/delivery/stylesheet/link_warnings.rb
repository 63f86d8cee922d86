# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # In development, logs where a page is not what the stylesheet was built for.
    class LinkWarnings
      NO_LINK = "a page has no scoped_css_tags, so its CSS is sent inline, and frames and streams that arrive in it " \
                "may be unstyled. Put <%= scoped_css_tags %> in the <head> of its layout."
      WRONG_ORDER = "%<outer>s styles elements of %<inner>s, but comes before it in the stylesheet, and so its " \
                    "`%<property>s` loses. "
      PUT_AFTER = "Put /* scoped_css:after %<inner>s */ in the CSS of %<outer>s."
      NO_ORDER_FITS = "No order suits every use of the two, so make the selector in %<outer>s more specific."

      def initialize(stylesheet, log)
        @stylesheet = stylesheet
        @log = log
      end

      def check(html, sees_link)
        linked = @log.sheets.select { @stylesheet.include?(_1) }
        return if linked.empty?
        return check_order(html, linked.to_h { [_1.prefix, _1] }) if sees_link

        say(NO_LINK) if html.include?("<head")
      end

      private

      # Each pair has two prefixes: a sheet's, and that of a sheet which the page rendered inside the first.
      def check_order(html, sheets)
        nested = Native.overrides(html, @log.events, sheets.values.select(&:reaches?).map(&:prefix))
        reversed = nested.select { |pair| pair.all?(sheets.method(:key?)) && reversed?(pair) }
        ties(html, reversed, sheets).each { |pair, property| report(pair, property, nested.include?(pair.reverse)) }
      end

      # For each pair, a property whose value on this page depends only on the order of the two sheets.
      def ties(html, pairs, sheets)
        return {} if pairs.empty?

        pairs.zip(Native.ties(html, pairs.map { |pair| sheets.values_at(*pair).map(&:css) })).to_h.compact
      end

      # A precompiled stylesheet does not say why it has its order.
      def reversed?(pair)
        @stylesheet.order && @stylesheet.before?(*pair) && !@stylesheet.order.shared_before?(*paths(pair))
      end

      def report(pair, property, is_mutual)
        outer, inner = paths(pair)
        fix = !is_mutual && @stylesheet.order.can_follow?(outer, inner) ? PUT_AFTER : NO_ORDER_FITS
        say(format(WRONG_ORDER + fix, outer:, inner:, property:))
      end

      def paths(pair) = @stylesheet.paths.values_at(*pair)

      def say(message) = Support::Environment.warn("scoped_css: #{message}")
    end
  end
end
