# frozen_string_literal: true

require "rbconfig"

# A checkout and a precompiled gem have one library for each Ruby minor. A source install has
# one, wherever RubyGems put it.
library = File.expand_path("../#{RUBY_VERSION[/\A\d+\.\d+/]}/scoped_css.#{RbConfig::CONFIG["DLEXT"]}", __dir__)
if File.exist?(library)
  require library
elsif $LOAD_PATH.resolve_feature_path("scoped_css/scoped_css")
  require "scoped_css/scoped_css"
else
  raise LoadError, "scoped_css is not compiled for Ruby #{RUBY_VERSION}. In a checkout, or with a `path:` gem, " \
                   "run `rake compile` in #{File.expand_path("../../..", __dir__)}. Otherwise reinstall the gem."
end

require_relative "encodings"
require_relative "location"
