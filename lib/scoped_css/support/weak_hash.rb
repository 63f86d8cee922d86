# frozen_string_literal: true

module ScopedCss
  module Support
    # A hash whose entries last only while something else holds their value. `ObjectSpace::WeakMap`
    # alone would not do: it compares keys by identity, and before Ruby 3.3 can lose a key that is set again.
    class WeakHash
      MIN_LIMIT = 64

      def initialize
        @ids = {}
        @values = ObjectSpace::WeakMap.new
        @limit = MIN_LIMIT
        @lock = Mutex.new
      end

      def [](key) = @values[@ids[key]]

      def []=(key, value)
        id = value.object_id
        @lock.synchronize do
          drop_dead_keys if @ids.size >= @limit
          @values[id] = value unless @values.key?(id)
          @ids[key] = id
        end
      end

      private

      def drop_dead_keys
        @ids = @ids.select { |_key, id| @values.key?(id) }
        @limit = [@ids.size * 2, MIN_LIMIT].max
      end
    end
  end
end
