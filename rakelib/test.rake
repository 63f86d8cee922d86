# frozen_string_literal: true

desc "Run every test, linter and type check"
task test: %w[lint types test:rust spec]

namespace :test do
  task :rust do
    sh "cargo", "test", "--locked", "--package", "scoped_css_core"
  end
end

desc "Run the specs"
task spec: :compile do
  ruby "-S", "rspec"
end
