# frozen_string_literal: true

# The programs that some specs need. Without one, those specs are skipped, unless REQUIRE_PROGRAMS is set.
module Programs
  # What to install, and the commands or paths that show it to be there.
  ALL = {
    chrome: ["Chrome, or Chromium with chromedriver", "chromedriver", "google-chrome",
             "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"],
    firefox: ["Firefox", "firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox"],
    redis: %w[Redis redis-server],
    node: ["Node.js with npm", "npm"]
  }.freeze

  def self.on_path(name)
    ENV.fetch("PATH").split(":").map { File.expand_path(name, _1) }.find { File.executable?(_1) }
  end

  def self.find(program) = ALL.fetch(program).drop(1).filter_map { on_path(_1) }.first

  # The skipped examples, counted by their reasons.
  def self.summary(examples)
    reasons = examples.filter_map { _1.execution_result.pending_message }.tally
    reasons.map { |reason, count| "Skipped #{count}: #{reason}" }.join("\n")
  end

  def need_programs(*programs)
    missing = programs.reject { Programs.find(_1) }.map { ALL.fetch(_1).first }
    return if missing.empty?

    reason = "install #{missing.join(" and ")}, then run bin/setup"
    ENV.key?("REQUIRE_PROGRAMS") ? raise(reason) : skip(reason)
  end
end
