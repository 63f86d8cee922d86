# frozen_string_literal: true

require_relative "optional_program"

desc "Check the types: sig/ on its own and against the running specs, and the script's JSDoc"
task types: :compile do
  # The RBS of Ruby 3.1 does not have Set in its core.
  options = [*(%w[-r set] if RUBY_VERSION < "3.2"), "-I", "sig"]
  ruby Gem.bin_path("rbs", "rbs"), *options, "validate", "--silent"
  OptionalProgram.run("npx", "tsc")
  hooks = { "RBS_TEST_TARGET" => "ScopedCss,ScopedCss::*", "RBS_TEST_OPT" => options.join(" "),
            "RBS_TEST_LOGLEVEL" => "error", "RUBYOPT" => "#{ENV.fetch("RUBYOPT", "")} -rrbs/test/setup" }
  # Specs tagged no_rbs pass wrong types on purpose, or look at the methods and blocks that RBS wraps.
  # Those with a browser take most of the time, so they run only once, in `rake spec`.
  sh hooks, RbConfig.ruby, "-S", "rspec", "--tag", "~no_rbs", "--tag", "~browser"
end
