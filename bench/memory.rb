# frozen_string_literal: true

require "net/http"
require_relative "../spec/support/servers"
require_relative "templates"

# Memory at ten times the size, and under Puma. It reads /proc, so it needs Linux.
module Bench
  THREADS = 4
  REQUESTS_A_STEP = 15

  def self.megabytes(field, pid = "self") = File.read("/proc/#{pid}/status")[/^#{field}:\s*(\d+)/, 1].to_i / 1024.0

  # In a process of its own, since freed memory is used again.
  def self.growth(prepare = nil, &)
    IO.popen("-") do |child|
      next Float(child.read) if child

      prepare&.call
      File.write("/proc/self/clear_refs", "5")
      before = megabytes("VmRSS")
      yield
      print megabytes("VmHWM") - before
    end
  end

  def self.load_with(port, path)
    clients = Array.new(THREADS) do
      Thread.new { Net::HTTP.start("127.0.0.1", port) { |http| REQUESTS_A_STEP.times { http.get(path).value } } }
    end
    clients.each(&:join)
  end

  def self.growth_of_page(path, has_gem:)
    boot = lambda do
      ENV["WITHOUT_GEM"] = "1" unless has_gem
      require_relative "app"
      use_recommended_settings if has_gem
      get(path.sub(/\d+/, "500"))
    end
    growth(boot) { get(path) }.round(1)
  end

  # The size of a process after its threads have served the page many times.
  def self.size_under_load(path, has_gem:)
    IO.popen("-") do |child|
      next Float(child.read).round if child

      ENV["WITHOUT_GEM"] = "1" unless has_gem
      require_relative "app"
      use_recommended_settings if has_gem
      # Building the stylesheet of all the other pages would take more memory than serving this one.
      Rails.root.glob("app/{views,components}/*").grep_v(->(it) { it.to_s.match?(/cached|layouts/) }).each(&:rmtree)
      get(path)
      Array.new(THREADS) { Thread.new { 50.times { get(path) } } }.each(&:join)
      print megabytes("VmHWM")
    end
  end

  sizes = [["cached", true], ["cached_bare", true], ["cached_bare", false]].map do |folder, has_gem|
    # When the collector runs differs from one process to the next, and can double the size.
    Array.new(5) { size_under_load("/#{folder}/220/head", has_gem:) }.sort[2]
  end
  puts "MB after 200 cached pages of 500 KB, with CSS, with no CSS, and without the gem: #{sizes.join(", ")}"

  puts "peak MB for 5,000 rows of content_for, with the gem and without: " \
       "#{[true, false].map { growth_of_page("/content_for/5000", has_gem: _1) }.join(", ")}"

  require_relative "../lib/scoped_css"
  sheets = [300_000, 3_000_000].map { |bytes| Templates.sheets_of(bytes, 1).first }
  puts "peak MB to compile 300 KB, 3 MB: #{sheets.map { |css| growth { ScopedCss.compile(css) }.round(1) }.join(", ")}"

  unless Servers::NAME == "puma"
    puts "The rest is skipped, as it needs Puma."
    exit
  end

  %w[/plain/40 /scoped/40/head /helper/40 /dynamic/40/head /long/40/head /long/400/head].each do |path|
    Servers.run(lambda { |port|
                  %W[puma -b tcp://127.0.0.1:#{port} -t #{THREADS} -e production bench/config.ru]
                }) do |port, pid|
      sizes = Array.new(8) { load_with(port, path).then { megabytes("VmRSS", pid).round } }
      puts "Puma's MB after each #{THREADS * REQUESTS_A_STEP} requests of #{path}: #{sizes.join(" ")}"
    end
  end
end
