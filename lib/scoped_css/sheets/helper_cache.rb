# frozen_string_literal: true

require_relative "bounded_cache"
require_relative "compiled"

module ScopedCss
  module Sheets
    # The helper's sheets, by their whole source. CSS with ERB in it can differ on every call, so
    # the cache is bounded.
    #
    # Callers pass `Native.fingerprint` of the source as `key`. Ruby's own hash of a SafeBuffer costs
    # several times as much.
    class HelperCache
      MAX_BYTES = 32 << 20
      # Past this a source is kept only when it comes again. Keeping those that never do would push
      # out the rest, and make garbage that only a full collection frees.
      OPEN_BYTES = 4 << 20
      # Few enough that their ids are garbage before they grow old.
      MAX_TURNED_AWAY = 1000
      # About what Ruby spends on a sheet and on a class, beyond their text.
      SHEET_OVERHEAD = 1000
      CLASS_OVERHEAD = 200
      # Made once, since keywords to `new` would cost two hashes for each source.
      PLAIN = {}.freeze
      WITH_KEYFRAMES = { keyframes: true }.freeze

      def initialize
        @sheets = BoundedCache.new(MAX_BYTES)
        @turned_away = BoundedCache.new(MAX_TURNED_AWAY)
      end

      def find(key, source)
        sheet = @sheets[key]
        sheet if sheet && sheet.source == source
      end

      # The sheet is the caller's alone unless it comes back frozen.
      def add(key, source, keyframes)
        sheet = Compiled.new(String.new(source).freeze, keyframes ? WITH_KEYFRAMES : PLAIN)
        admit?(key, sheet) ? @sheets.store(key, sheet.freeze, size_of(sheet)) : sheet
      end

      def prefix_of_another?(sheet)
        (@sheets.values.map(&:id) + @turned_away.values).any? { |id| id.start_with?(sheet.prefix) && id != sheet.id }
      end

      private

      def admit?(key, sheet)
        return true if @sheets.size < OPEN_BYTES || @turned_away.delete(key)

        @turned_away.store(key, sheet.id)
        false
      end

      def size_of(sheet)
        classes = sheet.styles.sum { |_name, value| value.bytesize + CLASS_OVERHEAD }
        sheet.source.bytesize + sheet.css.bytesize + classes + SHEET_OVERHEAD
      end

      SHARED = new
    end
  end
end
