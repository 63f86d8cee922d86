# frozen_string_literal: true

require "digest"
require "open3"
require "rubygems/package"
require "tmpdir"

# Installs the gem as a user would, into an empty place, and renders a page with it from there.
class InstallCheck
  PROGRAM = File.join(__dir__, "install_check/page.rb")
  STYLE = "<style>.a{top:0}</style>"

  def self.run(&) = Dir.mktmpdir { |dir| new(File.realpath(dir)).then(&) }

  def initialize(dir)
    @dir = dir
    inherited = ENV.keys.grep(/\A(BUNDLE|RUBYOPT|RUBYLIB)/).to_h { |name| [name, nil] }
    @env = inherited.merge("GEM_HOME" => "#{dir}/gems", "GEM_PATH" => "#{dir}/gems")
  end

  def without_cargo
    @env["PATH"] = ENV.fetch("PATH").split(":").reject { |folder| File.exist?("#{folder}/cargo") }.join(":")
    self
  end

  def from_file(gem)
    ruby("-S", "gem", "install", "--norc", "--local", "--no-document", gem)
    check(ruby(PROGRAM, STYLE))
  end

  def from_git(repository)
    with_bundler(%(gem "scoped_css", git: "file://#{repository}", ref: "#{`git rev-parse HEAD`.chomp}"))
  end

  # The public server here is a folder that does not exist, so Bundler fails if it asks there.
  def from_vendor(gem)
    package = Gem::Package.new(gem)
    package.extract_files("#{@dir}/vendor/scoped_css")
    with_bundler(<<~GEMFILE)
      source "file://#{@dir}/public"
      gem "scoped_css", "#{package.spec.version}", path: "vendor/scoped_css"
    GEMFILE
  end

  private

  def with_bundler(gemfile)
    File.write("#{@dir}/Gemfile", gemfile)
    @env["GEM_PATH"] = nil
    ruby("-S", "bundle", "install")
    check(ruby("-rbundler/setup", PROGRAM, STYLE))
  end

  def ruby(*arguments)
    output, errors, status = Open3.capture3(@env, RbConfig.ruby, *arguments, chdir: @dir)
    status.success? ? output : abort("#{arguments.join(" ")} failed:\n#{output}#{errors}")
  end

  def check(output)
    name = "a#{Digest::SHA1.hexdigest(STYLE)[0, 7]}-a"
    expected = %(#{%(<p id="x" class="#{name}"></p><style>.#{name}{top:0}</style>) * 2} #{@dir}/)
    abort "Expected #{expected}…, got #{output}" unless output.start_with?(expected)
    puts "Ruby #{RUBY_VERSION} rendered with the installed gem: #{output}"
  end
end
