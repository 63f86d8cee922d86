# frozen_string_literal: true

module ScopedCss
  module Hosts
    # Rails' mail preview sends a finished mail as its response, which must reach the browser unchanged.
    module MailPreview
      # It goes by the name, since naming the class would load it.
      def self.controller?(controller) = controller.class.name == "Rails::MailersController" # rubocop:disable Style/ClassEqualityComparison
    end
  end
end
