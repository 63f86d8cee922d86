# frozen_string_literal: true

ENV["RAILS_ENV"] = "production"
require "logger"
require "tmpdir"
require "rails"
require "action_controller/railtie"
require "action_view/railtie"
require_relative "phlex_page"
require_relative "../lib/scoped_css" unless ENV["WITHOUT_GEM"]
require_relative "real_page"
require_relative "templates"

module Bench
  # Real Rails with production settings, serving the pages of Templates.
  class Application < Rails::Application
    config.load_defaults "#{Rails::VERSION::MAJOR}.#{Rails::VERSION::MINOR}"
    config.root = Dir.mktmpdir.tap { |root| at_exit { FileUtils.rm_rf(root) } }
    config.cache_classes = true
    config.eager_load = true
    config.cache_store = :memory_store, { size: 256 << 20 }
    config.action_controller.perform_caching = true
    config.hosts.clear
    config.logger = Logger.new(nil)
    config.log_level = :warn
    config.secret_key_base = "0" * 64
  end

  # The original gem's helper under a name of its own, so that both can run in one process.
  def self.load_original(checkout)
    wrapper = Module.new
    path = File.join(checkout, "lib/scoped_css.rb")
    wrapper.module_eval(File.read(path).sub(/^require_relative.*$/, ""), path)
    # It asks this of Rails 6.1 too.
    Rails.env.define_singleton_method(:local?) { false } if Rails::VERSION::STRING < "7.1"
    wrapper::ScopedCss::Helper
  end

  ORIGINAL = ENV.fetch("ORIGINAL_GEM", nil)&.then { |checkout| load_original(checkout) }

  # The set-up that the generator writes.
  def self.use_recommended_settings
    ScopedCss.configure do |config|
      config.scoping = :attribute
      config.stylesheet = true
    end
  end

  def self.request(path) = ->(runs) { runs.times { get(path) } }

  def self.get(path)
    status, _headers, body = Rails.application.call(Rack::MockRequest.env_for(path))
    raise "#{path} gave #{status}" unless status == 200

    html = +""
    body.each { |chunk| html << chunk }
    body.close
    html
  end
end

Bench::Templates.write(Rails.root.join("app/views"))
Bench::RealPage.write(Rails.root.join("app/views"))
Bench::PhlexPage.write(Rails.root) if Bench::PhlexPage::AVAILABLE
Rails.application.initialize!

# Renders /STYLE/COUNT, with the styles in the head if the path ends in /head.
class PagesController < ActionController::Base
  helper Bench::RealPage::Helper

  def show = render("#{params[:style]}/page#{params[:count]}", layout: params[:layout] || "inline")
end

# The same pages through the original gem.
class OriginalPagesController < PagesController
  helper Bench::ORIGINAL if Bench::ORIGINAL
end

Rails.application.routes.draw do
  get "original/:count", to: "original_pages#show", defaults: { style: "helper" }
  get ":style/:count(/:layout)", to: "pages#show"
end
