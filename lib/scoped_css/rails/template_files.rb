# frozen_string_literal: true

require_relative "../templates/css_files"
require_relative "../templates/other_languages"
require_relative "../templates/planner"
require_relative "../templates/styles_name"

module ScopedCss
  module Rails
    # What depends on a template's file, in any template language.
    module TemplateFiles
      # For templates.
      module Template
        attr_reader :scoped_css_planner

        private

        def compile(...)
          Templates::OtherLanguages.refuse_scoped_style(identifier) { source }
          @scoped_css_planner = Templates::Planner.new(self)
          super
        end

        # Gives `styles` to a template that has a CSS file and reads it, unless a local has that name.
        def locals_code(...)
          return super unless Templates::CssFiles.of_template(self) && source.b.match?(/\bstyles\b/)
          return super unless Templates::StylesName.read_by?(handler.call(self, encode!))

          "#{super};styles ||= _scoped_css_file_styles;"
        end
      end

      # For the nodes of a template's digest. HTML that was cached before a template had a CSS file
      # lacks its marks, and a page's ETag must change with its CSS.
      module Digest
        def dependency_digest(...)
          path = template&.identifier && Templates::CssFiles.beside(template.identifier)
          return super unless CONFIGURATION.scoping == :attribute && path && File.file?(path)

          "#{super}-#{::Digest::SHA1.file(path)}"
        end
      end
    end
  end
end
