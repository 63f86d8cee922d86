# frozen_string_literal: true

require_relative "sources/tree"

module ScopedCss
  module Templates
    # Marks outlast edits of the CSS, so HTML from a cache may have an old sheet, or none. This tells
    # the ledger of the sheets that its templates have now.
    module CurrentSheets
      class << self
        def note(html, ledger) = note_stored(html, ledger, Marking::Mark.in_use? ? Native.marked_prefixes(html) : [])

        # Enough for a chunk, since the CSS for its marks may be in another.
        def note_stored(html, ledger, marked = [])
          stored = Native.stored_sheets(html).select { _1.last == :attribute }.to_set(&:first)
          prefixes = [*stored, *marked.select { Native.attribute_prefix?(_1) }].uniq
          return if prefixes.empty?

          (prefixes - ledger.sheets.map(&:prefix)).each do |prefix|
            sheet = find(prefix) or next
            ledger.note_current(sheet, is_missing: !stored.include?(prefix))
          end
        end

        def forget = @sources = nil

        private

        def find(prefix)
          compiled = Sheets::Registry.with_prefix(prefix)
          return compiled if compiled && !Support::Environment.reloading?

          sheet = sources[prefix]&.css&.sheet
          sheet&.prefix == prefix ? sheet : compiled
        rescue Error, SystemCallError
          # The stored CSS is better than none.
          nil
        end

        def sources
          return @sources ||= by_prefix unless Support::Environment.reloading?

          Delivery::Ledger.once(:sources_by_prefix) { by_prefix }
        end

        def by_prefix
          sources = Sources::Tree.current.units.flat_map(&:sources).reject(&:ruby?)
          sources.to_h { |source| [Sheets::Compiled.new("", path: source.path).prefix, source] }
        end
      end
    end
  end
end
