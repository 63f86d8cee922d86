# frozen_string_literal: true

module ScopedCss
  module Hosts
    # Rails' mail preview sends a finished mail as its response, which must reach the browser unchanged.
    module MailPreview
      # Compares the class's name, since naming the constant would load it.
      def self.controller?(controller) = controller.class.name == "Rails::MailersController" # rubocop:disable Style/ClassEqualityComparison
    end
  end
end
