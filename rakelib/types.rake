# frozen_string_literal: true

require_relative "optional_program"

# Checks sig/ on its own, against the methods that exist, and against the specs that `filter` picks as they run.
check_signatures = lambda do |*filter|
  # The RBS of Ruby 3.1 does not have Set in its core.
  options = [*(%w[-r set] if RUBY_VERSION < "3.2"), "-I", "sig"]
  ruby Gem.bin_path("rbs", "rbs"), *options, "validate", "--silent"
  ruby "-S", "rspec", "spec/api_spec.rb", "--tag", "signatures"
  hooks = { "RBS_TEST_TARGET" => "ScopedCss,ScopedCss::*", "RBS_TEST_OPT" => options.join(" "),
            "RBS_TEST_LOGLEVEL" => "error", "RUBYOPT" => "#{ENV.fetch("RUBYOPT", "")} -rrbs/test/setup" }
  # Specs tagged no_rbs pass wrong types on purpose, or look at the methods and blocks that RBS wraps.
  # Those with a browser take most of the time, so they run only once, in `rake spec`.
  sh hooks, RbConfig.ruby, "-S", "rspec", "--tag", "~no_rbs", "--tag", "~browser", *filter
end

desc "Check the types: sig/ on its own and against the running specs, and the script's JSDoc"
task types: :compile do
  OptionalProgram.run("npx", "tsc")
  check_signatures.call
end

desc "Check sig/ against only the specs that need ViewComponent, Phlex or another optional library"
task("types:peers" => :compile) { check_signatures.call("--tag", "needs") }
