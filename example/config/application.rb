# frozen_string_literal: true

require "logger"
require "rails"
require "active_model/railtie"
require "action_controller/railtie"
require "action_view/railtie"
begin
  require "view_component"
rescue LoadError
  warn "ViewComponent is not installed, so the page leaves out its component."
end
require_relative "../../lib/scoped_css"

module Example
  # Production settings, with fragment caching and a strict Content Security Policy.
  class Application < Rails::Application
    config.load_defaults "#{Rails::VERSION::MAJOR}.#{Rails::VERSION::MINOR}"
    config.root = File.expand_path("..", __dir__)
    config.cache_classes = true
    config.eager_load = true
    config.cache_store = :memory_store
    config.action_controller.perform_caching = true
    config.hosts = %w[localhost 127.0.0.1]
    config.logger = Logger.new($stderr)
    config.log_level = :warn
    config.secret_key_base = SecureRandom.hex(64)

    config.scoped_css.scoping = :attribute
    config.scoped_css.stylesheet = true

    config.content_security_policy do |policy|
      policy.default_src :self
      policy.script_src :self
      policy.style_src :self
      policy.img_src :self, :data
    end
    config.content_security_policy_nonce_generator = ->(_request) { SecureRandom.base64(16) }
  end
end

Mime::Type.register "text/vnd.turbo-stream.html", :turbo_stream
Rails.autoloaders.main.ignore(Rails.root.join("app/components")) unless defined?(ViewComponent)
Rails.application.initialize!
