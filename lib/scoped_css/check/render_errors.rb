# frozen_string_literal: true

module ScopedCss
  module Check
    # The errors that this gem would raise on rendering, as findings.
    module RenderErrors
      # Each costs one more compilation of the file.
      MAX_TRIES = 100
      WORD = /:*[a-z][\w-]*/i

      class << self
        # By source, for those that have any.
        def in_tree(tree)
          all = Support::Memo.with({}) { tree.units.flat_map(&:sources).to_h { [_1, in_source(_1, tree)] } }
          all.reject { |_, found| found.empty? }.merge(Cells.errors(tree.compiler))
        end

        private

        def in_source(source, tree)
          return [] if source.css? && !tree.taken_up?(source)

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
          return [] unless CONFIGURATION.scoping == :attribute && (source.markup? || source.ruby?)

          source.unscoped_styles
        end

        # The core stops at the first bad rule, so each is struck out in turn to find the next.
        def in_css(css)
          bytes = css.source.b
          errors = []
          while errors.size < MAX_TRIES && (error = error_in(bytes, css))
            errors << css.located(error)
            break unless error.is_a?(CssError) && strike_out(bytes, *error.instance_variable_get(:@fault))
          end
          errors
        end

        def error_in(bytes, css)
          Compile::Sheet.new(bytes.dup.force_encoding(css.source.encoding), { keyframes: true, **css.options })
          nil
        rescue CssError, LimitError => e
          e
        end

        # Overwrites the property `composes`, or a selector's next word, so that all else keeps its place.
        def strike_out(bytes, reason, offset)
          start = reason.start_with?("composes") ? bytes.rindex(/composes\s*:/i, offset) : bytes.index(WORD, offset)
          size = bytes.match(WORD, start)[0].size if start
          bytes[start, size] = "_" * size if start
        end
      end
    end
  end
end
