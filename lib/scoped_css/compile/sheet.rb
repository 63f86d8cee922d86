# frozen_string_literal: true

module ScopedCss
  module Compile
    # One source, scoped. It serves one view, or any number once frozen.
    class Sheet
      # `id` tells apart sheets whose prefixes collide. `root_attribute` is nil unless a selector
      # is confined to its template.
      attr_reader :source, :css, :styles, :prefix, :id, :root_attribute
      # Under attribute scoping, the attribute that own elements carry, and the classes that compose
      # others, as `{ "main" => ["base", "btn"] }`. Otherwise nil.
      attr_reader :mark, :composed
      # The order of its layers as one `@layer a, b;`, if it has such a statement.
      attr_reader :layers

      # The options are the fields of the core's `Options`. `path:` turns attribute scoping on.
      # `salt:` is text that the prefix is to depend on too. `frozen:` gives a frozen sheet, more
      # quickly than `freeze` would.
      def initialize(source, options) # rubocop:disable Metrics/AbcSize -- it only takes over the fields
        # The core refuses it by its size, before anything has read it.
        text = source.bytesize > Native::MAX_SOURCE_BYTES ? "" : Native::Encodings.to_utf8(source)
        fields = Native.compile(text, options[:salt] ? "#{options[:salt]}\0".b + source.b : source, options)
        @source = source
        @css = Native::Encodings.restore(fields[:css], source.encoding).freeze
        @styles = Styles.from(fields[:styles])
        @prefix, @id, @root_attribute, @mark, @composed, @layers, @written_id, @deep, @reaches, @follows, @mapped,
          @has_slotted, @has_child =
          fields.values_at(:prefix, :id, :root_attribute, :mark, :composed, :layers, :written_id, :deep, :reaches,
                           :follows, :mapped, :slotted, :child)
        @styles.freeze && freeze if options[:frozen]
      end

      # Equal ids are then one object, which is quicker to look up.
      def freeze
        @id = -@id unless frozen?
        @styles.each_value(&:freeze).freeze unless @styles.frozen?
        super
      end

      def attribute? = !@mark.nil?

      def classes = @styles.values.flat_map(&:split)

      # The id, less what it owes to the digests of images and to the layer.
      def written_id = @written_id || @id

      # Whether a selector has `:deep()`.
      def deep? = !@deep.nil?

      # The attribute that its `:slotted()` asks for, or nil if it has none.
      def slotted_mark = ("#{@mark}-slotted" if @has_slotted)

      # The same for `:child()`.
      def child_mark = ("#{@mark}-child" if @has_child)

      # Whether it may style another template's elements that no class was passed to.
      def reaches? = !@reaches.nil?

      # The paths that its `/* scoped_css:after PATH */` comments name.
      def follows = @follows || []

      # What `Native.stylesheet` takes: the CSS, with its source maps if it has any.
      def for_stylesheet = @linked || @mapped || @css

      # For each `<style>`, what a transform put before and after all the CSS. `for_stylesheet` has neither.
      def surroundings = @surroundings || []

      # A copy with a transform's result. `fields` has the new `css`, `id` and `layers`.
      def transformed(fields, for_stylesheet, surroundings) = dup.take_result(fields, for_stylesheet, surroundings)

      # For a view to keep and change.
      def own_styles = frozen? ? Styles.copy(@styles) : @styles

      protected

      def take_result(fields, linked, surroundings)
        @written_id = written_id
        @css, @id, @layers = fields.values_at(:css, :id, :layers).each(&:freeze)
        @linked = linked
        @surroundings = surroundings
        freeze
      end
    end
  end
end
