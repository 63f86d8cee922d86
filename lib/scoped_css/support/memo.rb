# frozen_string_literal: true

module ScopedCss
  module Support
    # While templates reload, some things must be looked at again for each response, but only once.
    module Memo
      CURRENT = :scoped_css_memo

      class << self
        # The block renders a response or reads the whole app, and `memo` is the hash that lasts as long as that.
        def with(memo)
          outer = Thread.current[CURRENT]
          Thread.current[CURRENT] = memo
          yield
        ensure
          Thread.current[CURRENT] = outer
        end

        # The block's value, worked out once for the response that is being rendered.
        def once(key)
          memo = Thread.current[CURRENT] or return yield
          memo.fetch(key) { memo[key] = yield }
        end
      end
    end
  end
end
