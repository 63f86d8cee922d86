# frozen_string_literal: true

module ScopedCss
  module Check
    # The scoped styles in the templates of the Cells library, which are outside the folders of views and components.
    module Cells
      TEMPLATES = "app/{cells,concepts}/**/*.{erb,haml,slim}"

      # The findings for each of the Cells' templates that has any.
      def self.errors(compiler)
        return {} unless defined?(::Cell::ViewModel) && compiler.configuration.scoping == :attribute

        root = Support::Environment.application.root
        found = root.glob(TEMPLATES).select(&:file?).to_h do |file|
          source = Sources::Source.new(compiler, file.to_s, root.to_s)
          [source, Compile::OtherLanguages.errors_in_cell(compiler, source.file).map { Finding.of_error(source, _1) }]
        end
        found.reject { |_, findings| findings.empty? }
      end
    end
  end
end
