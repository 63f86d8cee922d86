# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `Phlex::HTML` and `Phlex::SVG`, which would print `style(scoped: true)` as it is.
    module PhlexStyle
      def style(**attributes)
        return super unless (attributes[:scoped] || attributes["scoped"]) && CONFIGURATION.scoping == :attribute

        # The helper scopes what its block prints.
        callers = caller_locations
        return super if callers.any? { _1.base_label == "scoped_css" }

        raise Compile::OtherLanguages.phlex_error(Compile::ComponentFiles.ruby_file(self.class) || callers.first.path)
      end
    end
  end
end
