# frozen_string_literal: true

module ScopedCss
  module Sources
    # The entry point of `Sources`. It gives the `Tree` of the app's files.
    class Reader
      def initialize(compiler)
        @compiler = compiler
        @watcher = Watcher.new(compiler.configuration)
      end

      # While templates reload, the files are checked once for each request, and the tree is kept until one changes.
      def tree
        return Tree.new(@compiler) unless Support::Environment.reloading?

        Support::Memo.once(self) { @watcher.tree { |last| Tree.new(@compiler, last).then { _1 == last ? last : _1 } } }
      end
    end
  end
end
