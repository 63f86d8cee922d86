# frozen_string_literal: true

module ScopedCss
  module Prefixing
    # The sheets that one view has got from the `scoped_css` helper. As in the original gem, only the
    # first call for a source returns its CSS.
    class HelperSheets
      NOTICE = " <!-- previously output --> "

      def initialize(log, cache, prefixes)
        @log = log
        @cache = cache
        @prefixes = prefixes
        @used = {}
        @notice = nil
      end

      # What `scoped_css` returns. Its strings are new and its hash is this view's, as a caller may
      # change them.
      def use(source, keyframes)
        key = Native.fingerprint(source, keyframes)
        used = @used[key]
        return later_use(used[0], used[1]) if used && used[0].source == source

        cached = @cache.find(key, source)
        cached ? first_use(key, cached, keyframes) : use_uncached(key, source, keyframes)
      end

      private

      def first_use(key, sheet, keyframes)
        is_free = @prefixes.claim_on_page(@log.prefix_owners, sheet.prefix, sheet.id)
        sheet = Compile::Sheet.new(sheet.source, keyframes:, long_prefix: true) unless is_free
        @log.has_inline = true
        @log.printed(sheet)
        styles = sheet.own_styles
        @used[key] = [sheet, styles]
        [Support::Html.safe(sheet.css), styles, +sheet.prefix]
      end

      def later_use(sheet, styles)
        @log.omitted(sheet)
        [Support::Html.safe(@notice ||= Support::Environment.local? ? NOTICE : ""), styles, +sheet.prefix]
      end

      # CSS with a nonce differs on every request, so the source is cached and stored with its nonces removed.
      def use_uncached(key, source, keyframes)
        plain = Native.without_nonces(source)
        return first_use(key, @cache.add(key, source, keyframes), keyframes) unless plain

        plain_key = Native.fingerprint(plain, keyframes)
        return use(plain, keyframes) if @log.storing? || @used.key?(plain_key)

        _css, styles, prefix = use(plain, keyframes)
        sheet = @used.fetch(plain_key).first
        @log.with_own_nonce[sheet.id] = sheet
        with_nonce = Compile::Sheet.new(source, keyframes:, long_prefix: prefix == sheet.id)
        [Support::Html.safe(with_nonce.css), styles, prefix]
      end
    end
  end
end
