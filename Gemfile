# frozen_string_literal: true

source "https://rubygems.org"

gemspec

# The workflows set these to walk the matrix.
rails = ENV.fetch("RAILS_VERSION", RUBY_VERSION < "3.2" ? "7.2" : "8.1")
view_component = ENV.fetch("VIEW_COMPONENT_VERSION", RUBY_VERSION < "3.2" ? "3" : "4")

%w[actioncable actionmailer actionpack actiontext actionview activejob railties].each do |name|
  gem name, "~> #{rails}.0"
end
gem "puma"
gem "rake"

group :test do
  gem "benchmark-ips"
  gem "capybara"
  gem "haml"
  gem "nice_partials"
  gem "phlex-rails" if RUBY_VERSION >= "3.2" && rails >= "7.1"
  gem "premailer-rails"
  gem "propshaft" if rails >= "7"
  gem "rbs"
  gem "redis", rails < "7" ? "~> 4.8" : ">= 5"
  gem "roadie-rails"
  gem "rspec"
  # Debian 12's version, so that both ways of setting up report the same offences.
  gem "rubocop", "~> 1.39.0"
  gem "rubocop-ast", "~> 1.24.0"
  gem "secure_headers"
  gem "selenium-webdriver"
  gem "slim"
  gem "sprockets-rails"
  gem "sqlite3", rails < "7.1" ? "~> 1.4" : ">= 2.1"
  gem "turbo-rails"
  gem "view_component", "~> #{view_component}.0"
end

# Rails 6.1 and RuboCop 1.39 use these without saying so, and a later Ruby does not load them unasked.
%w[base64 benchmark bigdecimal logger mutex_m ostruct racc].each { |name| gem name }
