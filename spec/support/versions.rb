# frozen_string_literal: true

# What a run ran on, since Debian's testing and the bundle both move.
module Versions
  CONSTANTS = { "Rails" => "Rails::VERSION::STRING", "ViewComponent" => "ViewComponent::VERSION::STRING",
                "Phlex" => "Phlex::VERSION", "turbo-rails" => "Turbo::VERSION", "Haml" => "Haml::VERSION",
                "Slim" => "Slim::VERSION" }.freeze

  def self.in_use
    require "view_component/version" if TestApp::PEERS["view_component"]
    require "turbo/version" if TestApp::PEERS["turbo-rails"]
    libraries = CONSTANTS.map { |name, constant| constant.safe_constantize&.then { "#{name} #{_1}" } || "no #{name}" }
    libraries << "Propshaft #{Gem::Specification.find_by_name("propshaft").version}" if TestApp::PEERS["propshaft"]
    "#{RUBY_DESCRIPTION}\n#{libraries.join(", ")}, served by #{Servers::NAME}"
  end
end
