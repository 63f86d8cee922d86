# frozen_string_literal: true

module ScopedCss
  module Transform
    # The file that the app gives to Tailwind, which has its theme, its utilities and its plugins.
    class TailwindTheme
      # The default paths of tailwindcss-rails and of cssbundling-rails.
      USUAL = %w[app/assets/tailwind/application.css app/assets/stylesheets/application.tailwind.css].freeze
      ANY = "{app/{assets,javascript,frontend},frontend}/**/*.{css,pcss}"
      IMPORTS_TAILWIND = /^\s*@import\s+(?:url\()?["']tailwindcss/
      NAMES_FILE = /@(?:import|config|plugin|reference)\s+(?:url\()?["']([^"'\0]+)["']/
      MISSING = "config.scoped_css.transform = :tailwind found no CSS file that imports Tailwind 4. " \
                "Put @import \"tailwindcss\"; into #{USUAL.first}.".freeze

      def initialize(root)
        @root = root
        @found = nil
      end

      # The theme's path relative to the app's folder, where Tailwind runs.
      def file = "./#{found or raise TransformError, MISSING}"

      # A value that changes when the theme's file, or a file that it imports, is edited.
      def stamp = found ? with_named(File.join(@root, found)).map { [_1, Sources::Source.stamp(_1)] } : []

      private

      def found
        return @found if @found && file?(@found)

        @found = USUAL.find { file?(_1) } || importing.min_by { [_1.include?("application") ? 0 : 1, _1] }
      end

      def importing
        Dir.glob(ANY, base: @root).grep_v(/\bnode_modules\b/).select do |path|
          file?(path) && File.binread(File.join(@root, path)).match?(IMPORTS_TAILWIND)
        end
      end

      def file?(path) = File.file?(File.join(@root, path))

      def with_named(file, seen = Set.new)
        return seen unless seen.add?(file) && File.file?(file)

        File.read(file, encoding: Encoding::UTF_8).scrub.scan(NAMES_FILE) do |(name)|
          [name, "#{name}.css"].each { with_named(File.absolute_path(_1, File.dirname(file)), seen) }
        end
        seen
      end
    end
  end
end
