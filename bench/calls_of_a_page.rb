# frozen_string_literal: true

# Counts the gem's calls in one request for the page in docs/architecture.md.
require_relative "app"

views = Rails.root.join("app/views")
Rails.root.glob("app/{views,components}/*").reject { _1.to_s.end_with?("layouts") }.each(&:rmtree)
Bench::Templates.file(views, "sale/page1", '<style scoped>b { color: red }</style><b>Sale</b><%= render "sale/row" %>')
Bench::Templates.file(views, "sale/_row", "<b>9</b>")
Bench.use_recommended_settings
2.times { Bench.get("/sale/1/head") }

lib = File.expand_path("../lib", __dir__)
calls = []
trace = TracePoint.new(:call) { calls << [_1.path.delete_prefix(lib), _1.method_id] if _1.path.start_with?(lib) }
trace.enable { Bench.get("/sale/1/head") }
puts "#{calls.size} calls to #{calls.uniq.size} methods in #{calls.uniq(&:first).size} files"
calls.group_by(&:first).each { |file, some| puts "#{file}: #{some.map(&:last).tally}" } if ENV["LIST"]
