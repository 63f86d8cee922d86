# frozen_string_literal: true

require_relative "optional_program"

desc "Run the linters"
task :lint do
  sh "cargo", "fmt", "--all", "--check"
  sh "rustfmt", "--check", "--edition", "2024", *Dir["fuzz/targets/*.rs"]
  sh ScopedCss::Build.ruby_environment, "cargo", "clippy", "--locked", "--workspace", "--all-targets",
     "--", "-D", "warnings"
  sh "cargo", "clippy", "--manifest-path", "fuzz/Cargo.toml", "--target-dir", "target", "--no-default-features",
     "--", "-D", "warnings"
  ruby "-S", "rubocop"
  OptionalProgram.run("npx", "eslint", ".")
  OptionalProgram.run("node", "--no-warnings", "rakelib/oldest_syntax.mjs", *Dir["{lib,ext}/**/*.rb"])
  OptionalProgram.run("shellcheck", *Dir["bin/*", ".ci/*"])
end
