# frozen_string_literal: true

module ScopedCss
  # The helper's sheets, by their whole source. CSS with ERB in it can differ on every call, so
  # the cache is bounded; when full it starts again, as compiling is cheaper than keeping an order.
  class SheetCache
    MAX_BYTES = 32 << 20
    # About what Ruby spends on a sheet and on a class, beyond their text.
    SHEET_OVERHEAD = 1000
    CLASS_OVERHEAD = 200

    def initialize(max_bytes = MAX_BYTES)
      @max_bytes = max_bytes
      @lock = Mutex.new
      clear
    end

    # Needs no lock: a Hash look-up is atomic under the GVL.
    def find(source, keyframes)
      (keyframes ? @with_keyframes : @without_keyframes)[source]
    end

    def fetch(source, keyframes)
      find(source, keyframes) || store(String.new(source).freeze, keyframes, ViewSheet.new(source, keyframes:))
    end

    def prefix_of_another?(sheet)
      (@with_keyframes.values + @without_keyframes.values).any? { _1.prefix == sheet.prefix && _1.id != sheet.id }
    end

    private

    def store(source, keyframes, sheet)
      size = source.bytesize + sheet.css.bytesize + SHEET_OVERHEAD + sheet.styles.sum { _2.bytesize + CLASS_OVERHEAD }
      return sheet if size > @max_bytes

      @lock.synchronize do
        clear if @bytes + size > @max_bytes
        @bytes += size
        (keyframes ? @with_keyframes : @without_keyframes)[source] = sheet
      end
    end

    def clear
      @with_keyframes = {}
      @without_keyframes = {}
      @bytes = 0
    end

    SHARED = new
  end
  private_constant :SheetCache
end
