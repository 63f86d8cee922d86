# frozen_string_literal: true

ENV["RAILS_ENV"] ||= "production"
require "logger"
require "tmpdir"
require "rails"
require "active_model"
require "action_controller/railtie"
require "action_mailer/railtie"
require "action_view/railtie"
require "active_job/railtie"
require "action_cable/engine"
require "haml"
require "slim"

# A real Rails app, whose templates and actions each spec supplies.
module TestApp
  ROOT = Pathname(ENV.fetch("TEST_APP_ROOT") { Dir.mktmpdir.tap { |dir| at_exit { FileUtils.rm_rf(dir) } } })
  TURBO = File.expand_path("../../node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js", __dir__)
  # Those in REQUIRED_PEERS must load. Propshaft would take over the app's assets, so it is only looked for.
  PEERS = %w[view_component phlex-rails turbo-rails propshaft nice_partials].to_h do |library|
    library == "propshaft" ? Gem::Specification.find_by_name(library) : require(library)
    [library, true]
  rescue LoadError
    raise if ENV.fetch("REQUIRED_PEERS", "").split.include?(library)

    [library, false]
  end

  require ENV.fetch("TEST_APP_GEM", File.expand_path("../../lib/scoped_css", __dir__))

  # Rails 7.2 cannot make a pool with connection_pool 3.
  def self.redis_store(url) = ActiveSupport::Cache.lookup_store(:redis_cache_store, url:, pool: false)

  class Application < Rails::Application
    config.load_defaults "#{Rails::VERSION::MAJOR}.#{Rails::VERSION::MINOR}"
    config.root = ROOT
    config.cache_classes = !Rails.env.development?
    config.eager_load = false
    config.hosts.clear
    config.paths["config/routes.rb"] = File.join(__dir__, "app/routes.rb")
    config.logger = Logger.new(nil)
    config.log_level = :fatal
    config.secret_key_base = "0" * 64
    config.cache_store = ENV.key?("REDIS_URL") ? TestApp.redis_store(ENV.fetch("REDIS_URL")) : :memory_store
    config.action_controller.perform_caching = true
    config.action_mailer.perform_caching = true
    config.action_dispatch.show_exceptions = Rails::VERSION::STRING < "7.1" ? false : :none
    config.assets = ActiveSupport::OrderedOptions.new.merge!(precompile: [], paths: [])
  end

  class << self
    # `csp` is nil, or the directives that get nonces. `routes` is Ruby for more routes.
    attr_accessor :actions, :layout, :csp, :routes

    def reset
      self.actions = {}
      self.layout = self.csp = nil
      FileUtils.rm_rf(ROOT.join("app/views").children)
      Rails.cache.clear
      forget_templates
    end

    def forget_templates
      ActionView::LookupContext::DetailsKey.clear
      PagesController.view_paths.each(&:clear_cache)
      return if ENV.key?("TEST_APP_GEM")

      # As after a deploy, except that components which are already compiled must go on working.
      assembly.instance_variable_get(:@parts).except!(:stylesheet_builder, :cache_digests, :current_sheets,
                                                      :transformer)
    end

    def assembly = ScopedCss.const_get(:Assembly).current

    def get(path, headers = {}) = Rack::MockRequest.new(Rails.application).get(path, headers)
  end
end

TestApp::ROOT.join("app/views").mkpath
Rails.application.initialize!
Mime::Type.register "text/vnd.turbo-stream.html", :turbo_stream unless Mime[:turbo_stream]
ActionCable.server.config.cable = { "adapter" => "test" }
ActionView::Base.name # Slim's handler is registered as this loads.
ActionView::Template.register_template_handler(:haml, Haml::RailsTemplate.new) if defined?(Haml::RailsTemplate)

class ApplicationController < ActionController::Base
  prepend_view_path TestApp::ROOT.join("app/views")
end

class PagesController < ApplicationController
  helper ScopedCss::Helper if ENV.key?("TEST_APP_GEM")
  layout -> { TestApp.layout || false }
  skip_forgery_protection
  before_action :apply_policy

  def show
    action = TestApp.actions&.[](params[:page])
    action ? instance_exec(&action) : render("pages/#{params[:page]}")
  end

  def turbo = send_file(TestApp::TURBO, type: "text/javascript", disposition: "inline")

  private

  def render_streamed(template)
    # Without this Rack::ETag holds the body back, which Rails 7.2 fails at.
    response.last_modified = Time.utc(2020)
    render(template, stream: true)
  end

  def apply_policy
    return unless TestApp.csp

    request.content_security_policy = ActionDispatch::ContentSecurityPolicy.new do |policy|
      policy.style_src :self
      policy.script_src :self
    end
    request.content_security_policy_nonce_directives = TestApp.csp
    request.content_security_policy_nonce_generator = ->(_) { SecureRandom.base64(16) }
  end
end

class LivePagesController < PagesController
  include ActionController::Live
end

class PagesMailer < ActionMailer::Base
  prepend_view_path TestApp::ROOT.join("app/views")

  def page(name, layout = nil)
    mail(to: "to@example.com", from: "from@example.com") { |format| format.html { render "pages/#{name}", layout: } }
  end
end
