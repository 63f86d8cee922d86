# frozen_string_literal: true

require "benchmark/ips"

module Bench
  # Times pieces of work side by side and prints their ratio.
  module Measure
    ROUNDS = Integer(ENV.fetch("ROUNDS", 13))
    # benchmark-ips collects garbage before each turn, so a shorter one would leave that cost out.
    SECONDS = 1.0
    Result = Struct.new(:seconds, :objects) do
      def to_s = format("%<time>10.2f µs %<objects>8.1f objects", time: seconds * 1e6, objects:)
    end

    class << self
      def wanted?(title) = title.match?(/#{ENV.fetch("ONLY", "")}/i)

      # Each piece of work takes a number of runs. Prints how many times as long the first takes.
      def ratio(title, first, second, unit: "x", turn: SECONDS)
        return unless wanted?(title)
        return puts("#{title}: skipped, as bench/README.md explains") unless first && second

        report(title, *side_by_side(first, second, turn:), unit)
      end

      # The machine's speed drifts, so the two take turns, and the round with the median ratio counts.
      def side_by_side(*works, turn:)
        rounds = Array.new((ROUNDS * SECONDS / turn).round) { time(works, turn) }
        rounds.sort_by! { |first, second| first / second }
        rounds[rounds.size / 2].zip(works).map { |seconds, work| Result.new(seconds, objects(work)) }
      end

      def report(title, first, second, unit)
        ratio = first.seconds / second.seconds * (unit == "%" ? 100 : 1)
        puts format("%<title>-62s %<ratio>7.2f%<unit>s  %<first>s | %<second>s", title:, ratio:, unit:, first:, second:)
      end

      private

      def time(works, turn)
        report = Benchmark.ips(time: turn, warmup: turn / 20, quiet: true) do |job|
          works.each_with_index { |work, index| job.report(index.to_s) { |runs| work.call(runs) } }
        end
        report.entries.map { |entry| entry.microseconds / 1e6 / entry.iterations }
      end

      def objects(work, runs = 20)
        before = GC.stat(:total_allocated_objects)
        work.call(runs)
        (GC.stat(:total_allocated_objects) - before).fdiv(runs)
      end
    end
  end
end
