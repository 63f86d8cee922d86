# frozen_string_literal: true

module Bench
  # The response pass alone, on what a real request gave it.
  module Pass
    # Keeps the arguments of the last pass.
    module Spy
      class << self
        attr_accessor :last
      end

      def finish(body)
        Spy.last = [self.class, @controller, @ledger, body]
        super
      end
    end

    def self.of(path)
      ScopedCss.const_get(:Rails)::Response.prepend(Spy)
      Bench.get(path)
      response, controller, ledger, body = Spy.last
      ->(runs) { runs.times { response.new(controller, ledger).finish(body) } }
    end
  end
end
