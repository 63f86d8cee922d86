# frozen_string_literal: true

require_relative "install_check"
require_relative "native_gem"

desc "Build a precompiled gem into pkg/, for each Ruby that `rake compile` has been run with"
task(native_gem: :compile) { NativeGem.new.build }

namespace :check do
  desc "Install the source gem into an empty GEM_HOME and use it"
  task :source_gem do
    gem = File.expand_path("pkg/scoped_css-source.gem")
    mkdir_p "pkg"
    ruby "-S", "gem", "build", "--quiet", "scoped_css.gemspec", "--output", gem
    InstallCheck.run { |check| check.from_file(gem) }
  end

  desc "Install the last commit through a Gemfile's git: source and use it"
  task(:git_source) { InstallCheck.run { |check| check.from_git(Dir.pwd) } }

  desc "Install the precompiled gem with no cargo on the PATH and use it, also unpacked in an app's vendor/"
  task :native_gem do
    InstallCheck.run { |check| check.without_cargo.from_file(NativeGem.new.path) }
    InstallCheck.run { |check| check.without_cargo.from_vendor(NativeGem.new.path) }
  end
end
