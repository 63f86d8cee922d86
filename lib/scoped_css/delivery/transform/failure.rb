# frozen_string_literal: true

module ScopedCss
  module Transform
    # Why some CSS has no result. `offset` is in the CSS's source, and nil if the fault is not in any CSS.
    Failure = Struct.new(:reason, :offset) do
      def error_in(css)
        return TransformError.new("#{reason}.") unless offset

        Native::Location.error(TransformError, reason, css.text, css.offset_in_text(offset), css.file)
      end
    end
  end
end
