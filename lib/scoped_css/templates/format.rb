# frozen_string_literal: true

require_relative "../support/html"

module ScopedCss
  module Templates
    # Tells whether a template's markup is ours to rewrite.
    module Format
      # Rails gives a file with one of these no format, unless the app has registered it.
      OTHER_EXTENSIONS = %w[mdx txt rst adoc tex yml toml tsv sql rb sh mjs ts jsonld webmanifest xsl kml gpx].freeze
      EXTENSION = %r{\.(\w+)(?:\+[^./]*)?\.\w+\z}

      # `:html`, `:svg`, or nil for a template that is left alone.
      def self.of(path, format = nil)
        extension = path.to_s.b[EXTENSION, 1]&.downcase
        formats = [format, extension&.to_sym]
        return :svg if formats.include?(:svg)

        :html if formats.all? { Support::Html.format?(_1) } && !OTHER_EXTENSIONS.include?(extension)
      end
    end
  end
end
