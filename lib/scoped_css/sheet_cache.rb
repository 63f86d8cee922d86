# frozen_string_literal: true

require_relative "view_sheet"

module ScopedCss
  # The helper's sheets, by their whole source. CSS with ERB in it can differ on every call, so
  # the cache is bounded; when full it starts again, as compiling is cheaper than keeping an order.
  #
  # Callers pass `Native.fingerprint` of the source as `key`. Ruby's own hash of a SafeBuffer costs
  # several times as much.
  class SheetCache
    MAX_BYTES = 32 << 20
    # Past this a source is kept only when it comes again. Keeping those that never do would push
    # out the rest, and make garbage that only a full collection frees.
    OPEN_BYTES = 4 << 20
    # Few enough that their ids are garbage before they grow old.
    MAX_TURNED_AWAY = 1000
    # About what Ruby spends on a sheet and on a class, beyond their text.
    SHEET_OVERHEAD = 1000
    CLASS_OVERHEAD = 200

    def initialize
      @lock = Mutex.new
      @sheets = {}
      @bytes = 0
      @turned_away = {}
    end

    # Needs no lock: a Hash look-up is atomic under the GVL.
    def find(key, source)
      sheet = @sheets[key]
      sheet if sheet && sheet.source == source
    end

    # The sheet is the caller's alone unless it comes back frozen.
    def add(key, source, keyframes)
      sheet = ViewSheet.new(String.new(source).freeze, keyframes)
      @lock.synchronize { store(key, sheet) } if admit?(key, sheet)
      sheet
    end

    def prefix_of_another?(sheet)
      (@sheets.values.map(&:id) + @turned_away.values).any? { |id| id.start_with?(sheet.prefix) && id != sheet.id }
    end

    private

    def admit?(key, sheet)
      return true if @bytes < OPEN_BYTES || @turned_away.delete(key)

      @turned_away.clear if @turned_away.size >= MAX_TURNED_AWAY
      @turned_away[key] = sheet.id
      false
    end

    def store(key, sheet)
      size = size_of(sheet)
      return if size > MAX_BYTES

      if @bytes + size > MAX_BYTES
        @sheets = {}
        @bytes = 0
      end
      @bytes += size
      @sheets[key] = sheet.freeze
    end

    def size_of(sheet)
      classes = sheet.styles.sum { |_name, value| value.bytesize + CLASS_OVERHEAD }
      sheet.source.bytesize + sheet.css.bytesize + classes + SHEET_OVERHEAD
    end

    SHARED = new
  end
  private_constant :SheetCache
end
