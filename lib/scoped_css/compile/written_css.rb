# frozen_string_literal: true

module ScopedCss
  module Compile
    # The CSS of a template's `<style scoped>` or of a CSS file, with its place in that file.
    class WrittenCss
      # Matches `url(`, `image-set(` and `src(`. The pattern starts at the bracket, which Ruby can search for quickly.
      MAY_HAVE_ADDRESS = /\((?<=[uU][rR][lL]\(|[sS][eE][tT]\(|[sS][rR][cC]\()/

      # `source` is `<style>` elements, and `text` all of the file. `options` are those of the sheet.
      attr_reader :source, :file, :text, :options

      # `place` has the `file`, its `text` and the `stretches`. Each stretch is a pair of offsets: where a piece of CSS
      # starts in `source`, and where the same piece starts in `text`.
      def initialize(compiler, source, place, **options)
        @compiler = compiler
        @source = source
        @file, @text, @stretches = place.values_at(:file, :text, :stretches)
        @options = options
        @sheet = @addresses = @salt = nil
      end

      def addresses? = @addresses.nil? ? @addresses = @source.match?(MAY_HAVE_ADDRESS) : @addresses

      # Whether it names keyframes that another sheet may define.
      def borrows? = foreign_keyframes.any?

      # The sheet that pages get. While templates reload, it is compiled again if it depends on images, on another
      # sheet's keyframes or on the transform, since those may have changed.
      def sheet
        return @sheet if @sheet && !(Support::Environment.reloading? && (addresses? || transformed? || borrows?))

        sheet = compile(addresses? ? @compiler.assets.resolver(@file, host: true) : nil)
        @sheet = @sheet&.id == sheet.id ? @sheet : @compiler.registry.add(sheet)
      end

      def compile(resolver)
        return @compiler.transformer.sheet(self, resolver) if transformed?

        original_file = @compiler.paths.for_inspector(@file, @text, @stretches)
        scoped(resolver, original_file:, layer: @compiler.configuration.layer)
      end

      # The sheet before any transform. `extras` are added to the sheet's options.
      def scoped(resolver, **extras)
        addresses = resolver && addresses? ? resolver.replacements(@source) : {}
        # Two folders may have the same CSS and each its own icon.svg. Once chosen, the prefix stays.
        @salt = resolver&.beside&.any? && !@options[:path] && @compiler.paths.path(@file) unless @sheet
        options = { **@options, addresses:, lent_keyframes:, salt: @salt, **extras }
        locating_errors { @compiler.sheet(@source, has_file: File.absolute_path?(@file), **options) }
      end

      def offset_in_text(offset)
        index = (@stretches.bsearch_index { |start, _| start > offset } || @stretches.size) - 1
        index.negative? ? 0 : @stretches[index].then { |start, place| place + offset - start }
      end

      def locating_errors
        yield
      rescue CssError, LimitError => e
        raise located(e), cause: nil
      end

      # An error in `source`, at its place in the file.
      def located(error) = Native::Location.move(error, @text, @file) { |offset| offset_in_text(offset) }

      private

      def transformed? = @compiler.transformer&.takes?(self) || false

      # The names of the keyframes that this CSS uses and does not define.
      def foreign_keyframes
        @foreign_keyframes ||= @options[:path] && @source.match?(/animation/i) ? Native.keyframes(@source).last : []
      end

      def lent_keyframes
        return if foreign_keyframes.empty?

        Support::Memo.once([:keyframes, self]) { @compiler.keyframe_lenders&.call(@file, foreign_keyframes) }
      end
    end
  end
end
