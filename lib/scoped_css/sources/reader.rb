# frozen_string_literal: true

module ScopedCss
  module Sources
    # The way into this room.
    class Reader
      def initialize(compiler)
        @compiler = compiler
        @watcher = Watcher.new(compiler.configuration)
      end

      # While templates reload, it is checked once for each request, and is the same until a file changes.
      def tree
        return Tree.new(@compiler) unless Support::Environment.reloading?

        Support::Memo.once(self) { @watcher.tree { |last| Tree.new(@compiler, last).then { _1 == last ? last : _1 } } }
      end
    end
  end
end
