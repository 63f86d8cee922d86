# frozen_string_literal: true

desc "Run every test, linter and type check"
task test: %w[compile test:side_by_side]

namespace :test do
  # The specs spend much of their time waiting for a browser, which leaves a core for the rest.
  multitask side_by_side: %w[test:without_browser spec]
  task without_browser: %w[lint types test:rust]

  task :rust do
    sh "cargo", "test", "--locked", "--package", "scoped_css_core"
  end
end

desc "Run the specs"
task spec: :compile do
  ruby "-S", "rspec"
end
