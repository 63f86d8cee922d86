# frozen_string_literal: true

module ScopedCss
  module Generators
    # Tells whether an app has Tailwind with its CSS in cascade layers, as it is from version 4.
    # Otherwise Tailwind's reset is in no layer, and would beat scoped CSS that is in one.
    class Tailwind
      STYLESHEETS = "{app,frontend}/**/*.{css,pcss,scss}"
      IMPORT = /@import\s+(?:url\()?["']tailwindcss/
      LAYERED = %r{#{IMPORT}(?:(?:/index(?:\.css)?)?["']|/utilities[^;]*\blayer\()}
      UNLAYERED = %r{@tailwind\s+base|#{IMPORT}/(?:base|utilities)}
      VERSIONS = { "Gemfile.lock" => /^ {4}tailwindcss-(?:ruby|rails) \((\d+)/,
                   "package.json" => /"tailwindcss"\s*:\s*"\D*(\d+)/ }.freeze

      def initialize(root)
        @root = root
      end

      # The way that the app's CSS imports Tailwind decides. If no CSS imports it, the installed version decides.
      def layered?
        css = read(STYLESHEETS).map { _1.gsub(%r{/\*.*?\*/}m, "") }
        return false if css.any? { _1.match?(UNLAYERED) && !_1.match?(LAYERED) }

        css.any? { _1.match?(LAYERED) } || versions.min.to_i >= 4
      end

      private

      def versions = VERSIONS.flat_map { |file, version| read(file).join.scan(version).flatten.map(&:to_i) }

      def read(pattern)
        paths = Dir.glob(pattern, base: @root).grep_v(/\bnode_modules\b/).map { File.join(@root, _1) }
        paths.select { File.file?(_1) }.map { File.binread(_1) }
      end
    end
  end
end
