# frozen_string_literal: true

require "digest"
require "open3"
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
    File.write("#{@dir}/Gemfile",
               %(gem "scoped_css", git: "file://#{repository}", ref: "#{`git rev-parse HEAD`.chomp}"\n))
    @env["GEM_PATH"] = nil
    ruby("-S", "bundle", "install")
    check(ruby("-rbundler/setup", PROGRAM, STYLE))
  end

  private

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
