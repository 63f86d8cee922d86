# frozen_string_literal: true

module ScopedCss
  module Compile
    # The entry point of `Compile`. It holds the state that all of an app's CSS shares while it is compiled.
    class Compiler
      attr_reader :configuration, :registry, :paths, :assets, :kept_styles

      # The keywords are callables. `writer` returns the running writer. `prefixes` returns the `Prefixing::Prefixes`
      # and `transformer` the `Transform::Transformer`, and these two are called only in an app that needs them.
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

      # A callable that takes a file and names of keyframes. For each name that another sheet of the same template
      # defines, it returns that sheet's path.
      attr_accessor :keyframe_lenders

      def css_file(path, users = []) = CssFile.new(self, path, users)

      # `has_file` is false for `render inline:`. A `path` among the options turns attribute scoping on.
      def sheet(source, has_file:, **options)
        options = { keyframes: true, frozen: true, **options }
        options[:path] ? Sheet.new(source, options) : @prefixes.call.compile(source, options, has_file:)
      end

      # The `Mark` of `sheet`, or nil under prefix scoping. The block returns the classes that its templates pass.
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
