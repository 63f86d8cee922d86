# frozen_string_literal: true

require_relative "../ext/scoped_css/build"

desc "Build the release library for this Ruby into lib/"
task :compile do
  ScopedCss::Build.compile(into: File.join(ScopedCss::Build::ROOT, "lib/scoped_css", ScopedCss::Build::MINOR))
end
