# frozen_string_literal: true

module ScopedCss
  module Support
    # A hash that starts again when it is full, which is cheaper than keeping an order.
    #
    # It has no lock. Each step is atomic under the GVL, and threads that store at once can only
    # lose an entry or overfill it by one each.
    class BoundedCache
      # The sum of the sizes that have been stored since the cache was last empty.
      attr_reader :size

      # `entries` is an empty hash, which may compare by identity.
      def initialize(capacity, entries = {})
        @capacity = capacity
        @entries = entries
        @size = 0
      end

      def [](key) = @entries[key]

      def values = @entries.values

      def delete(key) = @entries.delete(key)

      # Returns the value. One that is larger than the whole cache is not kept.
      def store(key, value, size = 1)
        return value if size > @capacity

        start_again if @size + size > @capacity
        @size += size
        @entries[key] = value
      end

      private

      def start_again
        @entries.clear
        @size = 0
      end
    end
  end
end
