# frozen_string_literal: true

ENV["RAILS_ENV"] = "production"
require_relative "config/application"
require "rack/mock"

response = Rack::MockRequest.new(Rails.application).get("/", "HTTP_HOST" => "localhost")
abort "The page failed with status #{response.status}." unless response.ok?
puts response.body
