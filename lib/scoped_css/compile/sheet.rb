# frozen_string_literal: true

module ScopedCss
  module Compile
    # The scoped CSS of one template, one CSS file or one call of the helper. Once frozen, views can share it.
    class Sheet
      # `source` is the CSS as written, `css` is the scoped CSS, and `styles` maps each class to its name in HTML.
      # `prefix` is the sheet's short name, and `id` tells apart sheets whose prefixes collide. `root_attribute` is for
      # the template's top-level elements under prefix scoping, and is nil unless a selector needs it.
      attr_reader :source, :css, :styles, :prefix, :id, :root_attribute
      # `mark` is the attribute that the template's elements carry. `composed` has the classes that compose others, as
      # `{ "main" => ["base", "btn"] }`. Both are nil under prefix scoping.
      attr_reader :mark, :composed
      # The order of the sheet's cascade layers as one `@layer a, b;`, or nil if the CSS has no such statement.
      attr_reader :layers

      # The options are the fields of the core's `Options`. `path:` turns attribute scoping on. `salt:` is extra text
      # that goes into the prefix's digest. `frozen:` gives a frozen sheet, more quickly than `freeze` would.
      def initialize(source, options) # rubocop:disable Metrics/AbcSize -- it only takes over the fields
        # The core refuses a source that is too large by its size alone, so such a source is not converted first.
        text = source.bytesize > Native::MAX_SOURCE_BYTES ? "" : Native::Encodings.to_utf8(source)
        fields = Native.compile(text, options[:salt] ? "#{options[:salt]}\0".b + source.b : source, options)
        @source = source
        @css = Native::Encodings.restore(fields[:css], source.encoding).freeze
        @styles = Styles.from(fields[:styles])
        @prefix, @id, @root_attribute, @mark, @composed, @layers, @written_id, @reaches, @follows, @mapped,
          @has_slotted, @has_child =
          fields.values_at(:prefix, :id, :root_attribute, :mark, :composed, :layers, :written_id, :reaches,
                           :follows, :mapped, :slotted, :child)
        @styles.freeze && freeze if options[:frozen]
      end

      # Interns the id, so that equal ids are one object and can be looked up by identity.
      def freeze
        @id = -@id unless frozen?
        @styles.each_value(&:freeze).freeze unless @styles.frozen?
        super
      end

      def attribute? = !@mark.nil?

      def classes = @styles.values.flat_map(&:split)

      # The id of the CSS as it was written. Unlike `id`, it does not change with images' digests or with the layer.
      def written_id = @written_id || @id

      # The attribute that the sheet's `:slotted()` selects, or nil if the CSS has no `:slotted()`.
      def slotted_mark = ("#{@mark}-slotted" if @has_slotted)

      # The attribute that the sheet's `:child()` selects, or nil if the CSS has no `:child()`.
      def child_mark = ("#{@mark}-child" if @has_child)

      # Whether a selector may match another template's element without a passed class, as `:deep()` does.
      def reaches? = !@reaches.nil?

      # The paths in the sheet's `/* scoped_css:after PATH */` comments.
      def follows = @follows || []

      # What `Native.stylesheet` takes: the CSS, with its source maps if it has any.
      def for_stylesheet = @linked || @mapped || @css

      # One `[before, after]` pair for each `<style>`: the CSS that a transform added around all of its output, such as
      # Tailwind's `@property` rules. `for_stylesheet` leaves both out.
      def surroundings = @surroundings || []

      # A copy with a transform's result. `fields` has the new `css`, `id` and `layers`.
      def transformed(fields, for_stylesheet, surroundings) = dup.take_result(fields, for_stylesheet, surroundings)

      # A `styles` hash that a view may keep and change.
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
