# frozen_string_literal: true

module Bench
  # The response pass alone, on what a real request gave it.
  module Pass
    # Keeps the arguments of the last pass.
    module Spy
      class << self
        attr_accessor :last
      end

      def to_response(body)
        Spy.last = [self.class, @assembly, @log, @controller, body]
        super
      end
    end

    def self.of(path)
      ScopedCss.const_get(:Delivery).prepend(Spy)
      Bench.get(path)
      delivery, *parts, body = Spy.last
      ->(runs) { runs.times { delivery.new(*parts).to_response(body) } }
    end
  end
end
