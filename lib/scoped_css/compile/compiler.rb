# frozen_string_literal: true

module ScopedCss
  module Compile
    # The way into this room. It holds what compiling one app's CSS shares.
    class Compiler
      attr_reader :configuration, :registry, :paths, :assets, :kept_styles

      # `writer` gives the writer that is running. `prefixes` gives what settles the prefixes of
      # prefix scoping, and is not called in an app that has none. `transformer` is as lazy.
      def initialize(configuration, writer:, prefixes:, transformer:)
        @configuration = configuration
        @transformer = transformer
        @writer = writer
        @prefixes = prefixes
        @registry = Registry.new(configuration)
        @paths = LogicalPaths.new
        @assets = Assets.new(@paths)
        @kept_styles = KeptStyles.new
      end

      # Nil unless the app has set a transform.
      def transformer = (@transformer.call if @configuration.transform)

      def rewriter(text, path, **options) = Rewriter.new(self, text, path, **options)

      # Given a file and names of keyframes, it gives the path of each of the template's other sheets that defines one.
      attr_accessor :keyframe_lenders

      def css_file(path, users = []) = CssFile.new(self, path, users)

      # `has_file` is false for `render inline:`. A `path` among the options turns attribute scoping on.
      def sheet(source, has_file:, **options)
        options = { keyframes: true, frozen: true, **options }
        options[:path] ? Sheet.new(source, options) : @prefixes.call.compile(source, options, has_file:)
      end

      # Nil for a sheet under prefix scoping. The block gives the classes that its templates pass in calls.
      def mark(sheet)
        return unless sheet.attribute?

        @registry.note_marks
        Mark.for(sheet, yield)
      end

      def template_styles(css, &)
        mark = mark(css.sheet, &)
        return @prefixes.call.renamer(css, @writer) unless mark

        # A template that only names shared files needs no mark besides theirs.
        TemplateStyles.new(css, css.source.empty? ? nil : mark, @writer)
      end
    end
  end
end
