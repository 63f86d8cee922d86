# frozen_string_literal: true

module ScopedCss
  module Console
    # The rules that the script tries on a page: those of the app's own files, under attribute scoping.
    class Rules
      def initialize(sources)
        @sources = sources
      end

      def any? = own_sources.any? { mark_of(_1) }

      # For each of these marks that is the app's, its rules as the core gives them, each with a `place`.
      def of(marks) = sources_by_mark.slice(*marks).transform_values { |all| all.flat_map { in_source(_1) } }

      private

      def own_sources = @sources.tree.units.lazy.flat_map(&:sources).select(&:apps_own?)

      def sources_by_mark = own_sources.group_by { mark_of(_1) }.except(nil)

      # The source's mark, which depends only on its path. A file with an error raises it where it is rendered, not
      # here.
      def mark_of(source)
        css = source.css
        Compile::Sheet.new("", css.options).mark if css && css.options[:path]
      rescue Error
        nil
      end

      def in_source(source)
        return [] if source.css? && source.ignored?

        css = source.css
        rules = Native.rules(css.source, css.options).reject { _1[:is_ignored] }
        positions = Native::Location.positions(css.text, rules.map { css.offset_in_text(_1[:offset]) })
        GuestFixes.new(@sources.tree, source) { mark_of(_1) }.put_in(rules)
        rules.zip(positions).map do |rule, position|
          { place: "#{source.path}:#{source.place(*position).first}", **rule.slice(:written, :conditions, :selectors) }
        end
      rescue Error
        []
      end
    end
  end
end
