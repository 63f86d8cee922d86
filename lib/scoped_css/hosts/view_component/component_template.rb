# frozen_string_literal: true

module ScopedCss
  module Hosts
    # Finds the file of a template that a handler is given.
    module ComponentTemplate
      # Before 3.15, ViewComponent passes the component's class for the template, and its identifier is the Ruby file.
      def self.path(template, source)
        return template.identifier unless template.is_a?(Class)

        text = source.b.rstrip
        files = Compile::ComponentFiles.sidecars(template, %w[erb])
        files.find { File.binread(_1).rstrip == text } || template.identifier
      end
    end
  end
end
