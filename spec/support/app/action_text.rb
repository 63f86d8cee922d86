# frozen_string_literal: true

# Prints /pages/page of an app with Action Text. Its `rich_text` has one attachment for each kind of scoping.
ENV["DATABASE_URL"] = "sqlite3::memory:"
require "logger"
require "rails"
require "active_record/railtie"
require "active_job/railtie"
require "active_storage/engine"
require "action_controller/railtie"
require "action_text/engine"
require_relative "../../../lib/scoped_css"

# Only what Action Text needs to boot.
class RichTextApp < Rails::Application
  config.root = ENV.fetch("ROOT")
  config.eager_load = false
  config.hosts.clear
  config.logger = Logger.new(nil)
  config.secret_key_base = "0" * 64
  config.scoped_css.stylesheet = ENV.key?("STYLESHEET")
  config.assets = ActiveSupport::OrderedOptions.new.merge!(precompile: [], paths: [])
end
RichTextApp.initialize!

# An attachment that needs no table.
Chip = Struct.new(:id) do
  include GlobalID::Identification
  include ActionText::Attachable
  extend ActiveModel::Naming

  def self.name = "Chip"

  def self.find(id) = new(id)

  def to_partial_path = "pages/#{id}"
end

class ApplicationController < ActionController::Base; end

# Renders the page.
class PagesController < ApplicationController
  helper_method def rich_text
    tags = %w[prefix attribute].map do |id|
      %(<action-text-attachment sgid="#{Chip.new(id).attachable_sgid}"></action-text-attachment>)
    end
    ActionText::Content.new(tags.join)
  end
end

print Rack::MockRequest.new(PagesController.action(:page)).get("/").body
