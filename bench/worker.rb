# frozen_string_literal: true

# Makes requests for the benchmark in a process of its own, which may be without the gem.
require_relative "app"

unless ENV["WITHOUT_GEM"]
  Bench.use_recommended_settings
  Bench.get("/real/40/head")
end
$stdout.sync = true
$stdin.each_line { |runs| puts Bench.request(ARGV.first).call(Integer(runs)) }
