# frozen_string_literal: true

module ScopedCss
  module Compile
    # Tells which helpers have CSS: a file beside them, as pill_helper.css, or a shared file that they name.
    module HelperFiles
      class << self
        def roots = Roots.engines.flat_map { _1.paths["app/helpers"].existent_directories }

        def styled?(file) = File.file?(CssFiles.beside(file)) || File.binread(file).match?(SharedCss::COMMENTS["rb"])

        # The CSS files in the helpers' folders, and the Ruby of each helper that has CSS, each with its folder.
        def by_file
          return {} unless CONFIGURATION.scoping == :attribute

          roots.each_with_object({}) do |root, found|
            Roots.files_in(root).select { listed?(_1) }.each { found[_1] = root }
          end
        end

        private

        def listed?(file)
          file.end_with?(".css") || (file.end_with?(".rb") && styled?(file))
        rescue SystemCallError
          false
        end
      end
    end
  end
end
