# frozen_string_literal: true

module ScopedCss
  module Console
    # What a page must do to get from one snapshot to another. The server does not know which templates
    # the page shows, so each item names a sheet's prefix, and the script looks for that in the page.
    class Difference
      # `before` is the snapshot of the version `shown`, or nil if it is not known. `tree` is that of `now`.
      def initialize(shown, before, now, tree)
        @shown = shown
        @before = before
        @now = now
        @tree = tree
      end

      def to_h
        problems = changed.flat_map { |old, new| new ? Mistakes.new(old, new, is_edited: !@before.nil?).to_a : [] }
        { problems:, is_exact: !@before.nil?, needs_html: needs_html?, changes: changed.filter_map { change(*_1) } }
      end

      private

      # Pairs of an old entry and a new one, either of which may be nil.
      def changed
        @changed ||= begin
          old = @before&.entries || {}
          pairs = (old.keys | @now.entries.keys).map { [old[_1], @now.entries[_1]] }
          pairs.reject { |was, is| state(was) == state(is) }
        end
      end

      def state(entry) = entry && [entry.sheet&.id, entry.error&.message, entry.users]

      # A template that gets its first CSS has left no mark by which the script could find it.
      def needs_html?
        return !Snapshot.same_html?(@shown, @now.version) unless @before

        changed.any? { |old, new| new && !new.error && (!old&.sheet || (new.users - old.users).any?) }
      end

      def change(old, new)
        return if !old&.sheet || new&.error

        added = added_classes(old, new)
        code = added.empty? ? [] : code_of(new.source)
        { prefix: old.sheet.prefix, renames: !old.sheet.attribute?,
          needs_html: in_html?(old, new) || added.any? { looked_up?(_1, code) },
          passable: added.select { may_pass?(_1, code) } }
      end

      def added_classes(old, new) = new ? (new.sheet.styles.keys - old.sheet.styles.keys).map(&:name) : []

      def in_html?(old, new) = old.in_html != new&.in_html.to_s || (old.users - (new || old).users).any?

      # The templates and the Ruby that the source's CSS styles.
      def code_of(source)
        units = [@tree.unit_with(source.file), *@tree.sharing(source)].compact
        units.flat_map { [_1, *(@tree.graph.family(_1) if _1.ruby)] }.flat_map(&:sources).reject(&:css?)
      end

      # `styles[:name]` gave nil while the sheet lacked the class.
      def looked_up?(name, code)
        call = /\bstyles(?:\[|\.fetch\()[:"' ]*#{Regexp.escape(name).gsub("\\-", "[-_]")}(?![\w-])/
        code.any? { _1.text.match?(call) }
      end

      # An element gets a mark for a passed class only if the caller's sheet has that class.
      def may_pass?(name, code)
        code.any? { _1.erb? ? _1.rewriter.may_pass?(name) : _1.text.include?(name) }
      rescue Error
        true
      end
    end
  end
end
