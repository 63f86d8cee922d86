# frozen_string_literal: true

require "fileutils"
require "rubygems/package"
require "tmpdir"
require_relative "notices"

# A gem with the library of each Ruby minor that this checkout has been compiled for.
class NativeGem
  NOTICES = "THIRD_PARTY_NOTICES.txt"

  def initialize
    @libraries = Dir["lib/scoped_css/[0-9]*/scoped_css.{so,bundle}"]
    @minors = @libraries.map { |path| Gem::Version.new(File.basename(File.dirname(path))) }.sort
  end

  def path = File.expand_path("pkg/#{spec.file_name}")

  def build
    refuse_stale_libraries
    warn "Ruby #{missing.join(", ")} is in this gem's range but has no library. Do not publish it." if missing.any?
    FileUtils.mkdir_p("pkg")
    Dir.mktmpdir do |stage|
      copy_files(stage)
      destination = path
      Dir.chdir(stage) { Gem::Package.build(spec, false, false, destination) }
    end
  end

  private

  def spec
    @spec ||= Gem::Specification.load("scoped_css.gemspec").dup.tap do |spec|
      spec.platform = ENV.fetch("GEM_PLATFORM") { platform }
      spec.extensions = []
      spec.files = spec.files.grep_v(%r{\A(ext/|Cargo\.)}) + @libraries + [NOTICES]
      spec.required_ruby_version = [">= #{@minors.first}", "< #{@minors.last.to_s.succ}.dev"]
    end
  end

  # RubyGems versions differ on whether the local platform ends in "gnu".
  def platform
    local = Gem::Platform.local
    [local.cpu, local.os, ("musl" if RUBY_PLATFORM.include?("musl"))].compact.join("-")
  end

  def copy_files(stage)
    (spec.files - [NOTICES]).each do |file|
      FileUtils.mkdir_p(File.dirname(File.join(stage, file)))
      FileUtils.cp(file, File.join(stage, file))
    end
    File.write(File.join(stage, NOTICES), Notices.text)
  end

  # A range of Ruby versions cannot have a hole.
  def missing
    gaps = @minors.each_cons(2).select { |older, newer| older.segments[0] == newer.segments[0] }
    gaps.flat_map { |older, newer| (older.to_s..newer.to_s).to_a[1...-1] }
  end

  def refuse_stale_libraries
    changed = Dir["Cargo.*", "ext/*/Cargo.toml", "ext/*/src/**/*.rs"].map { |file| File.mtime(file) }.max
    stale = @libraries.select { |library| File.mtime(library) < changed }
    abort "#{stale.join(", ")} is older than the source. Run `rake compile` with that Ruby, or delete it." if stale.any?
  end
end
