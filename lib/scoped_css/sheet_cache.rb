# frozen_string_literal: true

module ScopedCss
  # The helper's sheets, by their whole source. CSS with ERB in it can differ on every call, so
  # the cache is bounded; when full it starts again, as compiling is cheaper than keeping an order.
  #
  # Callers pass `Native.fingerprint` of the source as `key`. Ruby's own hash of a SafeBuffer costs
  # several times as much.
  class SheetCache
    MAX_BYTES = 32 << 20
    # About what Ruby spends on a sheet and on a class, beyond their text.
    SHEET_OVERHEAD = 1000
    CLASS_OVERHEAD = 200

    Entry = Struct.new(:source, :sheet)

    def initialize
      @lock = Mutex.new
      @entries = {}
      @bytes = 0
    end

    # Needs no lock: a Hash look-up is atomic under the GVL.
    def find(key, source)
      entry = @entries[key]
      entry if entry && entry.source == source
    end

    def add(key, source, keyframes)
      entry = Entry.new(String.new(source).freeze, ViewSheet.new(source, keyframes:))
      size = size_of(entry)
      @lock.synchronize { store(key, entry, size) } if size <= MAX_BYTES
      entry
    end

    def prefix_of_another?(sheet)
      @entries.values.map(&:sheet).any? { |other| other.prefix == sheet.prefix && other.id != sheet.id }
    end

    private

    def store(key, entry, size)
      if @bytes + size > MAX_BYTES
        @entries = {}
        @bytes = 0
      end
      @bytes += size
      @entries[key] = entry
    end

    def size_of(entry)
      styles = entry.sheet.styles
      text = entry.source.bytesize + entry.sheet.css.bytesize + styles.values.join.bytesize
      text + SHEET_OVERHEAD + (styles.size * CLASS_OVERHEAD)
    end

    SHARED = new
  end
  private_constant :SheetCache
end
