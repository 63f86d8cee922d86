# frozen_string_literal: true

require_relative "app"
require_relative "beside_vue"
require_relative "calls"
require_relative "compiling"
require_relative "lightning_css"
require_relative "measure"
require_relative "pass"
require_relative "stylesheet"

# bench/README.md says what each line measures.
module Bench
  def self.compile(*sheets) = ->(runs) { runs.times { ScopedCss.compile(sheets.rotate!.first) } }

  puts "#{RUBY_DESCRIPTION}, Rails #{Rails.version}"
  Compiling.run
  plain = request("/plain/40")
  Measure.ratio("request: <style scoped> / no CSS", request("/scoped/40"), plain)
  Measure.ratio("request: <style scoped>, in the head / no CSS", request("/scoped/40/head"), plain)
  Measure.ratio("request: the same bytes without the gem / no CSS", request("/floor/40"), plain)
  Measure.ratio("request: helper / no CSS", request("/helper/40"), plain)
  Measure.ratio("request: original gem / no CSS", ORIGINAL && request("/original/40"), plain)

  Measure.ratio("call: again in a view / capture", Calls.again, Calls.capture)
  Measure.ratio("call: the same with ERB in the block", Calls.again(Calls::WITH_ERB), Calls.capture(Calls::WITH_ERB))
  Measure.ratio("call: first use in a view, original / ours", Calls.first_use(:original), Calls.first_use(:ours))
  Measure.ratio("call: source never seen, original / ours", Calls.never_seen(:original), Calls.never_seen(:ours))
  Measure.ratio("call: splat_attributes, original / ours", Calls.splat(:original), Calls.splat(:ours))

  parts = { "capture" => Calls.capture(Calls::NEVER_SEEN), "compile" => Calls.compile,
            "those and the result" => Calls.bare }
  parts.each do |part, work|
    Measure.ratio("part of never seen: #{part}", work, Calls.never_seen(:ours), unit: "%")
  end

  bootstrap, lightning = ENV.values_at("BOOTSTRAP_CSS", "LIGHTNING_CSS")
  title = "compile: bootstrap.css, Lightning CSS / ours"
  theirs = LightningCss.work(lightning, bootstrap) if bootstrap && lightning && Measure.wanted?(title)
  Measure.ratio(title, theirs, theirs && compile(File.read(bootstrap)))

  Measure.ratio("pass: share of the request with no CSS", Pass.of("/plain/40"), plain, unit: "%")
  Measure.ratio("pass: the same with scoped_css_tags", Pass.of("/plain/40/head"), plain, unit: "%")
  Measure.ratio("pass: share when moving 40 styles to the head", Pass.of("/scoped/40/head"),
                request("/scoped/40/head"), unit: "%")

  Measure.ratio("tenfold: request with no CSS, 400 / 40 components", request("/plain/400"), plain)
  Measure.ratio("tenfold: request, 400 / 40 components", request("/scoped/400/head"), request("/scoped/40/head"))
  # The small sheet differs each time, or Ruby would have its symbols from the run before.
  sheets = Templates.sheets_of(300_000, 10)
  Measure.ratio("tenfold: compile, 3 MB / 300 KB", compile(sheets.join), compile(*sheets))
  Measure.ratio("tenfold: pass, 2 MB / 200 KB", Pass.of("/long/400/head"), Pass.of("/long/40/head"))

  Stylesheet.run
  BesideVue.run
end
