# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For the nodes of a template's digest. HTML that was cached before a template had a CSS file
    # lacks its marks, and a page's ETag must change with its CSS.
    module DigestNode
      def dependency_digest(...)
        return super unless CONFIGURATION.scoping == :attribute && template&.identifier

        paths = scoped_css_files
        paths.empty? ? super : [super, *paths.map { ::Digest::SHA1.file(_1) }].join("-")
      end

      private

      # A wrong path raises when the template is rendered. It must not break a page that only has it in its digest.
      def scoped_css_files
        Compile::CssFiles.shared(Assembly.current.compiler, template) +
          Compile::CssFiles.own(template.identifier, template.format)
      rescue Error
        []
      end
    end
  end
end
