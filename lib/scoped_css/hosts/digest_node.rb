# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For the nodes of a template's digest. HTML that was cached before a template had a CSS file
    # lacks its marks, and a page's ETag must change with its CSS.
    module DigestNode
      def dependency_digest(...)
        path = template&.identifier && Compile::CssFiles.beside(template.identifier)
        return super unless CONFIGURATION.scoping == :attribute && path && File.file?(path)

        "#{super}-#{::Digest::SHA1.file(path)}"
      end
    end
  end
end
