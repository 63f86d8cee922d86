# frozen_string_literal: true

desc "Check the types: sig/ on its own and against the running specs, and the script's JSDoc"
task types: :compile do
  ruby Gem.bin_path("rbs", "rbs"), "-I", "sig", "validate", "--silent"
  sh "npx", "tsc"
  hooks = { "RBS_TEST_TARGET" => "ScopedCss,ScopedCss::*", "RBS_TEST_OPT" => "-I sig", "RBS_TEST_LOGLEVEL" => "error",
            "RUBYOPT" => "#{ENV.fetch("RUBYOPT", "")} -rrbs/test/setup" }
  # Specs tagged no_rbs pass wrong types on purpose, or look at the methods and blocks that RBS wraps.
  sh hooks, RbConfig.ruby, "-S", "rspec", "--tag", "~no_rbs"
end
