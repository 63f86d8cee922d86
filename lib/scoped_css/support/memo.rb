# frozen_string_literal: true

module ScopedCss
  module Support
    # While templates reload, some things must be looked at again for each response, but only once.
    module Memo
      # The fiber-locals that hold the current render, which has a `memo`, and the memo of a reading of the whole app.
      RENDER = :scoped_css
      READING = :scoped_css_reading

      class << self
        # The block reads the whole app, and `memo` is the hash that lasts as long as that.
        def with(memo)
          outer = Thread.current[READING]
          Thread.current[READING] = memo
          yield
        ensure
          Thread.current[READING] = outer
        end

        # The same, unless a reading or a response has a memo already.
        def within(&) = with(Thread.current[READING] || Thread.current[RENDER]&.memo || {}, &)

        # The block's value, worked out once for that reading or for the response that is being rendered.
        def once(key)
          memo = Thread.current[READING] || Thread.current[RENDER]&.memo or return yield
          memo.fetch(key) { memo[key] = yield }
        end
      end
    end
  end
end
