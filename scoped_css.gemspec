# frozen_string_literal: true

require_relative "lib/scoped_css/version"

Gem::Specification.new do |spec|
  spec.name = "scoped_css"
  spec.version = ScopedCss::VERSION
  spec.summary = "Component CSS for Rails templates and ViewComponents"
  spec.description = "Write plain CSS in or beside a template or a component. It styles only that template's " \
                     "elements, and stays right under caching, Turbo and a Content Security Policy."
  spec.authors = ["The scoped_css authors"]
  spec.license = "MIT"
  spec.required_ruby_version = ">= 3.1"
  spec.metadata = { "rubygems_mfa_required" => "true" }

  patterns = %w[lib/**/*.{rb,js} sig/**/*.rbs docs/*.md ext/*/{Cargo.toml,*.rb} ext/*/src/**/*.rs
                ext/*/fallback/*.h Cargo.{toml,lock} {CHANGELOG,CONTRIBUTING,README}.md bench/README.md LICENSE]
  spec.files = Dir.glob(patterns, base: __dir__)
  spec.extensions = ["ext/scoped_css/extconf.rb"]
end
