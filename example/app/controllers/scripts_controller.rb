# frozen_string_literal: true

# Serves the JavaScript, since the example has no asset pipeline.
class ScriptsController < ActionController::Base
  FILES = {
    "turbo" => "../node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js",
    "stimulus" => "../node_modules/@hotwired/stimulus/dist/stimulus.umd.js",
    "application" => "app/javascript/application.js"
  }.freeze

  skip_forgery_protection

  def show
    expires_in 1.day
    send_file Rails.root.join(FILES.fetch(params[:name])), type: "text/javascript", disposition: "inline"
  end
end
