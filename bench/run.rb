# frozen_string_literal: true

require_relative "app"
require_relative "calls"
require_relative "lightning_css"
require_relative "measure"
require_relative "pass"

# docs/performance.md says what each line measures.
module Bench
  def self.request(path) = ->(runs) { runs.times { get(path) } }

  def self.compile(css) = ->(runs) { runs.times { ScopedCss.compile(css) } }

  puts "#{RUBY_DESCRIPTION}, Rails #{Rails.version}"
  plain = request("/plain/40")
  Measure.ratio("request: <style scoped> / no CSS", request("/scoped/40"), plain)
  Measure.ratio("request: <style scoped>, in the head / no CSS", request("/scoped/40/head"), plain)
  Measure.ratio("request: helper / no CSS", request("/helper/40"), plain)
  Measure.ratio("request: helper's page without the gem's calls / no CSS", request("/floor/40"), plain)
  Measure.ratio("request: original gem / no CSS", ORIGINAL && request("/original/40"), plain)

  Measure.ratio("call: again in a view / capture", Calls.again(:ours), Calls.capture)
  Measure.ratio("call: first use in a view, original / ours", Calls.first_use(:original), Calls.first_use(:ours))
  Measure.ratio("call: source never seen, original / ours", Calls.never_seen(:original), Calls.never_seen(:ours))
  Measure.ratio("call: splat_attributes, original / ours", Calls.splat(:original), Calls.splat(:ours))

  Calls::PARTS.each do |call, parts|
    parts.each do |part, erb|
      Measure.ratio("part of #{call}: #{part}", Calls.looped(:ours, erb), Calls.public_send(call, :ours), unit: "%")
    end
  end

  bootstrap, lightning = ENV.values_at("BOOTSTRAP_CSS", "LIGHTNING_CSS")
  theirs = LightningCss.work(lightning, bootstrap) if bootstrap && lightning && Measure.wanted?("compile")
  Measure.ratio("compile: bootstrap.css, Lightning CSS / ours", theirs, theirs && compile(File.read(bootstrap)))

  Measure.ratio("pass: share of the request with no CSS", Pass.of("/plain/40"), plain, unit: "%")
  Measure.ratio("pass: the same with scoped_css_tags", Pass.of("/plain/40/head"), plain, unit: "%")
  Measure.ratio("pass: share when moving 40 styles to the head", Pass.of("/scoped/40/head"),
                request("/scoped/40/head"), unit: "%")

  Measure.ratio("tenfold: request with no CSS, 400 / 40 components", request("/plain/400"), plain)
  Measure.ratio("tenfold: request, 400 / 40 components", request("/scoped/400/head"), request("/scoped/40/head"))
  Measure.ratio("tenfold: compile, 3 MB / 300 KB", *[3_000_000, 300_000].map { compile(Templates.sheet_of(_1)) })
  Measure.ratio("tenfold: pass, 2 MB / 200 KB", Pass.of("/long/400/head"), Pass.of("/long/40/head"))
end
