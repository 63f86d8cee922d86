# frozen_string_literal: true

module ScopedCss
  module Check
    # The errors that this gem would raise on rendering, as findings.
    module RenderErrors
      # The most errors that are reported for one file.
      MAX_ERRORS = 100

      class << self
        # The findings for each source that has any.
        def in_tree(tree)
          all = Support::Memo.with({}) { tree.units.flat_map(&:sources).to_h { [_1, in_source(_1, tree)] } }
          all.reject { |_, found| found.empty? }.merge(Cells.errors(tree.compiler))
        end

        private

        def in_source(source, tree)
          return [] if source.css? && !tree.used?(source)

          source.shared!
          errors_in(source).map { Finding.of_error(source, _1) }.uniq.sort_by(&:order)
        rescue Error => e
          [Finding.of_error(source, e)]
        rescue StandardError, ScriptError
          # A component's class may load only where the app really runs.
          []
        end

        def errors_in(source)
          return [*in_css(source.css), *(source.rewriter.unreadable_ruby if source.erb?)] if source.css
          return [] unless source.compiler.configuration.scoping == :attribute && (source.markup? || source.ruby?)

          source.unscoped_styles
        end

        def in_css(css) = Native.errors(css.source, css.options, MAX_ERRORS).map { css.located(_1) }
      end
    end
  end
end
