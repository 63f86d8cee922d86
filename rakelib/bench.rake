# frozen_string_literal: true

desc "Measure speed as ratios within one run (see bench/README.md)"
task bench: :compile do
  ruby "bench/run.rb"
end

namespace :bench do
  desc "Measure memory at ten times the size and under Puma"
  task memory: :compile do
    ruby "bench/memory.rb"
  end
end
