# frozen_string_literal: true

require "digest"
require "open3"
require "tmpdir"

# Installs the gem as a user would, into an empty place, and scopes CSS with it from there.
class InstallCheck
  PROGRAM = <<~'RUBY'
    require "scoped_css"
    print ScopedCss.compile(".a{}").css, " ", $LOADED_FEATURES.grep(/scoped_css\.(so|bundle)/).first
  RUBY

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
    ruby("-S", "gem", "install", "--local", "--no-document", gem)
    check(ruby("-e", PROGRAM))
  end

  def from_git(repository)
    File.write("#{@dir}/Gemfile",
               %(gem "scoped_css", git: "file://#{repository}", ref: "#{`git rev-parse HEAD`.chomp}"\n))
    @env["GEM_PATH"] = nil
    ruby("-S", "bundle", "install")
    check(ruby("-rbundler/setup", "-e", PROGRAM))
  end

  private

  def ruby(*arguments)
    output, errors, status = Open3.capture3(@env, RbConfig.ruby, *arguments, chdir: @dir)
    status.success? ? output : abort("#{arguments.join(" ")} failed:\n#{output}#{errors}")
  end

  def check(output)
    expected = ".a#{Digest::SHA1.hexdigest(".a{}")[0, 7]}-a{} #{@dir}/"
    abort "Expected #{expected}…, got #{output}" unless output.start_with?(expected)
    puts "Ruby #{RUBY_VERSION} scoped CSS with the installed gem: #{output}"
  end
end
