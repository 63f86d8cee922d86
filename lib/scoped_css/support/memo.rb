# frozen_string_literal: true

module ScopedCss
  module Support
    # Remembers values for one response, or for one reading of the whole app. While templates reload, files must be
    # checked again for each response, but only once.
    module Memo
      # The names of two fiber-locals. One holds the current render, which has a `memo`. The other holds the memo of a
      # reading of the whole app.
      RENDER = :scoped_css
      READING = :scoped_css_reading

      class << self
        # Runs the block, which reads the whole app, with the hash `memo` as the store for `once`.
        def with(memo)
          outer = Thread.current[READING]
          Thread.current[READING] = memo
          yield
        ensure
          Thread.current[READING] = outer
        end

        # Like `with`, but keeps the memo of the current reading or response if there is one.
        def within(&) = with(Thread.current[READING] || Thread.current[RENDER]&.memo || {}, &)

        # The block's value, worked out once for the current reading or response. Outside both, the block always runs.
        def once(key)
          memo = Thread.current[READING] || Thread.current[RENDER]&.memo or return yield
          memo.fetch(key) { memo[key] = yield }
        end
      end
    end
  end
end
