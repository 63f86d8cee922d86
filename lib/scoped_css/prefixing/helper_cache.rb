# frozen_string_literal: true

module ScopedCss
  module Prefixing
    # The helper's sheets, by their whole source. CSS with ERB in it can differ on every call, so
    # the cache is bounded.
    #
    # Callers pass `Native.fingerprint` of the source as `key`. Ruby's own hash of a SafeBuffer costs
    # several times as much.
    class HelperCache
      MAX_BYTES = 32 << 20
      # Once the cache holds this much, a new source is kept only the second time that it is seen. CSS
      # that differs on every call would otherwise push out the rest, and fill Ruby's old generation.
      OPEN_BYTES = 4 << 20
      # How many sources are remembered as seen once. With more, their ids would outlive minor collections.
      MAX_TURNED_AWAY = 1000
      # About what Ruby spends on a sheet and on a class, beyond their text.
      SHEET_OVERHEAD = 1000
      CLASS_OVERHEAD = 200
      # A sheet's options, made once. As keywords they would cost two hashes for each source.
      PLAIN = {}.freeze
      WITH_KEYFRAMES = { keyframes: true }.freeze

      def initialize
        @sheets = Support::BoundedCache.new(MAX_BYTES)
        @turned_away = Support::BoundedCache.new(MAX_TURNED_AWAY)
      end

      def find(key, source)
        sheet = @sheets[key]
        sheet if sheet && sheet.source == source
      end

      # Compiles `source`. A sheet that went into the cache comes back frozen, and any other belongs to the caller
      # alone.
      def add(key, source, keyframes)
        sheet = Compile::Sheet.new(String.new(source).freeze, keyframes ? WITH_KEYFRAMES : PLAIN)
        Transform::HelperCss.refuse(source) if CONFIGURATION.transform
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
    end
  end
end
