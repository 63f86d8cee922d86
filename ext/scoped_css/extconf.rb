# frozen_string_literal: true

require "shellwords"
require_relative "build"

ScopedCss::Build.check_cargo

ruby = RbConfig.ruby.shellescape
library = ScopedCss::Build::LIBRARY
compile = 'ScopedCss::Build.compile(into: Dir.pwd, target: File.expand_path("target"))'

# Older RubyGems sets sitearchdir through RbConfig, newer on make's command line.
File.write("Makefile", <<~MAKE)
  sitearchdir = #{RbConfig::CONFIG["sitearchdir"]}

  all:
  \t#{ruby} -r #{File.join(__dir__, "build.rb").shellescape} -e #{compile.shellescape}

  install:
  \tmkdir -p "$(sitearchdir)/scoped_css"
  \tmv #{library} "$(sitearchdir)/scoped_css/#{library}"
  \trm -rf target

  clean:
  \trm -rf target #{library}

  .PHONY: all install clean
MAKE
