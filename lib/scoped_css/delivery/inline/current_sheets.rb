# frozen_string_literal: true

module ScopedCss
  module Inline
    # Marks do not change when CSS is edited, so HTML from a cache may bring outdated CSS, or none. This class adds the
    # current sheet for each of its marks to the log.
    class CurrentSheets
      # `reader` gives the app's sources, for a sheet that this process has not compiled. `builder` gives their order.
      def initialize(registry, reader, builder)
        @builder = builder
        @registry = registry
        @reader = reader
      end

      def note(html, log) = note_stored(html, log, @registry.marks? ? Native.marked_prefixes(html) : [])

      # Without `marked`, only stored styles count. That suits a streamed chunk, whose CSS may be in another chunk.
      def note_stored(html, log, marked = [])
        stored = Native.stored_sheets(html).select { _1.last == :attribute }.to_set(&:first)
        prefixes = [*stored, *marked.select { Native.attribute_prefix?(_1) }].uniq
        return if prefixes.empty?

        (prefixes - log.sheets.map(&:prefix)).each do |prefix|
          sheet = find(prefix) or next
          log.known(sheet, is_missing: !stored.include?(prefix))
        end
      end

      # Returns `sheets` plus the sheets of the `marked` prefixes from stored HTML. Stored HTML does not tell which
      # template was rendered inside which, so if any is added, the result is in the stylesheet's order.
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
