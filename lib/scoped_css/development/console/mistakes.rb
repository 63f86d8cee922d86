# frozen_string_literal: true

module ScopedCss
  module Console
    # What an edit has broken in one source's CSS. A mistake that was there before does not count, or
    # it would hold back every later edit of that file.
    class Mistakes
      # `old` and `new` are entries of snapshots. Without `is_edited`, only an error counts.
      def initialize(old, new, is_edited:)
        @old = old
        @new = new
        @source = new.source
        @is_edited = is_edited
      end

      def to_a
        found = @new.error ? [of_error(@new.error)] : added
        found.map do |line, column, reason|
          place = [@source.path, *(@source.place(line, column) if line)].join(":")
          { prefix:, message: "#{place}: #{reason}".force_encoding(Encoding::UTF_8).scrub }
        end
      end

      private

      def prefix = ((@old || @new).sheet || Compile::Sheet.new("", path: @source.path)).prefix

      def of_error(error) = [error.try(:line), error.try(:column), Native::Location.reason(error)]

      def added
        return [] if !@is_edited || !@source.apps_own? || @source.ignored?

        @source.shared!
        allowed = (@old && !@old.error ? mistakes_in(@old.source) : []).map(&:last).tally
        mistakes_in(@source).select { |*, reason| (allowed[reason] = allowed[reason].to_i - 1).negative? }
      rescue Error => e
        [of_error(e)]
      end

      def mistakes_in(source)
        css = source.css
        found = Native.mistakes(css.source, css.options)
        positions = Native::Location.positions(css.text, found.map { css.offset_in_text(_1.first) })
        positions.zip(found).map { |position, (_, reason)| [*position, reason] }
      end
    end
  end
end
