# frozen_string_literal: true

module ScopedCss
  module Mail
    # Premailer and Roadie cannot read the `:where()` that scoping adds. One document gets a form that
    # they can read, and what they leave as CSS gets the real one back.
    class StandIns
      def initialize(html)
        @html = html
        @readable = Native.before_inlining(html) if html.is_a?(String)
      end

      # False if the document has no scoped CSS, and so is left as it is.
      def any? = !@readable.nil?

      def readable = @readable || @html

      def restore(inlined) = any? ? Native.after_inlining(inlined, @html) : inlined
    end
  end
end
