# frozen_string_literal: true

require_relative "lib/scoped_css/version"

Gem::Specification.new do |spec|
  spec.name = "scoped_css"
  spec.version = ScopedCss::VERSION
  spec.summary = "Component CSS for Rails templates and ViewComponents"
  spec.description = "Write CSS in a template or a component. Its classes get names that nothing else has, " \
                     "and the CSS reaches the browser once, also under caching, Turbo and CSP."
  spec.authors = ["The scoped_css authors"]
  spec.license = "MIT"
  spec.required_ruby_version = ">= 3.1"
  spec.metadata = { "rubygems_mfa_required" => "true" }

  patterns = %w[lib/**/*.{rb,js} sig/**/*.rbs docs/*.md ext/*/{Cargo.toml,*.rb} ext/*/src/**/*.rs
                Cargo.{toml,lock} LICENSE README.md]
  spec.files = Dir.glob(patterns, base: __dir__)
  spec.extensions = ["ext/scoped_css/extconf.rb"]
end
