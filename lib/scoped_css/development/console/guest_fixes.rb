# frozen_string_literal: true

module ScopedCss
  module Console
    # A page has no marks for `:child()` or `:slotted()` until the CSS uses them. So that the browser can try a fix with
    # one of the two, this replaces the test for the mark with a selector for the elements that would get the mark.
    class GuestFixes
      # The block gives the mark of a source's CSS, or nil.
      def initialize(tree, source, &mark_of)
        @mark_of = mark_of
        @mark = mark_of.call(source)
        units = [tree.unit_with(source.file), *tree.sharing(source)].compact
        own = %([#{@mark}=""])
        children = elements(units.flat_map { tree.graph.children(_1) }, &:first)
        lent = elements(units.flat_map { tree.graph.callers(_1) }, &:last)
        @stand_ins = { "child" => "#{own}>#{children}:not(#{own})", "slotted" => "#{own} #{lent}:not(#{own})" }
        @sheet = source.css.sheet
      end

      # Rewrites the fixes in place. `rules` is the result of `Native.rules`.
      def put_in(rules)
        rules.flat_map { _1[:selectors] }.flat_map { _1[:fixes] }.each { _1[:scoped] = tried(_1[:scoped]) }
      end

      private

      # If the sheet already has the pseudo-class, the page has the real marks, so the test for the mark stays.
      def tried(scoped)
        scoped.gsub(/\[(#{@mark}-(child|slotted))\]/) do |test|
          attribute, kind = Regexp.last_match.captures
          [@sheet.child_mark, @sheet.slotted_mark].include?(attribute) ? test : @stand_ins[kind]
        end
      end

      # A selector for the elements of `units`. A unit with CSS is found by its marks. For a unit without, the block
      # picks from the selectors that its ERB spells out.
      def elements(units, &pick)
        selectors = units.flat_map do |unit|
          marks = unit.sources.filter_map(&@mark_of)
          marks.empty? ? spelled_out(unit).flat_map(&pick) : marks.map { %([#{_1}=""]) }
        end
        ":is(#{selectors.reject(&:empty?).uniq.join(",")})"
      end

      def spelled_out(unit) = unit.renders.map(&:guests)
    end
  end
end
