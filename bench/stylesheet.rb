# frozen_string_literal: true

require "benchmark"
require "zlib"
require_relative "measure"

module Bench
  # The lines for attribute scoping from the stylesheet. They change the settings.
  module Stylesheet
    MANY = 2000

    class << self
      def run
        bytes("with the defaults", "/prefixed/40/head")
        Bench.use_recommended_settings
        bytes("from the stylesheet", "/real/40/head")
        requests
        cached
        phlex
        rows
        gem_or_none
        large_app
      end

      private

      def requests
        { "stylesheet: real page / no CSS" => %w[real/40 bare/40],
          "stylesheet: page of small partials / no CSS" => %w[marked/40 plain/40],
          "stylesheet: nested 50 / 5 deep" => %w[nested/50 nested/5],
          "stylesheet: 2 MB / 200 KB" => %w[marked_long/400 marked_long/40] }.each do |title, pages|
          Measure.ratio(title, *pages.map { Bench.request("/#{_1}/head") })
        end
      end

      def cached
        title = "stylesheet: cached page / no CSS"
        return unless Measure.wanted?(title)

        paths = %w[cached cached_bare].map { "/#{_1}/40/head" }
        Rails.cache.clear
        sent = Bench.get(paths.first).bytesize
        stored = Rails.cache.instance_variable_get(:@data).keys.sum { Rails.cache.read(_1).bytesize }
        Measure.ratio(title, *paths.map { Bench.request(_1) })
        puts format("  it sends %<sent>.2fx the bytes, and the cache holds %<stored>.2fx the page",
                    sent: sent.fdiv(Bench.get(paths.last).bytesize), stored: stored.fdiv(sent))
      end

      def phlex
        { "Phlex page" => ["real", 40], "Phlex page without helpers" => ["pure", 40],
          "Phlex table of 30,000" => ["pure", 30_000] }.each do |title, (kind, count)|
          pages = %w[styled bare].map { Bench.request("/phlex_#{kind}_#{_1}/#{count}/head") if PhlexPage::AVAILABLE }
          Measure.ratio("stylesheet: #{title} / no CSS", *pages)
        end
      end

      def rows
        RealPage::ROWS.each_key do |kind|
          pages = RealPage::ROW_COUNTS.map { Bench.request("/#{kind}/#{_1}/head") }
          Measure.ratio("stylesheet: #{kind}, 5,000 / 500 rows", *pages)
        end
      end

      def bytes(set_up, path)
        title = "bytes: real page #{set_up}, gzipped, beyond no CSS"
        return unless Measure.wanted?(title)

        with, without = [path, "/bare/40"].map { Zlib.gzip(Bench.get(_1)).bytesize }
        puts "#{title.ljust(62)} #{(with - without).to_s.rjust(7)}   #{with} | #{without}"
      end

      # Each process collects its own garbage, so the turns can be short, which evens out more drift.
      def gem_or_none
        title = "stylesheet: real page with no CSS, with the gem / without"
        Measure.ratio(title, worker({}), worker("WITHOUT_GEM" => "1"), turn: 0.1) if Measure.wanted?(title)
      end

      def worker(env)
        process = IO.popen([env, RbConfig.ruby, File.join(__dir__, "worker.rb"), "/bare/40"], "r+")
        ->(runs) { process.puts(runs) || process.gets or raise "the worker failed" }.tap { _1.call(1) }
      end

      # The app's other templates give way to these.
      def large_app
        return unless Measure.wanted?("app: stylesheet, check")

        views = Rails.root.join("app/views").tap(&:rmtree)
        RealPage.write_many(views, MANY, "many")
        assembly = ScopedCss.const_get(:Assembly).current
        seconds("stylesheet") { assembly.precompiling.build.index }
        seconds("check") { ScopedCss.const_get(:Check)::Command.findings(assembly.compiler) }
      end

      def seconds(work, &block)
        times = Array.new(5) { Benchmark.realtime(&block) }.sort
        puts format("%<title>-62s %<time>7.2f s", title: "app: #{work} of #{MANY} templates", time: times[2])
      end
    end
  end
end
