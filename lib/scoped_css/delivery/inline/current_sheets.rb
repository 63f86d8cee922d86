# frozen_string_literal: true

module ScopedCss
  module Inline
    # Marks outlast edits of the CSS, so HTML from a cache may have an old sheet, or none. This tells
    # the log of the sheets that its templates have now.
    class CurrentSheets
      # `reader` gives the app's sources, for a sheet that this process has not compiled. `builder` gives their order.
      def initialize(registry, reader, builder)
        @builder = builder
        @registry = registry
        @reader = reader
      end

      def note(html, log) = note_stored(html, log, @registry.marks? ? Native.marked_prefixes(html) : [])

      # Enough for a chunk, since the CSS for its marks may be in another.
      def note_stored(html, log, marked = [])
        stored = Native.stored_sheets(html).select { _1.last == :attribute }.to_set(&:first)
        prefixes = [*stored, *marked.select { Native.attribute_prefix?(_1) }].uniq
        return if prefixes.empty?

        (prefixes - log.sheets.map(&:prefix)).each do |prefix|
          sheet = find(prefix) or next
          log.known(sheet, is_missing: !stored.include?(prefix))
        end
      end

      # `sheets`, and those with the prefixes that stored HTML has `marked`. Nothing tells which of
      # those was rendered inside which, so all of them are then in the stylesheet's order.
      def with_those_of(marked, sheets, log)
        missing = (marked.uniq - sheets.map(&:prefix)).filter_map { find(_1) if Native.attribute_prefix?(_1) }
        return sheets if missing.empty?

        missing.each { log.known(_1, is_missing: false) }
        index = @builder.index
        (missing + sheets).sort_by.with_index { |sheet, place| [index.rank(sheet.prefix) || -1, place] }
      end

      private

      def find(prefix)
        compiled = @registry.with_prefix(prefix)
        return compiled if compiled && !Support::Environment.reloading?

        sheet = sources[prefix]&.css&.sheet
        sheet&.prefix == prefix ? sheet : compiled
      rescue Error, SystemCallError
        # The stored CSS is better than none.
        nil
      end

      def sources
        return @sources ||= by_prefix unless Support::Environment.reloading?

        Support::Memo.once(self) { by_prefix }
      end

      def by_prefix
        sources = @reader.tree.units.flat_map(&:sources).reject(&:ruby?)
        sources.to_h { |source| [Compile::Sheet.new("", path: source.path).prefix, source] }
      end
    end
  end
end
